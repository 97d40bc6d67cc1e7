package org.reweigh.files.importing.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.workspace.prices.PriceRowParser;

/**
 * One symbol's downloaded history. Vendors adjust the closes before a split and the engine would apply the split again,
 * so this converts them back to the closes as traded.
 */
final class SplitAdjustedHistory {
    /** For a smaller split than this, the closes don't show whether they were adjusted. */
    private static final double CLEAR_SPLIT = Math.log(1.2);

    /** Two vendors may date one action a little apart. */
    private static final int DAYS_APART = 4;

    record Bar(LocalDate date, String symbol, double close, double volume) {}

    private final String symbol;
    private final List<Bar> bars = new ArrayList<>();
    private final NavigableMap<LocalDate, Double> splits = new TreeMap<>();
    private final NavigableMap<LocalDate, Double> dividends = new TreeMap<>();

    SplitAdjustedHistory(String symbol) {
        this.symbol = symbol;
    }

    void add(Bar bar, PriceRowParser.Price price) {
        double split = price.row().notNegative("stock_splits" + price.suffix());
        double dividend = price.row().notNegative("dividends" + price.suffix());
        if (split > 0 && split != 1) {
            splits.put(bar.date(), split);
        }
        if (dividend > 0) {
            dividends.put(bar.date(), dividend);
        }
        if (bar.close() > 0) {
            bars.add(bar);
        }
    }

    void finish(FileConversion file, Consumer<Bar> clean) {
        bars.sort(Comparator.comparing(Bar::date));
        List<CorporateAction> known = file.workspace.actions().stream()
                .filter(action -> action.symbol().equals(symbol))
                .toList();
        NavigableMap<LocalDate, Double> restated = new TreeMap<>();
        splits.forEach((date, ratio) -> {
            if (Math.abs(Math.log(ratio)) < CLEAR_SPLIT || !follows(date, ratio)) {
                restated.put(date, ratio);
            }
            if (known.stream().noneMatch(action -> ratioOf(action) != 1 && near(action.exDate(), date))) {
                file.addAction(action(file, date, ActionType.SPLIT, ratio, Double.NaN));
            }
        });
        for (CorporateAction action : known) {
            if (Math.abs(Math.log(ratioOf(action))) >= CLEAR_SPLIT
                    && splits.keySet().stream().noneMatch(date -> near(action.exDate(), date))) {
                considerKnown(file, action, restated);
            }
        }
        dividends.forEach((date, amount) -> {
            if (known.stream().noneMatch(action -> action.amount() > 0 && near(action.exDate(), date))) {
                file.addAction(action(
                        file,
                        date,
                        ActionType.DIVIDEND,
                        Double.NaN,
                        times(amount, factor(restated.tailMap(date, true)))));
            }
        });
        for (Bar bar : bars) {
            double factor = factor(restated.tailMap(bar.date(), false));
            clean.accept(new Bar(bar.date(), symbol, times(bar.close(), factor), times(bar.volume(), 1 / factor)));
        }
        restated.forEach((date, ratio) -> file.notes.add(
                "%s's closes before its split of %s were adjusted for it. They are multiplied by %s, back to what was traded, so that the split counts once."
                        .formatted(symbol, date, NumberFormats.withoutTrailingZeros(ratio, 6))));
    }

    private void considerKnown(FileConversion file, CorporateAction split, Map<LocalDate, Double> restated) {
        if (bars.isEmpty() || !split.exDate().isAfter(bars.get(0).date())) {
            return;
        }
        if (split.exDate().isAfter(bars.get(bars.size() - 1).date())) {
            file.warn(
                    "%s splits on %s, after these closes end. If they were downloaded later, they are adjusted for it and it would count twice: download a history that runs past that day."
                            .formatted(symbol, split.exDate()));
        } else if (!follows(split.exDate(), ratioOf(split))) {
            restated.put(split.exDate(), ratioOf(split));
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

    private static double ratioOf(CorporateAction action) {
        return switch (action.type()) {
            case SPLIT -> action.ratio();
            case STOCK_DIVIDEND -> 1 + action.ratio();
            default -> 1;
        };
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

    private CorporateAction action(FileConversion file, LocalDate date, ActionType type, double ratio, double amount) {
        return new CorporateAction(
                date, symbol, type, ratio, amount, Double.NaN, Double.NaN, "", FileLocation.of(file.source.name()));
    }
}
