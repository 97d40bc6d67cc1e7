package org.reweigh.core.market;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;

/** Looks up the value of one security's universe column on any day. */
final class UniverseTimeline {
    private final List<UniverseRow> rows;
    private final int[] days;

    /** For each row, the latest earlier row with a different set of columns, or -1. Rows of one file share a set. */
    private final int[] previousLayout;

    // Most lookups want the latest row. Keeping it here avoids CPU cache misses.
    private final int lastDay;
    private final Map<String, String> lastCells;

    private record ParsedNumber(String column, int day, double value) {}

    /** Reruns ask for the same number again and again. A race only parses it again. */
    private @Nullable ParsedNumber lastNumber;

    /** The rows must be sorted by date. */
    UniverseTimeline(List<UniverseRow> rows, TradingCalendar calendar, ProblemCollector problems) {
        this.rows = List.copyOf(rows);
        days = new int[rows.size()];
        previousLayout = new int[rows.size()];
        for (int i = 0; i < days.length; i++) {
            days[i] = SecurityRows.dayOf(rows.get(i), calendar);
            boolean alike = i > 0
                    && rows.get(i)
                            .cells()
                            .keySet()
                            .equals(rows.get(i - 1).cells().keySet());
            previousLayout[i] = alike ? previousLayout[i - 1] : i - 1;
            if (i > 0 && Objects.equals(rows.get(i - 1).asOf(), rows.get(i).asOf())) {
                compare(i, problems);
            }
        }
        lastDay = days[days.length - 1];
        lastCells = rows.get(days.length - 1).cells();
    }

    /** The same rows, with those after a close held back until a later day. */
    UniverseTimeline(UniverseTimeline other, int close, int until) {
        rows = other.rows;
        days = Arrays.stream(other.days)
                .map(day -> day > close ? Math.max(day, until) : day)
                .toArray();
        previousLayout = other.previousLayout;
        lastDay = days[days.length - 1];
        lastCells = other.lastCells;
    }

    /** Reports cells that contradict an earlier row with the same date. */
    private void compare(int index, ProblemCollector problems) {
        UniverseRow row = rows.get(index);
        row.cells().forEach((column, value) -> {
            UniverseRow earlier = latest(column, index - 1);
            if (earlier != null
                    && Objects.equals(earlier.asOf(), row.asOf())
                    && !value.equals(earlier.cells().get(column))) {
                String message =
                        "%s has \"%s\" here and \"%s\" at %s, for the same date. Keep one, or give them different as_of dates."
                                .formatted(row.symbol(), value, earlier.cells().get(column), earlier.location());
                problems.add(Problem.error("two_values", row.location().inColumn(column), message)
                        .about(row.symbol(), row.asOf()));
            }
        });
    }

    boolean changesOn(int day) {
        if (day >= lastDay) {
            return day == lastDay;
        }
        int index = DatedValues.lastOnOrBefore(days, days.length, day);
        return index >= 0 && days[index] == day;
    }

    String text(String column, int day) {
        String latest = day >= lastDay ? lastCells.get(column) : null;
        if (latest != null) {
            return latest;
        }
        UniverseRow row = rowWithColumn(column, day);
        return row == null ? "" : row.cells().getOrDefault(column, "");
    }

    double number(String column, int day) {
        ParsedNumber known = lastNumber;
        if (known == null || known.day() != day || !known.column().equals(column)) {
            String text = textAs(UniverseColumnType.FRACTION, column, day);
            known = new ParsedNumber(column, day, text.isEmpty() ? Double.NaN : Double.parseDouble(text));
            lastNumber = known;
        }
        return known.value();
    }

    String textAs(UniverseColumnType type, String column, int day) {
        if (UniverseColumnType.of(column) != UniverseColumnType.TEXT) {
            return text(column, day);
        }
        UniverseRow row = rowWithColumn(column, day);
        return row == null ? "" : row.cellAs(type, column);
    }

    private @Nullable UniverseRow rowWithColumn(String column, int day) {
        return latest(column, DatedValues.lastOnOrBefore(days, days.length, day));
    }

    private @Nullable UniverseRow latest(String column, int index) {
        for (int i = index; i >= 0; i = previousLayout[i]) {
            if (rows.get(i).cells().containsKey(column)) {
                return rows.get(i);
            }
        }
        return null;
    }
}
