package org.reweigh.cli;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.export.FundSizeParser;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.cli.option.OutputOptions;
import org.reweigh.cli.option.ReviewRunOptions;
import org.reweigh.cli.output.ForecastSummaryPrinter;
import org.reweigh.cli.output.ReviewSummaryPrinter;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.wording.SignOffSentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "review",
        description = {
            "Run a review: screens, selection, capping and pro-forma weights.",
            "For an index with no reviews, it gives the next open's basket. Writes proforma.csv, screening.csv, screen-values.csv, selection.csv, capping.csv, watchlist.csv, summary.csv and announcement.txt."
        },
        footer = "  reweigh review sample-workspaces/regional-banks --out out --format xlsx")
final class ReviewCommand extends AbstractWorkspaceCommand {
    @Mixin
    ReviewRunOptions options = new ReviewRunOptions();

    @Option(
            names = "--fund-size",
            paramLabel = "DOLLARS",
            order = 8,
            description =
                    "Also work out what a tracking fund of this size trades, and write trades.csv. Such as 2000000000, 2B or 750M.")
    @Nullable
    String fundSize;

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        OptionalDouble dollars =
                fundSize == null ? OptionalDouble.empty() : OptionalDouble.of(FundSizeParser.parse(fundSize));
        workbench.startDataChecks();
        ReviewWithHistory reviewed = work(progress -> options.run(workbench, progress));
        Optional<String> effect = work(progress -> options.effect(workbench, reviewed, progress));
        ReviewPreview preview = new ReportExporter(workbench).preview(reviewed, dollars);
        output.writeAndPrint(workbench, () -> new ReportExporter(workbench).of(preview), terminal, () -> {
            new ReviewSummaryPrinter(terminal, reviewed).print(preview.origin().describeStatus(reviewed.review()));
            new ForecastSummaryPrinter(terminal, preview).print();
            effect.ifPresent(sentence -> {
                terminal.heading("Scenario");
                terminal.paragraph("  ", sentence);
            });
        });
        terminal.problems(reviewed.warnings());
        if (preview.origin()
                .signOff()
                .frozen()
                .filter(version -> !version.holds())
                .isPresent()) {
            terminal.problem(Problem.warning(
                    "approval",
                    FileLocation.NOWHERE,
                    "These are today's figures, not the approved ones. "
                            + SignOffSentences.status(preview.origin().signOff())));
        }
        if (reviewed.review().scheduled().kind() != ReviewDates.Kind.NEXT_OPEN) {
            reviewed.review().missingReferenceCloses().ifPresent(terminal::problem);
        }
        terminal.warnings(workbench.dataWarnings(reviewed.proForma()));
    }
}
