package org.reweigh.core.market;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;

/** The universe columns of one security, over time. */
final class Description {
    private final Map<String, Timeline<UniverseRow>> columns = new HashMap<>();

    private final int[] days;

    /** Takes the rows in order of date. */
    Description(List<UniverseRow> rows, TradingCalendar calendar, Problems problems) {
        days = rows.stream().mapToInt(row -> Listing.dayOf(row, calendar)).toArray();
        for (UniverseRow row : rows) {
            int day = Listing.dayOf(row, calendar);
            row.cells().forEach((column, value) -> {
                Timeline<UniverseRow> timeline = columns.computeIfAbsent(column, name -> new Timeline<>());
                UniverseRow earlier = timeline.at(day);
                if (earlier != null
                        && Objects.equals(earlier.asOf(), row.asOf())
                        && !value.equals(earlier.cells().get(column))) {
                    String message =
                            "%s has \"%s\" here and \"%s\" at %s, for the same date. Keep one, or give them different as_of dates."
                                    .formatted(
                                            row.symbol(), value, earlier.cells().get(column), earlier.location());
                    problems.add(Problem.error("two_values", row.location().inColumn(column), message)
                            .about(row.symbol(), row.asOf()));
                }
                timeline.set(day, row);
            });
        }
    }

    boolean changesOn(int day) {
        return Arrays.binarySearch(days, day) >= 0;
    }

    String text(String column, int day) {
        UniverseRow row = stating(column, day);
        return row == null ? "" : row.cells().getOrDefault(column, "");
    }

    String as(ColumnType type, String column, int day) {
        UniverseRow row = stating(column, day);
        return row == null ? "" : row.as(type, column);
    }

    private @Nullable UniverseRow stating(String column, int day) {
        Timeline<UniverseRow> timeline = columns.get(column);
        return timeline == null ? null : timeline.at(day);
    }
}
