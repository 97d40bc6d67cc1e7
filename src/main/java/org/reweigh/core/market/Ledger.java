package org.reweigh.core.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.work.Problems;

/** One security's price and shares outstanding on every day, worked out from its trades, actions and universe rows. */
final class Ledger {
    private final PriceSeries trades;
    private final Timeline<Adjustment> adjustments = new Timeline<>();
    private final Timeline<Double> shares = new Timeline<>();
    private final int lastClose;
    private final double deletionPrice;
    private final int[] eventDays;
    private final Map<Integer, Double> issued;

    /**
     * Works through the security's days.
     *
     * @param issued the shares that it paid for mergers, by day
     */
    Ledger(Listing listing, Map<Integer, Double> issued, TradingCalendar calendar, Problems problems) {
        this.issued = issued;
        trades = listing.trades;
        lastClose = listing.goneDay - 1;
        deletionPrice = listing.actions.stream()
                .filter(action -> action.type() == ActionType.DELETE)
                .mapToDouble(CorporateAction::price)
                .findFirst()
                .orElse(Double.NaN);

        Map<Integer, List<CorporateAction>> actions = new HashMap<>();
        for (CorporateAction action : listing.actions) {
            actions.computeIfAbsent(calendar.onOrAfter(action.exDate()), day -> new ArrayList<>(1))
                    .add(action);
        }
        Map<Integer, Double> stated = new HashMap<>();
        SortedSet<Integer> days = new TreeSet<>(actions.keySet());
        days.addAll(issued.keySet());
        for (UniverseRow row : listing.rows) {
            int day = Listing.dayOf(row, calendar);
            days.add(day);
            String count = row.cells().get(ColumnType.SHARES);
            if (count != null) {
                stated.put(day, count.isEmpty() ? Double.NaN : Double.parseDouble(count));
            }
        }
        eventDays = days.stream().mapToInt(Integer::intValue).toArray();

        double count = Double.NaN;
        for (int day : days.headSet(listing.goneDay)) {
            count += issued.getOrDefault(day, 0.0);
            List<CorporateAction> ofDay = actions.get(day);
            if (ofDay != null) {
                Adjustment adjustment = Adjustment.of(day, price(day - 1), List.copyOf(ofDay), problems);
                adjustments.set(day, adjustment);
                count = announced(ofDay, problems).orElse(count * adjustment.shareFactor());
            }
            count = stated.getOrDefault(day, count);
            count = count > 0 ? count : Double.NaN; // vendors write 0 for a count that they don't have
            shares.set(day, count);
        }
    }

    private static OptionalDouble announced(List<CorporateAction> actions, Problems problems) {
        CorporateAction found = null;
        for (CorporateAction action : actions) {
            if (action.type() == ActionType.SHARE_CHANGE) {
                if (found != null) {
                    problems.add(action.refusal(
                            "two_values",
                            "%s has another share_change on %s at %s. Keep one."
                                    .formatted(action.symbol(), action.exDate(), found.location())));
                }
                found = action;
            }
        }
        return found == null ? OptionalDouble.empty() : OptionalDouble.of(found.shares());
    }

    double price(int day) {
        int row = trades.rowOnOrBefore(day);
        if (row < 0) {
            return Double.NaN;
        }
        if (day >= lastClose && !Double.isNaN(deletionPrice)) {
            return deletionPrice;
        }
        if (trades.day(row) == day) {
            return trades.close(row);
        }
        Adjustment latest = adjustments.at(day);
        return latest != null && latest.day() > trades.day(row) ? latest.price() : trades.close(row);
    }

    void prices(int first, double[] into) {
        if (first + into.length > lastClose || !trades.copyCloses(first, into)) {
            Arrays.setAll(into, i -> price(first + i));
        }
    }

    double shares(int day) {
        Double count = shares.at(day);
        return count == null ? Double.NaN : count;
    }

    @Nullable
    Adjustment adjustmentOn(int day) {
        Adjustment latest = adjustments.at(day);
        return latest != null && latest.day() == day ? latest : null;
    }

    List<Adjustment> adjustments() {
        return adjustments.values();
    }

    /** The shares that it paid for mergers, by day. */
    Map<Integer, Double> issued() {
        return issued;
    }

    /** The days with an action or a universe row. */
    IntStream eventDays() {
        return Arrays.stream(eventDays);
    }
}
