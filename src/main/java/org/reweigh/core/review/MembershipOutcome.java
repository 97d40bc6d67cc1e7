package org.reweigh.core.review;

import java.util.Optional;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.EnglishText;

/** What a review does with a security: adds, keeps, deletes or leaves it out. */
public enum MembershipOutcome {
    ADDED,
    STAYS,
    DELETED,
    EXCLUDED,
    NOT_SELECTED,
    DROPPED_OUT,
    NOT_CONSIDERED;

    public static MembershipOutcome of(ProForma proForma, Security security) {
        Review review = proForma.review();
        Optional<ProForma.Row> row = proForma.row(security);
        if (row.isPresent()) {
            return of(row.get().move());
        }
        if (!review.screening().considered(security)) {
            return NOT_CONSIDERED;
        }
        return switch (review.outcome(security)) {
            case SELECTED -> DROPPED_OUT;
            case ELIGIBLE -> NOT_SELECTED;
            case EXCLUDED -> EXCLUDED;
        };
    }

    public static MembershipOutcome of(ProForma.Move move) {
        return switch (move) {
            case ADD -> ADDED;
            case KEEP -> STAYS;
            case DELETE -> DELETED;
        };
    }

    public String label() {
        return EnglishText.label(this);
    }
}
