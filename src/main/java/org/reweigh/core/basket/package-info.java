/** Index shares, and their maintenance before each open. */
@NullMarked
package org.reweigh.core.basket;

import org.jspecify.annotations.NullMarked;
