package org.reweigh.core.history;

import org.reweigh.core.basket.BasketChange;

/** A change of the basket, with the divisor before and after it. Each event starts from the previous one's divisor. */
public record IndexEvent(BasketChange change, double divisorBefore, double divisorAfter) {

    public boolean movesDivisor() {
        return divisorAfter != divisorBefore;
    }
}
