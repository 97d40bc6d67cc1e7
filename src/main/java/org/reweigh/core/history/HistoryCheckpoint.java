package org.reweigh.core.history;

import org.reweigh.core.basket.Basket;

/**
 * An index at one close, from which it can be worked forward again.
 *
 * @param basket never changed: whoever uses it takes a copy
 * @param reviews how many had taken effect
 * @param warnings how many those had given
 */
record HistoryCheckpoint(int day, Basket basket, int reviews, int warnings) {}
