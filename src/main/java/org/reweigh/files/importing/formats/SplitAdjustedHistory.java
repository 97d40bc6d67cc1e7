package org.reweigh.files.importing.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.reweigh.core.checks.BarSpacing;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.workspace.prices.PriceFileLayout;
import org.reweigh.files.workspace.prices.PriceRowParser;

/**
 * One symbol's downloaded history. Vendors adjust the closes before a split, and file the whole past under today's symbol. The
 * engine would apply the split again, so this converts them back to the closes as traded, under the symbols of their days.
 */
final class SplitAdjustedHistory {
    /** For a smaller split than this, the closes don't show whether they were adjusted. */
    private static final double CLEAR_SPLIT = Math.log(1.2);

    /** Two vendors may date one action a little apart. */
    private static final int DAYS_APART = 4;

    record Bar(LocalDate date, String symbol, double close, double volume) {}

    private final String symbol;
    private final FileConversion file;
    private final boolean vendorAdjusts;
    private final List<Bar> bars = new ArrayList<>();
    private final NavigableMap<LocalDate, Double> splits = new TreeMap<>();
    private final NavigableMap<LocalDate, Double> dividends = new TreeMap<>();

    /** In a file with both closes, the one as traded over the restated one. */
    private final NavigableMap<LocalDate, Double> statedFactors = new TreeMap<>();

    /** {@code vendorAdjusts} says whether the vendor is known to adjust for the splits that it lists. */
    SplitAdjustedHistory(String symbol, FileConversion file, boolean vendorAdjusts) {
        this.symbol = symbol;
        this.file = file;
        this.vendorAdjusts = vendorAdjusts;
    }

    void add(Bar bar, PriceRowParser.Price price) {
        TableRow row = price.row();
        double split = row.ratio("stock_splits" + price.suffix());
        double dividend = row.notNegative("dividends" + price.suffix());
        double factor = bar.close() / row.notNegative(PriceFileLayout.RESTATED);
        if (split < 0) {
            row.reportExpected("stock_splits" + price.suffix(), "0 or more");
        } else if (split > 0 && split != 1) {
            splits.put(bar.date(), split);
        }
        if (dividend > 0) {
            dividends.put(bar.date(), dividend);
            file.paysDividends = true;
        }
        if (factor > 0 && Double.isFinite(factor)) {
            statedFactors.put(
                    bar.date(),
                    Math.abs(factor - 1) < 1e-3 ? 1 : new BigDecimal(factor, new MathContext(4)).doubleValue());
        }
        if (bar.close() > 0) {
            bars.add(bar);
        }
    }

    void finish(Consumer<Bar> clean) {
        bars.sort(Comparator.comparing(Bar::date));
        if (BarSpacing.isWeeklyOrMonthly(bars.stream().map(Bar::date).toList())
                && file.header.fields().keySet().stream().anyMatch(name -> name.contains("open"))) {
            file.problems.error(
                    "layout",
                    FileLocation.of(file.source.name()),
                    symbol
                            + " has one bar for each week or month, which has its last close under its first date. An index needs each day's close: download daily prices.");
            return;
        }
        List<CorporateAction> known = Stream.concat(
                        Stream.of(symbol), bars.stream().map(bar -> symbolOn(bar.date())))
                .distinct()
                .flatMap(each -> file.workspace.actionsOf(each).stream())
                .filter(action -> symbolOn(action.exDate()).equals(action.symbol()))
                .toList();
        addSplitsFromFactors();
        NavigableMap<LocalDate, Double> restated = statedFactors.isEmpty() ? restatedSplits(known) : new TreeMap<>();
        splits.forEach((date, ratio) -> addUnlessKnown(action(date, ActionType.SPLIT, ratio, Double.NaN), known));
        dividends.forEach((date, amount) -> addUnlessKnown(
                action(
                        date,
                        kindOfDividend(date, known),
                        Double.NaN,
                        times(amount, factor(restated.tailMap(date, true)) * statedFactors.getOrDefault(date, 1.0))),
                known));
        for (Bar bar : bars) {
            double factor = factor(restated.tailMap(bar.date(), false));
            clean.accept(new Bar(
                    bar.date(),
                    symbolOn(bar.date()),
                    times(bar.close(), factor),
                    times(bar.volume(), 1 / factor / statedFactors.getOrDefault(bar.date(), 1.0))));
        }
        restated.forEach((date, ratio) -> file.notes.add(
                "%s's closes before its split of %s were adjusted for it. They are multiplied by %s, back to what was traded, so that the split counts once."
                        .formatted(symbol, date, NumberFormats.withoutTrailingZeros(ratio, 6))));
        if (!bars.isEmpty() && !symbolOn(bars.get(0).date()).equals(symbol)) {
            file.notes.add(symbol + "'s closes from before its rename go under the symbol that it had then, "
                    + symbolOn(bars.get(0).date()) + ".");
        }
    }

    /** A history doesn't say whether a dividend is special, so it takes the word of an inferred twin, which it replaces. */
    private static ActionType kindOfDividend(LocalDate date, List<CorporateAction> known) {
        return known.stream()
                        .anyMatch(twin -> twin.type() == ActionType.SPECIAL_DIVIDEND
                                && twin.exDate().equals(date)
                                && FilePrecedence.isInferred(twin.location().file()))
                ? ActionType.SPECIAL_DIVIDEND
                : ActionType.DIVIDEND;
    }

    private String symbolOn(LocalDate date) {
        return file.workspace.symbolOn(symbol, date);
    }

    /** Where the two closes draw nearer or apart from one day to the next, the vendor has adjusted for a split. */
    private void addSplitsFromFactors() {
        statedFactors.forEach((date, factor) -> {
            double step = Optional.ofNullable(statedFactors.lowerEntry(date))
                    .map(before -> before.getValue() / factor)
                    .orElse(1.0);
            double usual = step > 1 ? Math.rint(step * 12) / 12 : 12 / Math.rint(12 / step);
            if (!file.header.has("stock_splits")
                    && Math.abs(Math.log(step)) > CLEAR_SPLIT
                    && Math.abs(step / usual - 1) < 0.005) {
                splits.put(date, usual);
            }
        });
    }

    /** The splits, in the file or in the workspace, that the closes have been adjusted for. */
    private NavigableMap<LocalDate, Double> restatedSplits(List<CorporateAction> known) {
        NavigableMap<LocalDate, Double> restated = new TreeMap<>();
        boolean adjusts = vendorAdjusts
                || splits.entrySet().stream()
                        .anyMatch(split -> isClear(split.getValue())
                                && isSeen(split.getKey())
                                && !follows(split.getKey(), split.getValue()));
        splits.forEach((date, ratio) -> {
            if ((isClear(ratio) && isSeen(date)) ? !follows(date, ratio) : adjusts) {
                restated.put(date, ratio);
            }
        });
        for (CorporateAction action : known) {
            if (isClear(action.splitFactor())
                    && isSeen(action.exDate())
                    && splits.keySet().stream().noneMatch(date -> near(action.exDate(), date))) {
                if (action.exDate().isAfter(bars.get(bars.size() - 1).date())) {
                    file.warn(
                            "%s splits on %s, after these closes end. If they were downloaded later, they are adjusted for it and it would count twice: download a history that runs past that day."
                                    .formatted(symbol, action.exDate()));
                } else if (!follows(action.exDate(), action.splitFactor())) {
                    restated.put(action.exDate(), action.splitFactor());
                }
            }
        }
        return restated;
    }

    private static boolean isClear(double ratio) {
        return Math.abs(Math.log(ratio)) >= CLEAR_SPLIT;
    }

    /** Whether there are closes from before a date. */
    private boolean isSeen(LocalDate date) {
        return !bars.isEmpty() && date.isAfter(bars.get(0).date());
    }

    /**
     * An action that the workspace has in other terms is left out, or it would count twice. An identical one counts once, and
     * is added so that it stays if the other import is removed.
     */
    private void addUnlessKnown(CorporateAction action, List<CorporateAction> known) {
        Optional<CorporateAction> twin = known.stream()
                .filter(other -> near(other.exDate(), action.exDate())
                        && (action.type().paysCash()
                                ? other.type().paysCash()
                                : other.type().splitsShares())
                        && !FilePrecedence.isInferred(other.location().file()))
                .findFirst();
        if (twin.isEmpty() || file.replaces || CorporateAction.ORDER.compare(twin.get(), action) == 0) {
            file.addAction(action);
        } else if (Math.abs(action.amount() / twin.get().amount() - 1) > 0.02
                || Math.abs(action.splitFactor() / twin.get().splitFactor() - 1) > 0.002) {
            file.warn(
                    "%s's \"%s\" of %s is left out, because the workspace has \"%s\" on %s. To take this file's, import it as a replacement."
                            .formatted(
                                    symbol,
                                    action.describe(),
                                    action.exDate(),
                                    twin.get().describe(),
                                    twin.get().exDate()));
        }
    }

    /** Whether the closes make a split's move on or near its date. */
    private boolean follows(LocalDate date, double ratio) {
        for (int i = 1; i < bars.size(); i++) {
            double move = bars.get(i).close() / bars.get(i - 1).close();
            boolean spans =
                    bars.get(i - 1).date().isBefore(date) && !bars.get(i).date().isBefore(date);
            if ((spans || near(bars.get(i).date(), date))
                    && Math.abs(Math.log(move * ratio)) < Math.abs(Math.log(move))) {
                return true;
            }
        }
        return false;
    }

    private static boolean near(LocalDate one, LocalDate other) {
        return Math.abs(one.toEpochDay() - other.toEpochDay()) <= DAYS_APART;
    }

    private static double factor(Map<LocalDate, Double> ratios) {
        return ratios.values().stream().reduce(1.0, (product, ratio) -> product * ratio);
    }

    /** Rounded, so that 0.1 × 3 is written as 0.3. */
    private static double times(double value, double factor) {
        return factor == 1 || !Double.isFinite(value * factor)
                ? value
                : new BigDecimal(value * factor, new MathContext(14)).doubleValue();
    }

    private CorporateAction action(LocalDate date, ActionType type, double ratio, double amount) {
        return new CorporateAction(
                date,
                symbolOn(date),
                type,
                ratio,
                amount,
                Double.NaN,
                Double.NaN,
                "",
                FileLocation.of(file.source.name()));
    }
}
