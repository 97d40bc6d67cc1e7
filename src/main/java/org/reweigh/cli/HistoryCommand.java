package org.reweigh.cli;

import java.time.LocalDate;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.core.analysis.Performance;
import org.reweigh.core.history.AppliedReview;
import org.reweigh.core.history.History;
import org.reweigh.core.history.Level;
import org.reweigh.core.market.Market;
import org.reweigh.core.text.Figures;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "history",
        description = {
            "Calculate an index's levels and divisor from its base date.",
            "Writes levels.csv, events.csv, constituents.csv and summary.csv."
        },
        footer = "  reweigh history sample-workspaces/composite --out out")
final class HistoryCommand extends WorkspaceCommand {
    private static final int LATEST_REVIEWS = 8;

    @Mixin
    IndexOption index = new IndexOption();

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
        workbench.checkAhead();
        History history = work(progress -> workbench.history(index.of(workbench), to, progress));
        output.deliver(workbench, () -> workbench.exports().of(history), terminal, () -> {
            Market market = history.market();
            Headings.print(
                    terminal,
                    history.indexAsRun(),
                    "history from " + market.date(history.baseDay()) + " to " + market.date(history.lastDay()));
            printLevels(history, terminal);
            printYears(history, terminal);
            printReviews(history, terminal);
        });
        terminal.problems(history.warnings());
        terminal.warnings(workbench.dataWarnings(history));
    }

    private static void printLevels(History history, Terminal terminal) {
        Level base = history.level(history.baseDay());
        Level last = history.level(history.lastDay());
        terminal.heading("Levels");
        Columns table = new Columns("lrrr").row("", "Base", "Last", "Change");
        BiConsumer<String, ToDoubleFunction<Level>> row = (name, level) -> table.row(
                name,
                Figures.fixed(level.applyAsDouble(base), 2),
                Figures.fixed(level.applyAsDouble(last), 2),
                Figures.signedPercent(level.applyAsDouble(last) / level.applyAsDouble(base) - 1, 2));
        row.accept("Price return", Level::priceReturn);
        row.accept("Total return", Level::totalReturn);
        row.accept("Net total return", Level::netTotalReturn);
        row.accept("Divisor", Level::divisor);
        table.row(
                "Constituents",
                Figures.count(base.constituents()),
                Figures.count(last.constituents()),
                Figures.signed(last.constituents() - base.constituents(), 0));
        table.print(terminal);
    }

    private static void printYears(History history, Terminal terminal) {
        List<Performance.Year> years = Performance.byYear(history);
        if (years.isEmpty()) {
            return;
        }
        terminal.heading("By year");
        Columns table = new Columns("lrrrrr").row("", "Price", "Total", "Volatility", "Drawdown", "Turnover");
        for (Performance.Year year : years) {
            table.row(
                    year.label(),
                    Figures.signedPercent(year.priceReturn(), 2),
                    Figures.signedPercent(year.totalReturn(), 2),
                    Figures.percent(year.volatility(), 1),
                    Figures.percent(year.drawdown(), 1),
                    Figures.percent(year.turnover(), 1));
        }
        table.print(terminal);
    }

    private static void printReviews(History history, Terminal terminal) {
        List<AppliedReview> reviews = history.reviews();
        if (reviews.isEmpty()) {
            return;
        }
        terminal.heading(
                reviews.size() > LATEST_REVIEWS
                        ? "The latest " + LATEST_REVIEWS + " of " + reviews.size() + " reviews"
                        : "Reviews");
        Columns table = new Columns("llrrr").row("", "Effective", "Added", "Deleted", "Turnover");
        for (AppliedReview review : reviews.subList(Math.max(0, reviews.size() - LATEST_REVIEWS), reviews.size())) {
            int day = review.dates().effectiveDay();
            table.row(
                    review.dates().title(),
                    history.market().date(day).toString(),
                    Figures.count(review.added()),
                    Figures.count(review.deleted()),
                    Figures.percent(history.level(day).turnover(), 2));
        }
        table.print(terminal);
    }
}
