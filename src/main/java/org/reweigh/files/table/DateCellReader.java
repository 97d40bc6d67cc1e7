package org.reweigh.files.table;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.cells.NotationChoice;
import org.reweigh.files.table.header.KnownColumn;

/** Reads the date cells of one file, and decides from them whether the day or the month comes first. */
public final class DateCellReader {
    private static final int MOST_DATES = 100_000;

    public final NotationChoice dayFirst;
    private final FileReadState state;

    /** Caches parsed dates, which repeat from row to row. */
    private final Map<String, LocalDate> known = new HashMap<>();

    private String lastSurveyed = "";

    DateCellReader(FileReadState state) {
        this.state = state;
        dayFirst = new NotationChoice(
                state.file.notation().dayFirst(),
                () -> state.survey(kind -> kind == KnownColumn.Kind.DATE, this::shows));
    }

    private Optional<Boolean> shows(String text) {
        if (text.equals(lastSurveyed)) {
            return Optional.empty();
        }
        lastSurveyed = text;
        DateParser.Readings date = DateParser.parse(text, false);
        return NotationChoice.onlyReading(date.monthFirst(), date.dayFirst());
    }

    /** The date, or null after reporting an error. */
    @Nullable
    LocalDate date(TableRow row, String column, String text) {
        LocalDate date = known.get(text);
        if (date == null) {
            date = CleanFormCodec.parseDate(text).orElseGet(() -> choose(row, column, text));
            if (date != null && known.size() < MOST_DATES) {
                known.put(text, date);
            }
        }
        return date;
    }

    private @Nullable LocalDate choose(TableRow row, String column, String text) {
        DateParser.Readings readings = DateParser.parse(text, state.source.from1904);
        LocalDate byMonth = readings.monthFirst();
        LocalDate byDay = readings.dayFirst();
        if (Objects.equals(byMonth, byDay)) {
            if (byDay == null) {
                row.reportExpected(column, "a real date, written like 2025-05-30");
            }
            return byDay;
        }
        if (byMonth == null || byDay == null) {
            if (dayFirst.agreesWith(byMonth == null, text, row.lineNumber())) {
                return byMonth == null ? byDay : byMonth;
            }
            row.reportExpected(
                    column,
                    "a %s date, to agree with %s. Write all dates one way"
                            .formatted(byMonth == null ? "month-first" : "day-first", dayFirst.reason()));
            return null;
        }
        NotationChoice.Evidence evidence = dayFirst.settled();
        if (evidence != null) {
            return evidence.second() ? byDay : byMonth;
        }
        row.doubt(
                dayFirst,
                column,
                "%s could be %s or %s, and no date in the file shows which. Say so with %s, or with \"month-first\"."
                        .formatted(
                                CellText.quoted(text),
                                DateFormats.longDate(byDay),
                                DateFormats.longDate(byMonth),
                                state.setting("dates", "day-first")));
        return null;
    }
}
