package org.reweigh.files.export;

import java.time.LocalDate;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.export.tables.SummaryTable;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.files.table.write.OutputTable.Format;

/** The tables of one year's reviews and trading days. */
public final class CalendarReport {
    private CalendarReport() {}

    public static ReportFiles of(String workspace, IndexDefinition index, TradingCalendar calendar, int year) {
        return new ReportFiles(
                "calendar",
                List.of(
                        new SummaryTable(
                                        workspace,
                                        index.withEditionsDuring(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)))
                                .add("year", year)
                                .table(),
                        OutputTable.of("calendar", "Reviews", new ReviewCalendar(index, calendar).inYear(year))
                                .text("review", ReviewDates::name)
                                .text("kind", review -> EnglishText.id(review.kind()))
                                .with("screening_date", Format.DATE, review -> calendar.date(review.screeningDay()))
                                .with("reference_date", Format.DATE, review -> calendar.date(review.referenceDay()))
                                .with(
                                        "announcement_date",
                                        Format.DATE,
                                        review -> calendar.date(review.announcementDay()))
                                .with("effective_date", Format.DATE, review -> calendar.date(review.effectiveDay())),
                        OutputTable.of("trading-days", "Trading days", calendar.daysOf(year))
                                .with("date", Format.DATE, date -> date)));
    }
}
