package org.reweigh.samples;

import org.reweigh.core.market.actions.ActionType;

/**
 * A corporate action before any price is known.
 *
 * @param ratio as in {@code actions.csv}; for a share change, shares after per share before
 * @param part what is paid out, spun off or asked for a new share, as a fraction of the previous close
 */
record PlannedAction(int day, ActionType type, double ratio, double part) {
    double priceFactor() {
        return switch (type) {
            case SPECIAL_DIVIDEND, SPIN_OFF -> 1 - part;
            case RIGHTS -> (1 + ratio * part) / (1 + ratio);
            case SPLIT, STOCK_DIVIDEND -> 1 / shareFactor();
            default -> 1;
        };
    }

    double shareFactor() {
        return switch (type) {
            case SPLIT, SHARE_CHANGE -> ratio;
            case RIGHTS, STOCK_DIVIDEND -> 1 + ratio;
            default -> 1;
        };
    }
}
