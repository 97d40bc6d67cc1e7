package org.reweigh.core.history;

/**
 * The index at one close.
 *
 * @param turnover one-way, of all that changed before the day's open
 */
public record IndexLevel(
        int day,
        double priceReturn,
        double totalReturn,
        double netTotalReturn,
        double divisor,
        double marketValue,
        int constituents,
        double turnover) {}
