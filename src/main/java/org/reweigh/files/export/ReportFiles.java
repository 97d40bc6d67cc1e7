package org.reweigh.files.export;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.export.labels.DocumentStamp;
import org.reweigh.files.export.pack.CommitteePackWriter;
import org.reweigh.files.export.tables.SummaryTable;
import org.reweigh.files.export.workbook.PlainWorkbook;
import org.reweigh.files.export.workbook.ReviewWorkbook;
import org.reweigh.files.export.workbook.committee.CommitteeWorkbook;
import org.reweigh.files.export.xlsx.WorkbookWriter;
import org.reweigh.files.table.write.CsvWriter;
import org.reweigh.files.table.write.OutputTable;

/**
 * The tables of one result, and the files that they make in each format.
 *
 * @param name the workbook's file name, without the extension
 * @param preview present for a review, which also has a live workbook, a committee pack and an announcement
 */
public record ReportFiles(String name, List<OutputTable<?>> tables, Optional<ReviewPreview> preview) {
    public ReportFiles(String name, List<OutputTable<?>> tables) {
        this(name, tables, Optional.empty());
    }

    /** With a summary that names the scenario, or says that there is none. */
    public ReportFiles withScenario(String scenario, List<String> changes) {
        return new ReportFiles(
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

    /** The workbook, by its file name. Like the other files, it is built only when it is written. */
    public Map<String, AtomicFiles.Content> workbook() {
        return Map.of(
                name + ".xlsx",
                out -> preview.map(ReviewWorkbook::of)
                        .orElseGet(this::plainWorkbook)
                        .write(out));
    }

    /** A review's workbook for its committee, by its file name. */
    public Map<String, AtomicFiles.Content> committeeWorkbook() {
        return Map.of(
                "committee.xlsx",
                out -> CommitteeWorkbook.of(preview.orElseThrow()).write(out));
    }

    /** A review's committee pack, by its file name. */
    public Map<String, AtomicFiles.Content> pack() {
        return Map.of(name + ".pdf", out -> CommitteePackWriter.write(preview.orElseThrow(), out));
    }

    /** The CSV files, by name. The summary lists them, since the folder may also hold another command's. */
    public Map<String, AtomicFiles.Content> csv() {
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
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
        return files;
    }

    /** Writes the CSV files, all or nothing, and deletes an earlier export's optional files that this one lacks. */
    public List<Path> writeCsv(Path folder) {
        Map<String, AtomicFiles.Content> files = csv();
        Stream.of(OptionalExportFile.TRADES, OptionalExportFile.SCORECARD)
                .filter(optional -> files.containsKey(optional.name()))
                .forEach(optional -> optional.checkReplaceable(folder));
        Supplier<List<Path>> writing = () -> AtomicFiles.write(folder, files);
        for (OptionalExportFile optional : optionalFiles()) {
            Supplier<List<Path>> rest = writing;
            writing = files.containsKey(optional.name()) ? rest : () -> optional.removeStaleDuring(folder, rest);
        }
        return writing.get();
    }

    private List<OptionalExportFile> optionalFiles() {
        return switch (name) {
            case "review" -> List.of(ScenarioNoticeFile.of(name), OptionalExportFile.TRADES);
            case "history" -> List.of(ScenarioNoticeFile.of(name), OptionalExportFile.NOTICES);
            case "comparison" ->
                List.of(
                        ScenarioNoticeFile.of(name),
                        OptionalExportFile.LEVELS,
                        OptionalExportFile.SCORECARD,
                        OptionalExportFile.WEIGHTS,
                        OptionalExportFile.ONLY_LEVELS);
            default -> List.of(ScenarioNoticeFile.of(name));
        };
    }

    private WorkbookWriter plainWorkbook() {
        return PlainWorkbook.of(stamp(), tables);
    }

    private DocumentStamp stamp() {
        return tables.stream()
                .filter(ReportFiles::isSummary)
                .findFirst()
                .map(table -> SummaryTable.of(table).stamp())
                .orElse(DocumentStamp.NONE);
    }

    private static boolean isSummary(OutputTable<?> table) {
        return table.file().equals(SummaryTable.FILE);
    }
}
