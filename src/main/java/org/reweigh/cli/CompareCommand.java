package org.reweigh.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.comparison.ComparisonRunner;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.cli.option.NotationOptions;
import org.reweigh.cli.option.OutputOptions;
import org.reweigh.cli.option.ReviewRunOptions;
import org.reweigh.cli.output.SummaryHeadings;
import org.reweigh.cli.output.Terminal;
import org.reweigh.cli.output.TextTable;
import org.reweigh.core.comparison.ComparisonFile;
import org.reweigh.core.comparison.ComparisonResult;
import org.reweigh.core.comparison.LevelComparison.Version;
import org.reweigh.core.comparison.Scorecard;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ComparisonSentences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = {
            "Set a pro-forma or a history beside someone else's.",
            "It reads a fund's holdings, a published pro-forma, an earlier export, or published levels. Writes comparison.csv and summary.csv.",
            "Holdings, or a list of announced changes (symbol,change), give scorecard.csv: the hits, the missed changes and the false calls."
        },
        footer = "  reweigh compare my-banks --review 2026-12 --with holdings.csv --out out")
final class CompareCommand extends AbstractWorkspaceCommand {
    private static final int LARGEST = 10;
    private static final int SCORED = 20;

    @Mixin
    ReviewRunOptions options = new ReviewRunOptions();

    @Option(
            names = "--with",
            paramLabel = "FILE",
            required = true,
            order = 4,
            description = "A file of weights, changes or levels, or the folder of an export.")
    Path other = Path.of("");

    @Option(
            names = "--levels",
            paramLabel = "VERSION",
            order = 5,
            description = "For a file of levels: price_return (the default), total_return or net_total_return.")
    @Nullable
    Version version;

    @Option(
            names = "--map",
            paramLabel = "THEIRS=OURS",
            order = 6,
            description = "Read a column as symbol, weight, market_value, change, date or level.")
    Map<String, String> mapping = new LinkedHashMap<>();

    @Mixin
    NotationOptions notation = new NotationOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        IndexDefinition index = options.index.of(workbench);
        ComparisonFile file = work(progress -> NotationOptions.withOptionHint(
                () -> new ComparisonRunner(workbench).read(other, index.id(), notation.notation(), mapping, progress)));
        if (file.hasLevels()) {
            levels(workbench, index, file, terminal);
        } else if (version != null) {
            throw new InvalidRequestException(
                    file.name() + " holds " + (file.weights().isEmpty() ? "changes" : "weights")
                            + ", so --levels doesn't apply. Leave it out.");
        } else {
            review(workbench, file, terminal);
        }
        terminal.problems(file.warnings());
    }

    private void review(Workbench workbench, ComparisonFile file, Terminal terminal) {
        ReviewWithHistory reviewed = work(progress -> options.run(workbench, progress));
        ComparisonResult compared = new ComparisonRunner(workbench).of(reviewed, file);
        output.writeAndPrint(
                workbench, () -> new ComparisonRunner(workbench).report(compared, reviewed), terminal, () -> {
                    SummaryHeadings.print(terminal, workbench, reviewed);
                    print(compared, terminal);
                    compared.weights().ifPresent(weights -> printLargest(weights, compared.names(), terminal));
                    compared.scorecard().ifPresent(score -> printScore(score, terminal));
                });
        terminal.problems(reviewed.warnings());
        terminal.warnings(workbench.dataWarnings(reviewed.proForma()));
    }

    private static void printLargest(WeightComparison weights, ComparisonResult.Names names, Terminal terminal) {
        TextTable table = new TextTable("llrrr").row("", "", names.name(), names.otherName(), "Points");
        List<WeightComparison.Row> largest = weights.largestFirst().stream()
                .filter(row -> row.difference() != 0)
                .limit(LARGEST)
                .toList();
        largest.forEach(row -> table.row(
                row.symbol(),
                row.name(),
                NumberFormats.weight(row.weight()),
                NumberFormats.weight(row.otherWeight()),
                NumberFormats.signed(row.difference() * 100, 3)));
        if (!largest.isEmpty()) {
            terminal.heading("Largest differences");
            table.print(terminal);
        }
    }

    private static void printScore(Scorecard score, Terminal terminal) {
        terminal.heading("Score");
        ComparisonSentences.ofScore(score).forEach(sentence -> terminal.paragraph("  ", sentence));
        score.errorsFirst().stream()
                .limit(SCORED)
                .forEach(row -> terminal.paragraph(
                        "  ",
                        "%s: %s (predicted %s, actual %s). %s"
                                .formatted(
                                        EnglishText.label(row.verdict()),
                                        row.symbol(),
                                        EnglishText.id(row.predicted()),
                                        EnglishText.id(row.actual()),
                                        row.reason())
                                .strip()));
        if (score.rows().size() > SCORED) {
            terminal.paragraph(
                    "  ", "And " + NumberFormats.count(score.rows().size() - SCORED) + " more, which --out writes.");
        }
    }

    /** A review, where the call names one, ends the history at its as-of close. */
    private void levels(Workbench workbench, IndexDefinition index, ComparisonFile file, Terminal terminal) {
        IndexHistory history = work(progress -> {
            Review review = options.review.name == null
                    ? null
                    : options.run(workbench, progress).review();
            return workbench.history(index, review == null ? options.review.asOf : review.asOfDate(), progress);
        });
        ComparisonResult compared = new ComparisonRunner(workbench).of(history, file, version);
        output.writeAndPrint(
                workbench, () -> new ComparisonRunner(workbench).report(compared, history), terminal, () -> {
                    SummaryHeadings.print(
                            terminal,
                            history.indexAsRun(),
                            "history to " + history.market().date(history.lastDay()));
                    print(compared, terminal);
                });
        terminal.problems(history.warnings());
        terminal.warnings(workbench.dataWarnings(history));
    }

    private static void print(ComparisonResult compared, Terminal terminal) {
        terminal.heading("Beside " + compared.otherSide());
        ComparisonSentences.of(compared).forEach(sentence -> terminal.paragraph("  ", sentence));
        compared.notes().forEach(note -> terminal.paragraph("  ", note));
    }
}
