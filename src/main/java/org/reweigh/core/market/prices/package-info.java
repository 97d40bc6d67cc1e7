/** Closes and volumes, stored in compact primitive columns. */
@NullMarked
package org.reweigh.core.market.prices;

import org.jspecify.annotations.NullMarked;
