package org.reweigh.files.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.reweigh.core.analysis.Preview;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.export.xlsx.Book;
import org.reweigh.files.export.xlsx.Stamp;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.table.CsvTables;
import org.reweigh.files.table.Table;

/**
 * The tables of one result.
 *
 * @param name that of its workbook, without the ending
 * @param preview a review's, which also has a live workbook, a committee pack and an announcement
 */
public record Report(String name, List<Table<?>> tables, Optional<Preview> preview) {
    public Report(String name, List<Table<?>> tables) {
        this(name, tables, Optional.empty());
    }

    /** With a summary that names the scenario, or says that there is none. */
    public Report marked(String scenario, List<String> changes) {
        return new Report(
                name,
                tables.stream()
                        .<Table<?>>map(table -> isSummary(table)
                                ? Summary.of(table).scenario(scenario, changes).table()
                                : table)
                        .toList(),
                preview);
    }

    /** Its files in one form, by name. Each is made only when it is written. */
    public Map<String, AtomicFiles.Content> files(ExportFormat format) {
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        switch (format) {
            case CSV -> addCsv(files);
            case XLSX ->
                files.put(
                        name + ".xlsx",
                        out -> preview.map(ReviewWorkbook::of)
                                .orElseGet(this::plainWorkbook)
                                .write(out));
            case PDF -> files.put(name + ".pdf", out -> CommitteePack.write(preview.orElseThrow(), out));
        }
        return files;
    }

    /** The summary names the tables that it speaks for, since a folder may hold another command's too. */
    private void addCsv(Map<String, AtomicFiles.Content> files) {
        List<String> names = tables.stream()
                .filter(table -> !isSummary(table))
                .map(table -> table.file() + ".csv")
                .toList();
        for (Table<?> table : tables) {
            Table<?> whole = isSummary(table)
                    ? Summary.of(table).add("files", String.join(" ", names)).table()
                    : table;
            files.put(table.file() + ".csv", out -> CsvTables.write(whole, out));
        }
        preview.ifPresent(review -> files.put(
                Announcement.FILE, out -> out.write(Announcement.of(review).getBytes(StandardCharsets.UTF_8))));
        String alert = stamp().alert();
        if (!alert.isEmpty()) {
            files.put(ScenarioNotice.of(name).name(), AtomicFiles.text(ScenarioNotice.text(alert, names)));
        }
    }

    /** Writes it into a folder, all or nothing, and returns the files. */
    public List<Path> write(Path folder, ExportFormat format) {
        if (files(format).containsKey(Leftover.TRADES.name())) {
            Leftover.TRADES.checkReplaceable(folder);
        }
        Map<String, AtomicFiles.Content> files = files(format);
        Supplier<List<Path>> writing = () -> AtomicFiles.write(folder, files);
        for (Leftover leftover : format == ExportFormat.CSV ? leftovers() : List.<Leftover>of()) {
            Supplier<List<Path>> rest = writing;
            writing = files.containsKey(leftover.name()) ? rest : () -> leftover.removedBy(folder, rest);
        }
        return writing.get();
    }

    private List<Leftover> leftovers() {
        return switch (name) {
            case "review" -> List.of(ScenarioNotice.of(name), Leftover.TRADES);
            case "comparison" -> List.of(ScenarioNotice.of(name), Leftover.LEVELS);
            default -> List.of(ScenarioNotice.of(name));
        };
    }

    /** Writes the workbook or the pack under another name. */
    public List<Path> writeAs(Path file, ExportFormat format) {
        return writeOne(file, files(format).values().iterator().next());
    }

    public static List<Path> writeOne(Path file, AtomicFiles.Content content) {
        return AtomicFiles.write(
                Objects.requireNonNullElse(file.getParent(), Path.of(".")),
                Map.of(file.getFileName().toString(), content));
    }

    private Book plainWorkbook() {
        Stamp stamp = stamp();
        return new Book(stamp, tables.stream().map(TableSheet::new).toList());
    }

    private Stamp stamp() {
        return tables.stream()
                .filter(Report::isSummary)
                .findFirst()
                .map(table -> Summary.of(table).stamp())
                .orElse(new Stamp("", ""));
    }

    private static boolean isSummary(Table<?> table) {
        return table.file().equals(Summary.FILE);
    }
}
