package org.reweigh.files.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.export.labels.DocumentStamp;
import org.reweigh.files.export.pack.CommitteePackWriter;
import org.reweigh.files.export.tables.SummaryTable;
import org.reweigh.files.export.workbook.ReviewWorkbook;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookWriter;
import org.reweigh.files.table.write.CsvWriter;
import org.reweigh.files.table.write.OutputTable;

/**
 * The tables of one result, ready to be written in any format.
 *
 * @param name the workbook's file name, without the extension
 * @param preview present for a review, which also has a live workbook, a committee pack and an announcement
 */
public record Report(String name, List<OutputTable<?>> tables, Optional<ReviewPreview> preview) {
    public Report(String name, List<OutputTable<?>> tables) {
        this(name, tables, Optional.empty());
    }

    /** With a summary that names the scenario, or says that there is none. */
    public Report withScenario(String scenario, List<String> changes) {
        return new Report(
                name,
                tables.stream()
                        .<OutputTable<?>>map(table -> isSummary(table)
                                ? SummaryTable.of(table)
                                        .scenario(scenario, changes)
                                        .table()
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
            case PDF -> files.put(name + ".pdf", out -> CommitteePackWriter.write(preview.orElseThrow(), out));
        }
        return files;
    }

    /** The summary lists its own tables, since the folder may also hold another command's. */
    private void addCsv(Map<String, AtomicFiles.Content> files) {
        List<String> names = tables.stream()
                .filter(table -> !isSummary(table))
                .map(table -> table.file() + ".csv")
                .toList();
        for (OutputTable<?> table : tables) {
            OutputTable<?> whole = isSummary(table)
                    ? SummaryTable.of(table)
                            .add("files", String.join(" ", names))
                            .table()
                    : table;
            files.put(table.file() + ".csv", out -> CsvWriter.write(whole, out));
        }
        preview.ifPresent(review -> files.put(
                AnnouncementText.FILE,
                out -> out.write(AnnouncementText.of(review).getBytes(StandardCharsets.UTF_8))));
        String alert = stamp().alert();
        if (!alert.isEmpty()) {
            files.put(ScenarioNoticeFile.of(name).name(), AtomicFiles.text(ScenarioNoticeFile.text(alert, names)));
        }
    }

    /** Writes it into a folder, all or nothing, and returns the files. */
    public List<Path> write(Path folder, ExportFormat format) {
        if (files(format).containsKey(OptionalExportFile.TRADES.name())) {
            OptionalExportFile.TRADES.checkReplaceable(folder);
        }
        Map<String, AtomicFiles.Content> files = files(format);
        Supplier<List<Path>> writing = () -> AtomicFiles.write(folder, files);
        for (OptionalExportFile optional :
                format == ExportFormat.CSV ? optionalFiles() : List.<OptionalExportFile>of()) {
            Supplier<List<Path>> rest = writing;
            writing = files.containsKey(optional.name()) ? rest : () -> optional.removeStaleDuring(folder, rest);
        }
        return writing.get();
    }

    private List<OptionalExportFile> optionalFiles() {
        return switch (name) {
            case "review" -> List.of(ScenarioNoticeFile.of(name), OptionalExportFile.TRADES);
            case "comparison" -> List.of(ScenarioNoticeFile.of(name), OptionalExportFile.LEVELS);
            default -> List.of(ScenarioNoticeFile.of(name));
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

    private WorkbookWriter plainWorkbook() {
        DocumentStamp stamp = stamp();
        return new WorkbookWriter(stamp, tables.stream().map(TableSheet::new).toList());
    }

    private DocumentStamp stamp() {
        return tables.stream()
                .filter(Report::isSummary)
                .findFirst()
                .map(table -> SummaryTable.of(table).stamp())
                .orElse(new DocumentStamp("", ""));
    }

    private static boolean isSummary(OutputTable<?> table) {
        return table.file().equals(SummaryTable.FILE);
    }
}
