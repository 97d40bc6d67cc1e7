package org.reweigh.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.FileImporter;
import org.reweigh.app.importing.ImportPlan;
import org.reweigh.app.importing.RecognisedFile;
import org.reweigh.cli.option.NotationOptions;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = {
            "Add vendors' files, or your own, to a workspace.",
            "It knows the Nasdaq screener, symbol directory and index history; histories from nasdaq.com, Yahoo, yfinance and Stooq; and iShares, Invesco and SPDR holdings. It adds all files or none, and a file imported twice changes nothing."
        },
        footer = "  reweigh import my-composite screener.csv --as-of 2025-06-30 --set exchange=NASDAQ")
final class ImportCommand extends AbstractFolderCommand {
    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "CSV, text or .xlsx files. They are only read.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "TABLE",
            description = "What they hold: prices, universe, actions or constituents.")
    String table = "";

    @Option(
            names = "--symbol",
            paramLabel = "S",
            description = "Whose history it is, unless the file is named after its symbol.")
    String symbol = "";

    @Option(
            names = "--as-of",
            paramLabel = "DATE",
            description = "The day that a screener file or another snapshot describes.")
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
        ImportPlan plan = work(progress -> {
            FileImporter imports = FileImporter.into(workspace, progress);
            List<RecognisedFile> recognised =
                    files.stream().map(file -> imports.recognise(file, options)).toList();
            recognised.forEach(ImportCommand::checkReady);
            return NotationOptions.withOptionHint(() -> imports.preview(recognised, progress));
        });
        plan.confirm(by);
        plan.parts().forEach(part -> print(part, terminal()));
        if (plan.changesNothing()) {
            terminal().line("Nothing was changed.");
        } else {
            printMissing();
        }
        return ReweighCommand.DONE;
    }

    private static void checkReady(RecognisedFile file) {
        if (file.isReady()) {
            return;
        }
        ImportQuestion need = file.questions().get(0);
        String option = switch (need.kind()) {
            case TABLE -> "--as TABLE and --map THEIRS=OURS";
            case MAPPING -> "--map THEIRS=OURS or --set COLUMN=VALUE";
            case SYMBOL -> "--symbol S";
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

    /** Lists unrecognised columns, since weights or flags under another name would otherwise be ignored silently. */
    private static void printUnknown(RecognisedFile file, Terminal terminal) {
        List<String> unknown = file.columns().stream()
                .filter(column -> !file.choices().contains(column.ours())
                        && !column.ours().contains(" of "))
                .map(RecognisedFile.ColumnMatch::theirs)
                .toList();
        if (!unknown.isEmpty()) {
            terminal.paragraph(
                    "  ",
                    "No built-in rule book reads " + EnglishText.andMore(unknown, 8)
                            + ". If one is a column of ours by another name, delete what was added, and import again with --map THEIRS=OURS.");
        }
    }

    private void print(ImportPlan.Part part, Terminal terminal) {
        RecognisedFile file = part.recognition();
        terminal.title(file.file().getFileName() + ": read as " + file.kind()
                + (file.options().mapping().size() > mapping.size() ? ", with a saved mapping" : ""));
        for (ImportPlan.Output output : part.outputs()) {
            terminal.line((output.isNew() ? "  Added " : "  Already has ") + output.name() + " ("
                    + NumberFormats.count(output.size(), "row", "rows") + ")");
        }
        if (part.outputs().stream().anyMatch(ImportPlan.Output::isNew)) {
            printUnknown(file, terminal);
            part.notes().forEach(note -> terminal.paragraph("  ", note));
            terminal.problems(part.warnings());
        }
    }
}
