package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.history.AppliedReview;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Writes the sentence that describes one day of an index's history. */
public final class HistorySentences {
    private HistorySentences() {}

    /** A day's close, and what moved the divisor before its open. */
    public static String day(IndexHistory history, int day) {
        IndexLevel level = history.level(day);
        String close = DateFormats.longDate(history.market().date(day)) + ": "
                + NumberFormats.withDecimals(level.priceReturn(), 2);
        String divisor = NumberFormats.withDecimals(level.divisor(), level.divisor() < 1000 ? 6 : 2);
        if (day == history.baseDay()) {
            return close + ", the base value. The divisor starts at " + divisor + ".";
        }
        IndexLevel before = history.level(day - 1);
        Map<BasketChange.Cause, List<String>> causes = new EnumMap<>(BasketChange.Cause.class);
        history.eventsOn(day).stream()
                .filter(IndexEvent::movesDivisor)
                .map(IndexEvent::change)
                .forEach(change -> causes.computeIfAbsent(change.cause(), cause -> new ArrayList<>())
                        .add(change.security().symbol(day)));
        List<String> reasons = new ArrayList<>();
        causes.forEach((cause, symbols) -> reasons.add(cause.label().toLowerCase(Locale.ROOT) + " ("
                + (symbols.size() > 3 ? symbols.size() + " names" : String.join(", ", symbols)) + ")"));
        return close + " (" + NumberFormats.signedPercent(level.priceReturn() / before.priceReturn() - 1, 2)
                + "). The divisor "
                + (reasons.isEmpty()
                        ? "stayed at " + divisor
                        : "moved " + NumberFormats.signedPercent(level.divisor() / before.divisor() - 1, 4) + " to "
                                + divisor + ": " + EnglishText.and(reasons))
                + ".";
    }

    /** {@code Approved, version 2} */
    public static String approval(AppliedReview review) {
        return switch (review.status()) {
            case APPROVED -> "Approved, version " + review.version();
            case APPROVED_DIFFERS -> "Version " + review.version() + "; today's files differ";
            case NEVER_APPROVED -> "Never approved";
        };
    }

    /** A sentence, after a space, on the reviews that differ from their approval or that a committee never approved; or nothing. */
    public static String approvals(IndexHistory history) {
        Map<AppliedReview.Status, Long> counts =
                history.reviews().stream().collect(Collectors.groupingBy(AppliedReview::status, Collectors.counting()));
        int differing =
                counts.getOrDefault(AppliedReview.Status.APPROVED_DIFFERS, 0L).intValue();
        int never = history.index().committee().members().isEmpty()
                ? 0
                : counts.getOrDefault(AppliedReview.Status.NEVER_APPROVED, 0L).intValue();
        return (differing == 0
                        ? ""
                        : " " + NumberFormats.count(differing, "review runs", "reviews run")
                                + " as approved, though today's files differ.")
                + (never == 0
                        ? ""
                        : " " + NumberFormats.count(never, "review was", "reviews were") + " never approved.");
    }
}
