package org.reweigh.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Comparisons;
import org.reweigh.app.Reviewed;
import org.reweigh.app.Workbench;
import org.reweigh.app.WrongCall;
import org.reweigh.core.analysis.Compared;
import org.reweigh.core.analysis.LevelComparison.Version;
import org.reweigh.core.analysis.WeightComparison;
import org.reweigh.core.history.History;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.text.Figures;
import org.reweigh.files.importing.OutsideFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        description = {
            "Set a pro-forma or a history beside someone else's.",
            "It reads a fund's holdings, a published pro-forma, an earlier export, or published levels. Writes comparison.csv and summary.csv."
        },
        footer = "  reweigh compare my-banks --review 2026-12 --with holdings.csv --out out")
final class CompareCommand extends WorkspaceCommand {
    private static final int LARGEST = 10;

    @Mixin
    ReviewOptions options = new ReviewOptions();

    @Option(
            names = "--with",
            paramLabel = "FILE",
            required = true,
            order = 4,
            description = "A file of weights or of levels, or the folder of an export.")
    Path other = Path.of("");

    @Option(
            names = "--levels",
            paramLabel = "VERSION",
            order = 5,
            description = "For a file of levels: price_return (the default), total_return or net_total_return.")
    @Nullable
    Version version;

    @Mixin
    NotationOptions notation = new NotationOptions();

    @Mixin
    OutputOptions output = new OutputOptions();

    @Override
    void run(Workbench workbench, Terminal terminal) {
        IndexDefinition index = options.index.of(workbench);
        OutsideFile file = work(progress -> NotationOptions.offered(
                () -> OutsideFile.read(other, index.id(), workbench.market(), notation.notation(), progress)));
        if (file.weights().isEmpty()) {
            levels(workbench, index, file, terminal);
        } else if (version != null) {
            throw new WrongCall(file.name() + " holds weights, so --levels doesn't apply. Leave it out.");
        } else {
            weights(workbench, file, terminal);
        }
        terminal.problems(file.warnings());
    }

    private void weights(Workbench workbench, OutsideFile file, Terminal terminal) {
        Reviewed reviewed = work(progress -> options.run(workbench, progress));
        Compared compared = new Comparisons(workbench).of(reviewed, file);
        output.deliver(workbench, () -> new Comparisons(workbench).report(compared, reviewed), terminal, () -> {
            Headings.print(terminal, workbench, reviewed);
            print(compared, terminal);
            Columns table = new Columns("llrrr").row("", "", "Here", "There", "Points");
            List<WeightComparison.Row> largest = compared.weights().orElseThrow().largestFirst().stream()
                    .filter(row -> row.difference() != 0)
                    .limit(LARGEST)
                    .toList();
            largest.forEach(row -> table.row(
                    row.symbol(),
                    row.name(),
                    Figures.weight(row.weight()),
                    Figures.weight(row.otherWeight()),
                    Figures.signed(row.difference() * 100, 3)));
            if (!largest.isEmpty()) {
                terminal.heading("Largest differences");
                table.print(terminal);
            }
        });
        terminal.problems(reviewed.warnings());
        terminal.warnings(workbench.dataWarnings(reviewed.proForma()));
    }

    /** A review, where the call names one, ends the history at its as-of close. */
    private void levels(Workbench workbench, IndexDefinition index, OutsideFile file, Terminal terminal) {
        History history = work(progress -> {
            Review review = options.review.name == null
                    ? null
                    : options.run(workbench, progress).review();
            return workbench.history(index, review == null ? options.review.asOf : review.asOfDate(), progress);
        });
        Compared compared = new Comparisons(workbench).of(history, file, version);
        output.deliver(workbench, () -> new Comparisons(workbench).report(compared, history), terminal, () -> {
            Headings.print(
                    terminal,
                    history.indexAsRun(),
                    "history to " + history.market().date(history.lastDay()));
            print(compared, terminal);
        });
        terminal.problems(history.warnings());
        terminal.warnings(workbench.dataWarnings(history));
    }

    private static void print(Compared compared, Terminal terminal) {
        terminal.heading("Beside " + compared.otherSide());
        compared.sentences().forEach(sentence -> terminal.paragraph("  ", sentence));
        compared.notes().forEach(note -> terminal.paragraph("  ", note));
    }
}
