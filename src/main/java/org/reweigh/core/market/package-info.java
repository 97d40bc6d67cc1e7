/** Securities, with their prices, share counts and descriptions as at any day, and the measures taken from them. An unknown number is NaN. */
@NullMarked
package org.reweigh.core.market;

import org.jspecify.annotations.NullMarked;
