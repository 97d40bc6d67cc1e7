package org.reweigh.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.core.text.Words;
import org.reweigh.files.export.ExportFormat;
import org.reweigh.files.export.Report;
import picocli.CommandLine.Option;

/** Where a command's files go, and in which form. */
final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 10,
            description = "Write the files into this folder. Without it, only the summary is printed.")
    @Nullable
    Path folder;

    @Option(
            names = "--format",
            paramLabel = "csv|xlsx",
            order = 11,
            description = "CSV files (the default), or one workbook.")
    ExportFormat format = ExportFormat.CSV;

    /** Writes a report if asked to, then prints the summary: a command that fails prints none. */
    void deliver(Workbench workbench, Supplier<Report> report, Terminal terminal, Runnable summary) {
        List<Path> files = folder == null ? List.of() : workbench.exports().write(report.get(), folder, format);
        summary.run();
        if (!files.isEmpty()) {
            terminal.line("");
            terminal.paragraph(
                    "",
                    "Wrote "
                            + Words.and(files.stream()
                                    .map(file -> file.getFileName().toString())
                                    .toList()) + " to " + folder + ".");
        }
    }
}
