package org.reweigh.files.importing.screener.inference;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.NumberFormats;

/** Says whether a screener file follows the one before it, and which date it fits if it doesn't. */
final class ScreenerDateCheck implements Serializable {
    /** How a file stands to the one before it. */
    enum Fit {
        FOLLOWS,
        AFTER_GAP,
        REPEATED,
        MISDATED
    }

    private static final long serialVersionUID = 1L;
    private static final String CHECK = "misdated_file";
    private static final int SAMPLE = 40;

    /** A few closes of each earlier file, by which it is recognised. */
    private final TreeMap<LocalDate, HashMap<String, Double>> samples = new TreeMap<>();

    Fit check(ScreenerDay day, Map<String, SymbolMemory> known, TradingCalendar calendar, InferredRows rows) {
        int compared = 0;
        int differing = 0;
        for (ScreenerDay.Quote quote : day.quotes()) {
            SymbolMemory memory = known.get(quote.symbol());
            if (memory != null && memory.missing == 0 && memory.close > 0 && quote.previousClose() > 0) {
                compared++;
                differing += Math.abs(quote.previousClose() - memory.close) > AdjustmentInference.HALF_CENT ? 1 : 0;
            }
        }
        // In a file of a few symbols, one or two actions are already a tenth.
        boolean differs = 10 * differing > compared && (differing > 2 || (differing == compared && compared > 1));
        Fit fit = differs
                ? explain(day, differing, compared, calendar, rows)
                : samples.isEmpty() || followsLast(day, calendar)
                        ? Fit.FOLLOWS
                        : agreeingAfterGap(day, compared, calendar, rows);
        if (fit != Fit.REPEATED) {
            keepSample(day);
        }
        return fit;
    }

    /** Where prices move, previous closes that are the last file's sales show that no day lies between the two. */
    private Fit agreeingAfterGap(ScreenerDay day, int compared, TradingCalendar calendar, InferredRows rows) {
        if (compared < SAMPLE / 2
                || 2
                                * day.quotes().stream()
                                        .filter(quote -> quote.close() != quote.previousClose())
                                        .count()
                        < compared) {
            return Fit.AFTER_GAP;
        }
        rows.warn(
                CHECK,
                "The screener file of %s seems misdated: its previous closes are the last sales of %s, so it fits %s. Nothing is inferred from it. Remove it, and import it under that date; or, if the market was closed in between, add those days to the holidays first."
                        .formatted(day.date(), samples.lastKey(), calendar.date(calendar.after(samples.lastKey()))));
        return Fit.MISDATED;
    }

    private void keepSample(ScreenerDay day) {
        HashMap<String, Double> sample = new HashMap<>();
        for (int at = 0;
                at < day.quotes().size();
                at += Math.max(1, day.quotes().size() / SAMPLE)) {
            sample.put(day.quotes().get(at).symbol(), day.quotes().get(at).close());
        }
        samples.put(day.date(), sample);
    }

    private boolean followsLast(ScreenerDay day, TradingCalendar calendar) {
        return calendar.after(samples.lastKey()) == calendar.onOrBefore(day.date());
    }

    private Fit explain(ScreenerDay day, int differing, int compared, TradingCalendar calendar, InferredRows rows) {
        String file = "The screener file of " + day.date();
        String remedy = " Nothing is inferred from it. Remove it, or replace it with the file of that day's close.";
        Optional<LocalDate> same = find(day, ScreenerDay.Quote::close);
        if (same.isPresent()) {
            rows.warn(
                    CHECK,
                    file + " is repeated: its last sales are those of " + same.get()
                            + ", which is the date that it fits. If the file of " + same.get()
                            + " is the misdated one, remove that instead." + remedy);
            return Fit.REPEATED;
        }
        Optional<LocalDate> fitting =
                find(day, ScreenerDay.Quote::previousClose).map(before -> calendar.date(calendar.after(before)));
        if (!followsLast(day, calendar) && (fitting.isEmpty() || fitting.get().equals(day.date()))) {
            return Fit.AFTER_GAP;
        }
        rows.warn(
                CHECK,
                file
                        + " seems misdated: for %s of %s symbols, the previous close isn't the last sale of %s. "
                                .formatted(
                                        NumberFormats.count(differing),
                                        NumberFormats.count(compared),
                                        samples.lastKey())
                        + fitting.map(date -> date.equals(day.date())
                                        ? "Its own date fits an earlier file, so the one before it may be at fault."
                                        : "It fits " + date + ".")
                                .orElse("It fits no date so far: it may be of "
                                        + calendar.date(calendar.after(day.date()))
                                        + " or later, or the file before it was not taken at its close.")
                        + remedy);
        return Fit.MISDATED;
    }

    /** The latest earlier file whose closes are this one's figures. */
    private Optional<LocalDate> find(ScreenerDay day, ToDoubleFunction<ScreenerDay.Quote> figure) {
        Map<String, Double> figures = new HashMap<>();
        day.quotes().forEach(quote -> figures.put(quote.symbol(), figure.applyAsDouble(quote)));
        return samples.descendingMap().entrySet().stream()
                .filter(sample -> sample.getValue().entrySet().stream()
                                .filter(close ->
                                        Math.abs(close.getValue() - figures.getOrDefault(close.getKey(), Double.NaN))
                                                <= AdjustmentInference.HALF_CENT)
                                .count()
                        > 0.8 * sample.getValue().size())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
