package org.reweigh.cli;

import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.cli.option.OutputOptions;
import org.reweigh.cli.option.ReviewRunOptions;
import org.reweigh.cli.output.OddsSummaryPrinter;
import org.reweigh.cli.output.SummaryHeadings;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.OddsSimulation;
import org.reweigh.core.odds.TrackRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "odds",
        description = {
            "Give the chance of each addition and deletion at a coming review.",
            "It runs the review at the end of many paths of prices, drawn from the last 250 trading days. Writes odds.csv and summary.csv."
        },
        footer = "  reweigh odds sample-workspaces/regional-banks --as-of 2026-11-06 --out out")
final class OddsCommand extends AbstractWorkspaceCommand {

    @Mixin
    ReviewRunOptions options = new ReviewRunOptions();

    @Option(
            names = "--paths",
            paramLabel = "N",
            order = 8,
            description = "How many paths to run. Default: 2000; at most 1000000.")
    int paths = OddsSimulation.USUAL_PATHS;

    @Option(
            names = "--seed",
            paramLabel = "S",
            order = 9,
            description = "A whole number. The same one gives the same paths. Default: 1.")
    long seed = OddsSimulation.USUAL_SEED;

    @Option(
            names = "--track-record",
            order = 9,
            description =
                    "Score past reviews' odds instead, as of 20, 10 and 5 trading days ahead. Writes track-record.csv.")
    boolean trackRecord;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        if (paths < 1 || paths > OddsSimulation.MOST_PATHS) {
            throw new InvalidRequestException(
                    "--paths is " + paths + ". Give a number from 1 to " + OddsSimulation.MOST_PATHS + ".");
        }
        if (trackRecord) {
            scorePast(workbench, terminal);
            return;
        }
        workbench.startDataChecks();
        ReviewWithHistory reviewed = work(progress -> options.run(workbench, progress));
        Odds odds = work(progress -> OddsSimulation.run(reviewed.history(), reviewed.review(), paths, seed, progress));
        output.writeAndPrint(workbench, () -> new ReportExporter(workbench).of(odds, reviewed), terminal, () -> {
            SummaryHeadings.print(terminal, workbench, reviewed);
            OddsSummaryPrinter.print(odds, terminal);
        });
        terminal.problems(odds.warnings());
        terminal.problems(reviewed.warnings());
        terminal.warnings(workbench.dataWarnings(reviewed.proForma()));
    }

    private void scorePast(Workbench workbench, Terminal terminal) {
        if (options.review.name != null) {
            throw new InvalidRequestException(
                    "--track-record scores the last reviews, not one. Leave out --review, and use --as-of to end earlier.");
        }
        IndexHistory history =
                work(progress -> workbench.history(options.index.of(workbench), options.review.asOf, progress));
        TrackRecord past = work(progress -> TrackRecord.of(history, paths, seed, true, progress));
        output.writeAndPrint(workbench, () -> new ReportExporter(workbench).of(history, past, seed), terminal, () -> {
            SummaryHeadings.print(terminal, history.indexAsRun(), "the track record of its odds");
            OddsSummaryPrinter.print(past, terminal);
        });
        terminal.problems(history.warnings());
    }
}
