package org.reweigh.cli;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.cli.option.IndexRunOptions;
import org.reweigh.cli.option.OutputOptions;
import org.reweigh.cli.output.SummaryHeadings;
import org.reweigh.cli.output.Terminal;
import org.reweigh.cli.output.TextTable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calendar",
        description = {
            "Show a year's review dates and trading days.",
            "Writes calendar.csv, trading-days.csv and summary.csv."
        },
        footer = "  reweigh calendar sample-workspaces/regional-banks --year 2027")
final class CalendarCommand extends AbstractWorkspaceCommand {
    @Mixin
    IndexRunOptions indexOption = new IndexRunOptions();

    @Option(
            names = "--year",
            paramLabel = "YYYY",
            order = 2,
            description = "From 1971 to 2099. Default: the year of the last price.")
    @Nullable
    Integer chosenYear;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        IndexDefinition index = indexOption.of(workbench);
        TradingCalendar calendar = workbench.market().calendar();
        int lastDay = workbench.market().lastDay();
        int year = chosenYear != null
                ? chosenYear
                : (lastDay < 0 ? index.base().date() : calendar.date(lastDay)).getYear();
        if (year < TradingCalendar.FIRST.getYear() || year > TradingCalendar.LAST.getYear()) {
            throw new InvalidRequestException("The calendar runs from " + TradingCalendar.FIRST.getYear() + " to "
                    + TradingCalendar.LAST.getYear() + ", so it has no " + year + ".");
        }
        output.writeAndPrint(
                workbench,
                () -> new ReportExporter(workbench).calendar(index, year),
                terminal,
                () -> print(index, calendar, year, terminal));
    }

    private static void print(IndexDefinition index, TradingCalendar calendar, int year, Terminal terminal) {
        SummaryHeadings.print(
                terminal,
                index.withEditionsDuring(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31)),
                "calendar for " + year);
        terminal.heading("Reviews");
        TextTable reviews =
                new TextTable("llllll").row("Review", "Kind", "Screening", "Reference", "Announcement", "Effective");
        IntFunction<String> date = day -> calendar.date(day).toString();
        List<ReviewDates> ofYear = new ReviewCalendar(index, calendar).inYear(year);
        for (ReviewDates review : ofYear) {
            reviews.row(
                    review.name(),
                    EnglishText.id(review.kind()),
                    date.apply(review.screeningDay()),
                    date.apply(review.referenceDay()),
                    date.apply(review.announcementDay()),
                    date.apply(review.effectiveDay()));
        }
        if (!ofYear.isEmpty()) {
            reviews.print(terminal);
        } else {
            terminal.line("  This rule book schedules none.");
        }
        terminal.heading(calendar.daysOf(year).size() + " trading days");
        List<String> closed = LocalDate.of(year, 1, 1)
                .datesUntil(LocalDate.of(year + 1, 1, 1))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 && !calendar.isOpen(day))
                .map(LocalDate::toString)
                .toList();
        terminal.paragraph(
                "  ", closed.isEmpty() ? "Open on every weekday." : "Closed on " + EnglishText.and(closed) + ".");
    }
}
