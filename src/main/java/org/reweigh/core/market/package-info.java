/** Securities, with their prices, share counts and universe columns on any day. An unknown number is NaN. */
@NullMarked
package org.reweigh.core.market;

import org.jspecify.annotations.NullMarked;
