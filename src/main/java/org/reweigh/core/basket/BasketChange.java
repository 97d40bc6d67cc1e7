package org.reweigh.core.basket;

import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.text.EnglishText;

/** One change to a basket before an open. Index shares of 0 mean that the security isn't a constituent. */
public record BasketChange(
        int day,
        Security security,
        Cause cause,
        String detail,
        double sharesBefore,
        double sharesAfter,
        double priceBefore,
        double priceAfter) {

    /** Why a basket changes. */
    public enum Cause {
        REVIEW,
        MERGER,
        DELISTING,
        SCREEN,
        CORPORATE_ACTION,
        SHARE_POLICY,
        DAILY_ADDITION,
        EDITION,
        BY_HAND,
        REPLACEMENT;

        public String label() {
            return EnglishText.label(this);
        }
    }

    /** The same change in a market that has the same securities in the same order. */
    public BasketChange inMarket(Market market) {
        Security same = market.securities().get(security.id());
        return new BasketChange(day, same, cause, detail, sharesBefore, sharesAfter, priceBefore, priceAfter);
    }

    public boolean adds() {
        return sharesBefore == 0;
    }

    public boolean removes() {
        return sharesAfter == 0;
    }

    /** The market value that the change adds. For a split it is exactly 0, so the divisor doesn't change at all. */
    public double valueAdded() {
        double before = sharesBefore * priceBefore;
        double after = sharesAfter * priceAfter;
        return Tolerance.equal(after, before) ? 0 : after - before;
    }
}
