package org.reweigh.core.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.work.Problems;

/** One security's price and shares outstanding on every day, worked out from its trades, actions and universe rows. */
final class Ledger {
    private final PriceSeries trades;
    private final int lastClose;
    private final double deletionPrice;
    private final Map<Integer, Double> issued;
    private final List<Adjustment> adjustments = new ArrayList<>();

    /** The days with an action or a universe row, and from each of them on the share count and the latest adjustment. */
    private final int[] eventDays;

    private final double[] shares;
    private final @Nullable Adjustment[] latest;

    /**
     * Works through the security's days. Its actions and its rows must be in order.
     *
     * @param issued the shares that it paid for mergers, by day
     */
    Ledger(Listing listing, Map<Integer, Double> issued, TradingCalendar calendar, Problems problems) {
        this.issued = issued;
        trades = listing.trades;
        lastClose = listing.goneDay - 1;
        deletionPrice = deletionPrice(listing);
        CorporateAction[] actions = listing.actions.toArray(new CorporateAction[0]);
        int[] actionDays = new int[actions.length];
        for (int i = 0; i < actions.length; i++) {
            actionDays[i] = calendar.onOrAfter(actions[i].exDate());
        }
        eventDays = eventDays(actionDays, listing.rows, issued.keySet(), calendar);
        shares = new double[eventDays.length];
        latest = new Adjustment[eventDays.length];

        double count = Double.NaN;
        Adjustment last = null;
        for (int event = 0, action = 0, row = 0; event < eventDays.length; event++) {
            int day = eventDays[event];
            if (day <= lastClose) {
                count += issued.isEmpty() ? 0 : issued.getOrDefault(day, 0.0);
                int first = action;
                while (action < actions.length && actionDays[action] == day) {
                    action++;
                }
                if (action > first) {
                    last = Adjustment.of(day, price(day - 1), listOf(actions, first, action), problems);
                    adjustments.add(last);
                    count = announced(actions, first, action, count * last.shareFactor(), problems);
                }
                for (; row < listing.rows.size() && Listing.dayOf(listing.rows.get(row), calendar) == day; row++) {
                    count = stated(listing.rows.get(row), count);
                }
                count = count > 0 ? count : Double.NaN; // vendors write 0 for a count that they don't have
            }
            shares[event] = count;
            latest[event] = last;
        }
    }

    private static double deletionPrice(Listing listing) {
        for (int i = 0; listing.exit != null && i < listing.actions.size(); i++) {
            if (listing.actions.get(i).type() == ActionType.DELETE) {
                return listing.actions.get(i).price();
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
            days[count++] = Listing.dayOf(row, calendar);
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

    private static List<CorporateAction> listOf(CorporateAction[] actions, int from, int to) {
        return switch (to - from) {
            case 1 -> List.of(actions[from]);
            case 2 -> List.of(actions[from], actions[from + 1]);
            default -> List.of(Arrays.copyOfRange(actions, from, to));
        };
    }

    private static double announced(CorporateAction[] actions, int from, int to, double otherwise, Problems problems) {
        CorporateAction found = null;
        for (int i = from; i < to; i++) {
            CorporateAction action = actions[i];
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
        return found == null ? otherwise : found.shares();
    }

    private static double stated(UniverseRow row, double otherwise) {
        String count = row.cells().get(ColumnType.SHARES);
        if (count == null) {
            return otherwise;
        }
        return count.isEmpty() ? Double.NaN : Double.parseDouble(count);
    }

    /** NaN on any day but its last, and if its deletion has no price. */
    double deletionPrice(int day) {
        return day == lastClose ? deletionPrice : Double.NaN;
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
        Adjustment last = latestBy(day);
        return last != null && last.day() > trades.day(row) ? last.price() : trades.close(row);
    }

    void prices(int first, int count, double[] into, int at) {
        if (first + count > lastClose || !trades.copyCloses(first, count, into, at)) {
            for (int i = 0; i < count; i++) {
                into[at + i] = price(first + i);
            }
        }
    }

    double shares(int day) {
        int event = eventBy(day);
        return event < 0 ? Double.NaN : shares[event];
    }

    @Nullable
    Adjustment adjustmentOn(int day) {
        int event = eventBy(day);
        Adjustment last = event >= 0 && eventDays[event] == day ? latest[event] : null;
        return last != null && last.day() == day ? last : null;
    }

    private @Nullable Adjustment latestBy(int day) {
        int event = eventBy(day);
        return event < 0 ? null : latest[event];
    }

    private int eventBy(int day) {
        return Timeline.lastOnOrBefore(eventDays, eventDays.length, day);
    }

    List<Adjustment> adjustments() {
        return Collections.unmodifiableList(adjustments);
    }

    /** The shares that it paid for mergers, by day. */
    Map<Integer, Double> issued() {
        return issued;
    }

    /** The days at whose open anything but its price may change, each once. */
    int[] eventDays() {
        // An index that adds daily can take it on the day after its first price.
        int added = trades.firstDay() + 1;
        boolean more = trades.size() > 0 && Arrays.binarySearch(eventDays, added) < 0;
        int[] days = Arrays.copyOf(eventDays, eventDays.length + (more ? 1 : 0));
        if (more) {
            days[eventDays.length] = added;
        }
        return days;
    }
}
