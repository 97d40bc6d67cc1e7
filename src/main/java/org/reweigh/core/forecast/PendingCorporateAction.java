package org.reweigh.core.forecast;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;

/**
 * A corporate action of a current or proposed constituent with an ex-date after the as-of close. The review doesn't use
 * it.
 */
public record PendingCorporateAction(ProForma.Row row, CorporateAction action) {
    private static final int DAYS_AFTER = 30;

    /** The last ex-date that still counts as pending. */
    public static LocalDate lastExDate(Review review) {
        return review.market().date(review.scheduled().effectiveDay()).plusDays(DAYS_AFTER);
    }

    /**
     * Sorted by ex-date, then symbol. A next-open preview has already applied that day's actions, so they are left out.
     */
    public static List<PendingCorporateAction> of(ProForma proForma) {
        Review review = proForma.review();
        LocalDate seen = review.market().date(review.universeDay());
        LocalDate horizon = lastExDate(review);
        return proForma.rows().stream()
                .flatMap(row -> row.security().actions().stream()
                        .filter(action -> action.exDate().isAfter(seen)
                                && !action.exDate().isAfter(horizon))
                        .map(action -> new PendingCorporateAction(row, action)))
                .sorted(Comparator.comparing(pending -> pending.action().exDate()))
                .toList();
    }

    /** Whether it is only an ordinary dividend or a new share count. */
    public boolean routine() {
        return action.type() == ActionType.DIVIDEND || action.type() == ActionType.SHARE_CHANGE;
    }
}
