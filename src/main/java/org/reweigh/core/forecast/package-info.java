/** What may still change in a review, and what it means for a fund: the watch list, trades and pending actions. */
@NullMarked
package org.reweigh.core.forecast;

import org.jspecify.annotations.NullMarked;
