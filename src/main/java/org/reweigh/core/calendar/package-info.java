/**
 * Trading days. In the engine a day is its number in a {@code TradingCalendar}, so the next trading day is one more.
 */
@NullMarked
package org.reweigh.core.calendar;

import org.jspecify.annotations.NullMarked;
