package org.reweigh.files.table;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.Figures;

/** Reads a file's dates, and settles its order of day and month from them. */
final class DateCells {
    private static final int MOST_DATES = 100_000;

    final Choice dayFirst;
    private final Reading reading;

    /** Dates repeat from row to row, so each is worked out once. */
    private final Map<String, LocalDate> known = new HashMap<>();

    private String lastSurveyed = "";

    DateCells(Reading reading) {
        this.reading = reading;
        dayFirst = new Choice(
                reading.file.notation().dayFirst(),
                () -> reading.survey(kind -> kind == Column.Kind.DATE, this::shows));
    }

    private Optional<Boolean> shows(String text) {
        if (text.equals(lastSurveyed)) {
            return Optional.empty();
        }
        lastSurveyed = text;
        Dates.Readings date = Dates.read(text, false);
        return Choice.onlyOne(date.monthFirst(), date.dayFirst());
    }

    /** Null if the cell is faulty. */
    @Nullable
    LocalDate date(Row row, String column, String text) {
        LocalDate date = known.get(text);
        if (date == null) {
            date = PlainCells.parseDate(text).orElseGet(() -> choose(row, column, text));
            if (date != null && known.size() < MOST_DATES) {
                known.put(text, date);
            }
        }
        return date;
    }

    private @Nullable LocalDate choose(Row row, String column, String text) {
        Dates.Readings readings = Dates.read(text, reading.source.from1904);
        LocalDate byMonth = readings.monthFirst();
        LocalDate byDay = readings.dayFirst();
        if (Objects.equals(byMonth, byDay)) {
            if (byDay == null) {
                row.expected(column, "a real date, written like 2025-05-30");
            }
            return byDay;
        }
        if (byMonth == null || byDay == null) {
            if (dayFirst.admits(byMonth == null, text, row.lineNumber())) {
                return byMonth == null ? byDay : byMonth;
            }
            row.expected(
                    column,
                    "a %s date, to agree with %s. Write all dates one way"
                            .formatted(byMonth == null ? "month-first" : "day-first", dayFirst.reason()));
            return null;
        }
        Choice.Evidence evidence = dayFirst.settled();
        if (evidence != null) {
            return evidence.second() ? byDay : byMonth;
        }
        row.doubt(
                dayFirst,
                column,
                "%s could be %s or %s, and no date in the file shows which. Say so with %s, or with \"month-first\"."
                        .formatted(
                                Row.quoted(text),
                                Figures.longDate(byDay),
                                Figures.longDate(byMonth),
                                reading.setting("dates", "day-first")));
        return null;
    }
}
