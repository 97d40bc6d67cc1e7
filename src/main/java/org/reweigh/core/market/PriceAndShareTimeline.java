package org.reweigh.core.market;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.actions.PriceAdjustment;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.ProblemCollector;

/** One security's price and shares outstanding on every day, worked out from its trades, actions and universe rows. */
final class PriceAndShareTimeline {
    private final PriceSeries trades;
    private final int lastClose;
    private final double deletionPrice;
    private final Map<Integer, Double> issued;
    private final DatedValues<PriceAdjustment> adjustments = new DatedValues<>();
    private int lastAdjusted = SecurityRows.START;

    /** The days with an action or a universe row, each with the share count from then on and its ordinary dividend. */
    private final int[] eventDays;

    private final double[] shares;
    private final double[] dividends;

    /** The previous price on each event day, stored because a lookup in the full series would miss the CPU cache. */
    private final double[] previous;

    /**
     * The security's actions and universe rows must be sorted.
     *
     * @param issued the shares that it issued to pay for mergers, by day
     */
    PriceAndShareTimeline(
            SecurityRows source, Map<Integer, Double> issued, TradingCalendar calendar, ProblemCollector problems) {
        this.issued = issued;
        trades = source.trades;
        lastClose = source.goneDay - 1;
        deletionPrice = deletionPrice(source);
        CorporateActionList actions = source.actions;
        int[] actionDays = new int[actions.size()];
        for (int i = 0; i < actionDays.length; i++) {
            actionDays[i] = actions.day(i, calendar);
        }
        eventDays = eventDays(actionDays, source.rows, issued.keySet(), calendar);
        shares = new double[eventDays.length];
        dividends = new double[eventDays.length];
        previous = new double[eventDays.length];
        double count = Double.NaN;

        for (int event = 0, action = 0, row = 0; event < eventDays.length; event++) {
            int day = eventDays[event];
            if (day <= lastClose) {
                count += issued.isEmpty() ? 0 : issued.getOrDefault(day, 0.0);
                int first = action;
                while (action < actionDays.length && actionDays[action] == day) {
                    action++;
                }
                count = apply(actions, first, action, event, count, problems);

                for (; row < source.rows.size() && SecurityRows.dayOf(source.rows.get(row), calendar) == day; row++) {
                    count = stated(source.rows.get(row), count);
                }
                count = count > 0 ? count : Double.NaN; // vendors write 0 for a count that they don't have
            }
            shares[event] = count;
        }
        for (int event = 0; event < eventDays.length; event++) {
            previous[event] = price(eventDays[event] - 1);
        }
    }

    private static double deletionPrice(SecurityRows source) {
        for (int i = 0; source.exit != null && i < source.actions.size(); i++) {
            if (source.actions.type(i) == ActionType.DELETE) {
                return source.actions.get(i).price();
            }
        }
        return Double.NaN;
    }

    private static int[] eventDays(
            int[] actionDays, List<UniverseRow> rows, Set<Integer> mergers, TradingCalendar calendar) {
        int others = rows.size() + mergers.size();
        int[] days = new int[others + actionDays.length];
        System.arraycopy(actionDays, 0, days, others, actionDays.length);
        int count = 0;
        for (UniverseRow row : rows) {
            days[count++] = SecurityRows.dayOf(row, calendar);
        }
        for (int day : mergers) {
            days[count++] = day;
        }
        Arrays.sort(days);
        count = 0;
        for (int day : days) {
            if (count == 0 || days[count - 1] != day) {
                days[count++] = day;
            }
        }
        return Arrays.copyOf(days, count);
    }

    /** Applies the actions of one day, and returns the share count after them. */
    private double apply(
            CorporateActionList actions, int from, int to, int event, double count, ProblemCollector problems) {
        boolean adjusts = false;
        for (int row = from; row < to; row++) {
            adjusts |= actions.type(row).adjustsPrice();
            dividends[event] += actions.type(row) == ActionType.DIVIDEND ? actions.number(row) : 0;
        }
        double factor = 1;
        if (adjusts) {
            int day = eventDays[event];
            PriceAdjustment adjustment =
                    PriceAdjustment.of(day, price(day - 1), List.copyOf(actions.subList(from, to)), problems);
            adjustments.set(day, adjustment);
            lastAdjusted = day;
            factor = adjustment.shareFactor();
        }
        return announced(actions, from, to, count * factor, problems);
    }

    private static double announced(
            CorporateActionList actions, int from, int to, double otherwise, ProblemCollector problems) {
        int found = -1;
        for (int row = from; row < to; row++) {
            if (actions.type(row) == ActionType.SHARE_CHANGE) {
                if (found >= 0) {
                    CorporateAction action = actions.get(row);
                    problems.add(action.error(
                            "two_values",
                            "%s has another share_change on %s at %s. Keep one."
                                    .formatted(
                                            action.symbol(),
                                            action.exDate(),
                                            actions.get(found).location())));
                }
                found = row;
            }
        }
        return found < 0 ? otherwise : actions.number(found);
    }

    private static double stated(UniverseRow row, double otherwise) {
        String count = row.cells().get(UniverseColumnType.SHARES);
        if (count == null) {
            return otherwise;
        }
        return count.isEmpty() ? Double.NaN : Double.parseDouble(count);
    }

    /** The deletion price on the security's last day; NaN on other days, or if there is none. */
    double deletionPrice(int day) {
        return day == lastClose ? deletionPrice : Double.NaN;
    }

    double price(int day) {
        return price(trades, day);
    }

    /** The price by trades that are its own up to its last event. */
    double price(PriceSeries trades, int day) {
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
        PriceAdjustment last = adjustments.at(day);
        return last != null && last.day() > trades.day(row) ? last.price() : trades.close(row);
    }

    void addValue(double held, int from, int until, double[] sums, int origin) {
        int day = from;
        while (day < until) {
            day = trades.addValue(held, day, Math.min(until, lastClose), sums, origin);
            if (day < until) {
                sums[day - origin] += held * price(day);
                day++;
            }
        }
    }

    /** The day after which neither its price nor its share count changes again. */
    int lastChangeDay() {
        int lastTrade = trades.size() == 0 ? SecurityRows.START : trades.day(trades.size() - 1);
        int lastEvent = eventDays.length == 0 ? SecurityRows.START : eventDays[eventDays.length - 1];
        return Math.max(lastTrade, lastEvent);
    }

    double shares(int day) {
        int event = eventBy(day);
        return event < 0 ? Double.NaN : shares[event];
    }

    /** The same as {@code price(day - 1)}, and quicker on a day with an event. */
    double priceBefore(int day) {
        int event = eventBy(day);
        return event >= 0 && eventDays[event] == day ? previous[event] : price(day - 1);
    }

    double dividend(int day) {
        int event = eventBy(day);
        return event >= 0 && eventDays[event] == day ? dividends[event] : 0;
    }

    int[] dividendDays() {
        int[] days = new int[eventDays.length];
        int count = 0;
        for (int event = 0; event < days.length; event++) {
            if (dividends[event] > 0) {
                days[count++] = eventDays[event];
            }
        }
        return Arrays.copyOf(days, count);
    }

    @Nullable
    PriceAdjustment adjustmentOn(int day) {
        PriceAdjustment last = day > lastAdjusted ? null : adjustments.at(day);
        return last != null && last.day() == day ? last : null;
    }

    private int eventBy(int day) {
        return DatedValues.lastOnOrBefore(eventDays, eventDays.length, day);
    }

    List<PriceAdjustment> adjustments() {
        return adjustments.values();
    }

    /** The shares that it issued to pay for mergers, by day. */
    Map<Integer, Double> issued() {
        return issued;
    }

    /** The distinct days on which anything but its price may change at the open. */
    int[] eventDays() {
        int start = eventDays.length > 0 && eventDays[0] == SecurityRows.START ? 1 : 0;
        // An index that adds daily can take it on the day after its first price.
        int added = trades.firstDay() + 1;
        boolean more = trades.size() > 0 && Arrays.binarySearch(eventDays, added) < 0;
        int[] days = Arrays.copyOfRange(eventDays, start, eventDays.length + (more ? 1 : 0));
        if (more) {
            days[days.length - 1] = added;
        }
        return days;
    }
}
