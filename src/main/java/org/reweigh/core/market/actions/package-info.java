/** Corporate actions, and their effect on a price. */
@NullMarked
package org.reweigh.core.market.actions;

import org.jspecify.annotations.NullMarked;
