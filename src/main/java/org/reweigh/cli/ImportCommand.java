package org.reweigh.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.ChosenFiles;
import org.reweigh.app.importing.FileImporter;
import org.reweigh.app.importing.ImportPlan;
import org.reweigh.app.importing.RecognisedFile;
import org.reweigh.cli.option.NotationOptions;
import org.reweigh.cli.output.ImportSummaryPrinter;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Add vendors' files, or your own, to a workspace.",
            "It knows the Nasdaq screener, symbol directory and index history; price histories; funds' holdings; and the SEC's tickers and company facts. From daily screeners it infers splits, dividends and delistings. It adds all files or none, and a file imported twice changes nothing."
        },
        footer = "  reweigh import my-composite downloads --set exchange=NASDAQ")
final class ImportCommand extends AbstractFolderCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "CSV, text, JSON, .xlsx or .xls files, or folders or zips of them. They are only read.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "TABLE",
            description =
                    "What they hold: prices, universe, actions or constituents; or counts, to set share counts from a fund's holdings.")
    String table = "";

    @Option(
            names = "--symbol",
            paramLabel = "S",
            description = "Whose history it is, unless the file is named after its symbol.")
    String symbol = "";

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day that a snapshot describes, unless its name has it.")
    @Nullable
    LocalDate asOf;

    @Option(
            names = "--index",
            paramLabel = "ID",
            description = "The index that holdings are for. Not needed if there is only one.")
    String index = "";

    @Option(
            names = "--map",
            paramLabel = "THEIRS=OURS",
            description = "Read a column as one of ours. Saved for files with the same header.")
    Map<String, String> mapping = new LinkedHashMap<>();

    @Option(names = "--set", paramLabel = "COLUMN=VALUE", description = "Supply a column that the files lack.")
    Map<String, String> constants = new LinkedHashMap<>();

    @Option(names = "--replace", description = "Where the workspace has other values, these files win.")
    boolean replace;

    @Option(names = "--dry-run", description = "Only say what it would add.")
    boolean dryRun;

    @Mixin
    NotationOptions notation = new NotationOptions();

    @Option(
            names = "--by",
            paramLabel = "NAME",
            description = "Your name, for the audit trail. Default: your account's.")
    String by = "";

    @Override
    public Integer call() {
        ImportOptions options = new ImportOptions(table, symbol, asOf, index, mapping, constants, notation.notation());
        Terminal terminal = terminal();
        FileImporter imports = work(progress -> FileImporter.into(workspace, progress));
        try (ChosenFiles chosen = work(progress -> ChosenFiles.among(files, progress))) {
            ImportPlan plan = work(progress -> plan(imports, recogniseAll(imports, chosen.files(), options), progress));
            ImportSummaryPrinter printer = new ImportSummaryPrinter(terminal, !mapping.isEmpty(), dryRun);
            plan.parts().stream().filter(ImportPlan.Part::setsCounts).forEach(printer::printCounts);
            plan.effect().forEach(sentence -> terminal.paragraph("", sentence));
            if (!dryRun) {
                plan.confirm(by);
            }
            printer.print(
                    plan.parts().stream().filter(part -> !part.setsCounts()).toList());
            if (plan.editId() > 0) {
                terminal.line("Saved as edit %s. To take it back: reweigh edits WORKSPACE --undo %1$s"
                        .formatted(plan.editId()));
            }
            chosen.passedOver().ifPresent(sentence -> terminal.paragraph("", sentence));
            if (plan.changesNothing() || dryRun) {
                terminal.line("Nothing was changed.");
            } else {
                printMissing(plan.missingColumns());
            }
        }
        return ReweighCommand.DONE;
    }

    /** Names every file that can't be read, not just the first. */
    private static List<RecognisedFile> recogniseAll(FileImporter imports, List<Path> paths, ImportOptions options) {
        ProblemCollector problems = new ProblemCollector();
        List<RecognisedFile> recognised = new ArrayList<>();
        paths.forEach(path -> problems.collectFrom(() -> recognised.add(imports.recognise(path, options))));
        problems.throwIfErrors();
        return recognised;
    }

    private ImportPlan plan(FileImporter imports, List<RecognisedFile> recognised, ProgressListener progress) {
        recognised.forEach(ImportCommand::checkReady);
        try {
            return NotationOptions.withOptionHint(() -> imports.preview(recognised, replace, progress));
        } catch (ProblemException refusal) {
            throw new ProblemException(refusal.problems().stream()
                    .map(problem -> problem.check().equals(FileImporter.CLASH)
                            ? problem.reworded(problem.location(), problem.message() + " The option is --replace.")
                            : problem)
                    .toList());
        }
    }

    private static void checkReady(RecognisedFile file) {
        if (file.isReady()) {
            return;
        }
        ImportQuestion need = file.questions().get(0);
        String option = switch (need.kind()) {
            case TABLE -> "--as TABLE and --map THEIRS=OURS";
            case MAPPING -> "--map THEIRS=OURS or --set COLUMN=VALUE";
            case SYMBOL -> "--symbol S or --map THEIRS=symbol";
            case AS_OF -> "--as-of DATE";
            case INDEX -> "--index ID";
        };
        throw new InvalidRequestException(file.file().getFileName()
                + (file.kind().isEmpty() ? ": " : " is " + file.kind() + ". ")
                + need.reason() + " The option is " + option + "."
                + (need.kind() == ImportQuestion.Kind.MAPPING && !file.choices().isEmpty()
                        ? " Our columns are " + EnglishText.and(file.choices()) + "."
                        : ""));
    }
}
