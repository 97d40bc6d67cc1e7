/** Index shares, and what happens to them before each open. */
@NullMarked
package org.reweigh.core.basket;

import org.jspecify.annotations.NullMarked;
