package org.reweigh.core.history;

import org.reweigh.core.basket.BasketChange;

/** A change of the basket, with the divisor before and after it. A day's events follow on from each other. */
public record IndexEvent(BasketChange change, double divisorBefore, double divisorAfter) {

    public boolean movesDivisor() {
        return divisorAfter != divisorBefore;
    }
}
