package org.reweigh.core.analysis;

import java.util.Optional;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Words;

/** Where a review leaves a security. */
public enum Standing {
    ADDED,
    STAYS,
    DELETED,
    EXCLUDED,
    NOT_SELECTED,
    DROPPED_OUT,
    NOT_CONSIDERED;

    public static Standing of(ProForma proForma, Security security) {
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

    public static Standing of(ProForma.Move move) {
        return switch (move) {
            case ADD -> ADDED;
            case KEEP -> STAYS;
            case DELETE -> DELETED;
        };
    }

    public String label() {
        return Words.label(this);
    }
}
