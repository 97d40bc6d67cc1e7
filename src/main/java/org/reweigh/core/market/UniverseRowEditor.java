package org.reweigh.core.market;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;

/** Rewrites one column in a copy of a security's universe rows. */
final class UniverseRowEditor {
    private final Security security;
    private final SecurityRows copy;
    private final TradingCalendar calendar;
    private final FileLocation source;

    UniverseRowEditor(Security security, SecurityRows copy, TradingCalendar calendar, FileLocation source) {
        this.security = security;
        this.copy = copy;
        this.calendar = calendar;
        this.source = source;
    }

    void set(int wanted, String column, String value) {
        int day = Math.max(wanted, dayOf(copy.rows.get(0)));
        copy.rows.replaceAll(
                row -> dayOf(row) >= day && row.cells().containsKey(column) ? row.with(column, value) : row);
        if (column.equals(UniverseColumnType.SHARES)) {
            copy.actions = CorporateActionList.of(copy.actions.stream()
                    .filter(action ->
                            action.type() != ActionType.SHARE_CHANGE || calendar.onOrAfter(action.exDate()) <= day)
                    .toList());
        }
        insert(day, column, value);
    }

    /**
     * Sets the share count, and scales later counts to match. If the screener then reported a count that wasn't used, later
     * ones may continue either that or the count in force, so each is scaled by the one that it is nearer to.
     */
    void setShares(int wanted, double value) {
        int first = Math.max(wanted, dayOf(copy.rows.get(0)));
        double factor = value / security.shares(first);
        double reportedFactor = value / unusedCount(first);
        double count = value;
        double classes = classes(first);
        NavigableMap<Integer, Double> factors = new TreeMap<>(Map.of(first, factor));
        Map<Integer, Double> counts = new TreeMap<>(Map.of(first, value));
        int[] days = security.timeline().eventDays();
        Arrays.sort(days);
        for (int day : days) {
            if (day <= first) {
                continue;
            }
            count *= security.shareFactor(day);
            // A class's part of a company's count changes when another class comes or goes, and the user's own count
            // doesn't.
            double classesNow = classes(day);
            factor *= Double.isNaN(classesNow / classes) ? 1 : classesNow / classes;
            classes = Double.isNaN(classesNow) ? classes : classesNow;
            double stated = security.shares(day);
            if (stated > 0 && (states(day, UniverseColumnType.SHARES) || security.hasShareChangeOn(day, calendar))) {
                factor = nearest(count / stated, factor, reportedFactor);
                factor = isScreenerFault(day, stated * factor / count, stated / count) ? count / stated : factor;
                count = stated * factor;
                counts.put(day, count);
            } else if (followsUnusedCount(day, factor, reportedFactor, count)) {
                reportedFactor = nearest(count / unusedCount(day), reportedFactor, Double.NaN);
                count = unusedCount(day) * reportedFactor;
                counts.put(day, count);
            } else if (states(day, UniverseColumnType.SHARES)) {
                counts.put(day, count);
            }
            reportedFactor = Double.isNaN(unusedCount(day)) ? Double.NaN : reportedFactor;
            factors.put(day, factor);
        }
        writeShares(first, counts, factors);
    }

    /** Writes the counts into the rows of their days, and scales each later share change by the factor then. */
    private void writeShares(int first, Map<Integer, Double> counts, NavigableMap<Integer, Double> factors) {
        copy.actions = CorporateActionList.of(copy.actions.stream()
                .map(action -> action.type() == ActionType.SHARE_CHANGE && calendar.onOrAfter(action.exDate()) > first
                        ? action.withShares(action.shares()
                                * requireNonNull(factors.floorEntry(calendar.onOrAfter(action.exDate())))
                                        .getValue())
                        : action)
                .toList());
        copy.rows.replaceAll(row -> counts.containsKey(dayOf(row))
                        && (row.cells().containsKey(UniverseColumnType.SHARES)
                                || row.cells().containsKey(UniverseColumnType.REPORTED_SHARES))
                ? row.with(UniverseColumnType.SHARES, plain(requireNonNull(counts.get(dayOf(row)))))
                : row);
        insert(first, UniverseColumnType.SHARES, plain(requireNonNull(counts.get(first))));
    }

    /** Fills a column wherever no row states it. An empty yes/no cell states no; any other empty cell is unknown. */
    void fill(String column, IntFunction<String> valueOn) {
        boolean emptyIsStated = UniverseColumnType.of(column) == UniverseColumnType.YES_NO;
        boolean stated = false;
        String last = null;
        for (int day : copy.rows.stream().mapToInt(this::dayOf).distinct().toArray()) {
            boolean hasRow = states(day, column);
            stated = hasRow ? emptyIsStated || !security.text(column, day).isEmpty() : stated;
            String value = stated ? null : valueOn.apply(day);
            if (value != null && (hasRow || !value.equals(last))) {
                copy.rows.replaceAll(row -> dayOf(row) == day ? row.without(column) : row);
                insert(day, column, value);
            }
            last = value;
        }
    }

    /** How many classes share the screener's count; NaN while its note is about something else. */
    private double classes(int day) {
        String note = security.text(UniverseColumnType.SHARES_NOTE, day);
        return note.isEmpty()
                ? 1
                : SharesNote.SHARED.is(note)
                        ? Math.max(
                                1,
                                Math.rint(security.number(UniverseColumnType.REPORTED_SHARES, day)
                                        / security.shares(day)))
                        : Double.NaN;
    }

    /**
     * Whether a jump in the screener's count says nothing about the user's: it halves or doubles, or it lands near the user's, as
     * when the screener mends the very fault that the user did.
     */
    private boolean isScreenerFault(int day, double jump, double overUsers) {
        return security.universeRows().stream()
                        .anyMatch(row -> dayOf(row) == day
                                && FilePrecedence.isInferred(row.location().file())
                                && row.cells().containsKey(UniverseColumnType.SHARES))
                && !isNear(jump, 1.25)
                && (!isNear(jump, 1.99) || isNear(overUsers, 1.25));
    }

    /** Whether a day has a new unused count that the user's follows: a receipt's, or a held one that the user has accepted. */
    private boolean followsUnusedCount(int day, double factor, double reportedFactor, double count) {
        return states(day, UniverseColumnType.REPORTED_SHARES)
                && unusedCount(day) > 0
                && (Double.isNaN(security.shares(day))
                        || (nearest(1, factor, reportedFactor) == reportedFactor
                                && isNear(unusedCount(day) * reportedFactor / count, 1.25)));
    }

    private static boolean isNear(double ratio, double most) {
        return ratio <= most && ratio * most >= 1;
    }

    private double unusedCount(int day) {
        return security.hasNote(SharesNote.SHARED, day)
                ? Double.NaN
                : security.number(UniverseColumnType.REPORTED_SHARES, day);
    }

    private boolean states(int day, String column) {
        return security.hasUniverseRowOn(day)
                && security.universeRows().stream()
                        .anyMatch(row -> dayOf(row) == day && row.cells().containsKey(column));
    }

    /** Of two factors, the known one that is nearer to a target; the target itself if neither is known. */
    private static double nearest(double target, double one, double other) {
        return DoubleStream.of(one, other)
                .filter(Double::isFinite)
                .boxed()
                .min(Comparator.comparingDouble(factor -> Math.abs(Math.log(factor / target))))
                .orElse(target);
    }

    private static String plain(double count) {
        return BigDecimal.valueOf(count).stripTrailingZeros().toPlainString();
    }

    /** Adds a row after the others of its day. */
    private void insert(int day, String column, String value) {
        int place = (int) copy.rows.stream().filter(row -> dayOf(row) <= day).count();
        copy.rows.add(
                place,
                new UniverseRow(
                        security.symbol(day),
                        day == SecurityRows.START ? null : calendar.date(day),
                        Map.of(column, value),
                        source));
    }

    private int dayOf(UniverseRow row) {
        return SecurityRows.dayOf(row, calendar);
    }
}
