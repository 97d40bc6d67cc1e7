package org.reweigh.files.export;

import java.time.LocalDate;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.ReviewCalendar;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Table;
import org.reweigh.files.table.Table.Format;

/** The tables of one year's reviews and trading days. */
public final class CalendarReport {
    private CalendarReport() {}

    public static Report of(String workspace, IndexDefinition index, TradingCalendar calendar, int year) {
        return new Report(
                "calendar",
                List.of(
                        new Summary(workspace, index.during(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)))
                                .add("year", year)
                                .table(),
                        Table.of("calendar", "Reviews", new ReviewCalendar(index, calendar).inYear(year))
                                .text("review", ReviewDates::name)
                                .text("kind", review -> Words.id(review.kind()))
                                .with("screening_date", Format.DATE, review -> calendar.date(review.screeningDay()))
                                .with("reference_date", Format.DATE, review -> calendar.date(review.referenceDay()))
                                .with(
                                        "announcement_date",
                                        Format.DATE,
                                        review -> calendar.date(review.announcementDay()))
                                .with("effective_date", Format.DATE, review -> calendar.date(review.effectiveDay())),
                        Table.of("trading-days", "Trading days", calendar.daysOf(year))
                                .with("date", Format.DATE, date -> date)));
    }
}
