package org.reweigh.cli.output;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.importing.ImportPlan;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Prints what an import added. Many files of one kind make one entry. */
public final class ImportSummaryPrinter {
    private static final int FILES_LISTED = 3;

    private final Terminal terminal;
    private final boolean mappedByHand;
    private final String verb;

    public ImportSummaryPrinter(Terminal terminal, boolean mappedByHand, boolean dryRun) {
        this.terminal = terminal;
        this.mappedByHand = mappedByHand;
        verb = dryRun ? "  Would add " : "  Added ";
    }

    public void print(List<ImportPlan.Part> parts) {
        for (List<ImportPlan.Part> alike : parts.stream()
                .collect(Collectors.groupingBy(
                        part -> part.recognition().kind(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (alike.size() > FILES_LISTED) {
                printMany(alike);
            } else {
                alike.forEach(this::printOne);
            }
        }
    }

    /** Prints every count that would change, and every holding that is left. */
    public void printCounts(ImportPlan.Part part) {
        terminal.title(part.title() + readAs(part));
        part.notes().forEach(note -> terminal.paragraph("  ", note));
        for (ImportPlan.Output output : part.outputs()) {
            terminal.title(output.name());
            if (output.size() > 0) {
                TextTable table =
                        new TextTable("l" + "r".repeat(output.columns().size() - 2) + "l");
                Stream.concat(Stream.of(output.columns()), output.firstRows().stream())
                        .forEach(row -> table.row(row.toArray(String[]::new)));
                table.print(terminal);
            }
        }
        terminal.problems(part.warnings());
    }

    private void printOne(ImportPlan.Part part) {
        terminal.title(part.title() + readAs(part));
        part.outputs()
                .forEach(output -> terminal.line((output.isNew() ? verb : "  Already has ") + output.name() + " ("
                        + NumberFormats.count(output.size(), "row", "rows") + ")"));
        if (!part.sources().isEmpty() || part.outputs().isEmpty()) {
            printRemarks(List.of(part), part.notes());
        }
    }

    private void printMany(List<ImportPlan.Part> parts) {
        terminal.title(NumberFormats.count(parts.size()) + " files" + readAs(parts.get(0)));
        parts.stream()
                .flatMap(part -> part.outputs().stream())
                .collect(Collectors.groupingBy(
                        output -> (output.isNew() ? verb : "  Already has ") + "%s under " + output.table() + "/",
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((line, outputs) ->
                        terminal.line(line.formatted(NumberFormats.count(outputs.size(), "file", "files")) + " ("
                                + NumberFormats.count(
                                        outputs.stream()
                                                .mapToInt(ImportPlan.Output::size)
                                                .sum(),
                                        "row",
                                        "rows")
                                + ")"));
        List<ImportPlan.Part> added =
                parts.stream().filter(part -> !part.sources().isEmpty()).toList();
        // That a file's prices are those of the symbol in its name needs no line for each file.
        printRemarks(
                added,
                added.stream()
                        .flatMap(part -> part.notes().stream())
                        .filter(note -> !note.startsWith("The prices are "))
                        .distinct()
                        .toList());
    }

    private String readAs(ImportPlan.Part part) {
        return ": read as " + part.recognition().kind()
                + (mappedByHand || part.recognition().options().mapping().isEmpty() ? "" : ", with a saved mapping");
    }

    /** Names every column that isn't used, since weights or flags under another name would otherwise be ignored in silence. */
    private void printRemarks(List<ImportPlan.Part> parts, List<String> notes) {
        List<String> unknown = parts.stream()
                .flatMap(part -> part.files().stream())
                .flatMap(file -> file.unknownColumns().stream())
                .filter(column -> !column.matches("(?i)<?(open|high|low)>?"))
                .distinct()
                .toList();
        if (!unknown.isEmpty()) {
            terminal.paragraph(
                    "  ",
                    "No built-in rule book reads " + EnglishText.and(unknown)
                            + ". If one is a column of ours by another name, remove this import, and import again with --map THEIRS=OURS.");
        }
        notes.forEach(note -> terminal.paragraph("  ", note));
        terminal.problems(
                parts.stream().flatMap(part -> part.warnings().stream()).toList());
    }
}
