package org.reweigh.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.cli.option.IndexRunOptions;
import org.reweigh.cli.option.OutputOptions;
import org.reweigh.cli.output.SummaryHeadings;
import org.reweigh.cli.output.Terminal;
import org.reweigh.cli.output.TextTable;
import org.reweigh.core.history.AppliedReview;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.market.Market;
import org.reweigh.core.statistics.PerformanceStatistics;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.HistorySentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "history",
        description = {
            "Calculate an index's levels and divisor from its base date.",
            "Writes levels.csv, events.csv, constituents.csv, reviews.csv and summary.csv; and notices.csv, if the rule book gives notices."
        },
        footer = "  reweigh history sample-workspaces/composite --out out")
final class HistoryCommand extends AbstractWorkspaceCommand {
    private static final int LATEST_REVIEWS = 8;

    @Mixin
    IndexRunOptions index = new IndexRunOptions();

    @Option(
            names = "--to",
            paramLabel = "DATE",
            order = 2,
            description = "The last close. Default, and at most: the last price date.")
    @Nullable
    LocalDate to;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        workbench.startDataChecks();
        IndexHistory history = work(progress -> workbench.history(index.of(workbench), to, progress));
        output.writeAndPrint(workbench, () -> new ReportExporter(workbench).of(history), terminal, () -> {
            Market market = history.market();
            SummaryHeadings.print(
                    terminal,
                    history.indexAsRun(),
                    "history from " + market.date(history.baseDay()) + " to " + market.date(history.lastDay()));
            printLevels(history, terminal);
            printYears(history, terminal);
            printReviews(history, terminal);
        });
        terminal.problems(history.warnings());
        history.notices().forEach(terminal::problem);
        terminal.warnings(workbench.dataWarnings(history));
    }

    private static void printLevels(IndexHistory history, Terminal terminal) {
        IndexLevel base = history.level(history.baseDay());
        IndexLevel last = history.level(history.lastDay());
        terminal.heading("Levels");
        TextTable table = new TextTable("lrrr").row("", "Base", "Last", "Change");
        BiConsumer<String, ToDoubleFunction<IndexLevel>> row = (name, level) -> table.row(
                name,
                NumberFormats.withDecimals(level.applyAsDouble(base), 2),
                NumberFormats.withDecimals(level.applyAsDouble(last), 2),
                NumberFormats.signedPercent(level.applyAsDouble(last) / level.applyAsDouble(base) - 1, 2));
        row.accept("Price return", IndexLevel::priceReturn);
        row.accept("Total return", IndexLevel::totalReturn);
        row.accept("Net total return", IndexLevel::netTotalReturn);
        row.accept("Divisor", IndexLevel::divisor);
        table.row(
                "Constituents",
                NumberFormats.count(base.constituents()),
                NumberFormats.count(last.constituents()),
                NumberFormats.signed(last.constituents() - base.constituents(), 0));
        table.print(terminal);
    }

    private static void printYears(IndexHistory history, Terminal terminal) {
        List<PerformanceStatistics.Year> years = PerformanceStatistics.byYear(history);
        if (years.isEmpty()) {
            return;
        }
        terminal.heading("By year");
        TextTable table = new TextTable("lrrrrr").row("", "Price", "Total", "Volatility", "Drawdown", "Turnover");
        for (PerformanceStatistics.Year year : years) {
            table.row(
                    year.label(),
                    NumberFormats.signedPercent(year.priceReturn(), 2),
                    NumberFormats.signedPercent(year.totalReturn(), 2),
                    NumberFormats.percent(year.volatility(), 1),
                    NumberFormats.percent(year.drawdown(), 1),
                    NumberFormats.percent(year.turnover(), 1));
        }
        table.print(terminal);
    }

    private static void printReviews(IndexHistory history, Terminal terminal) {
        List<AppliedReview> reviews = history.reviews();
        if (reviews.isEmpty()) {
            return;
        }
        terminal.heading(
                reviews.size() > LATEST_REVIEWS
                        ? "The latest " + LATEST_REVIEWS + " of " + reviews.size() + " reviews"
                        : "Reviews");
        TextTable table = new TextTable("llrrrl").row("", "Effective", "Added", "Deleted", "Turnover", "Approval");
        for (AppliedReview review : reviews.subList(Math.max(0, reviews.size() - LATEST_REVIEWS), reviews.size())) {
            int day = review.dates().effectiveDay();
            table.row(
                    review.dates().title(),
                    history.market().date(day).toString(),
                    NumberFormats.count(review.added()),
                    NumberFormats.count(review.deleted()),
                    NumberFormats.percent(history.level(day).turnover(), 2),
                    HistorySentences.approval(review));
        }
        table.print(terminal);
    }
}
