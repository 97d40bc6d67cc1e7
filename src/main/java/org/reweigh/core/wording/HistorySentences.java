package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.reweigh.core.basket.BasketChange;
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
}
