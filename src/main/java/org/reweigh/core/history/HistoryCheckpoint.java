package org.reweigh.core.history;

import org.reweigh.core.basket.Basket;

/**
 * A saved state of an index at one close, from which its history can be resumed.
 *
 * @param basket must not be modified: take a copy
 * @param reviews how many reviews had taken effect
 * @param warnings how many warnings those had given
 */
record HistoryCheckpoint(int day, Basket basket, int reviews, int warnings) {}
