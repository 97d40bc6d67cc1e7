package org.reweigh.cli.option;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.app.export.Report;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --out} and {@code --format} options. */
public final class OutputOptions {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 10,
            description = "Write the files into this folder. Without it, only the summary is printed.")
    @Nullable
    Path folder;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    ExportFormat format = ExportFormat.CSV;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 11,
            description =
                    "csv (the default); xlsx for one workbook; or, of a review only, committee for the committee's workbook, or pdf for its pack.")
    void setFormat(String typed) {
        CommandSpec spec = requireNonNull(command);
        List<ExportFormat> offered = Stream.of(ExportFormat.values())
                .filter(each -> !each.isOnlyForReviews() || spec.name().equals("review"))
                .toList();
        format = offered.stream()
                .filter(each -> each.name().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(),
                        (typed.equalsIgnoreCase("pdf")
                                        ? "Only a review has a PDF, its committee pack."
                                        : typed.equalsIgnoreCase("committee")
                                                ? "Only a review has a committee workbook."
                                                : "There is no format " + typed + ".")
                                + " With " + spec.name() + ", --format is "
                                + EnglishText.or(
                                        offered.stream().map(EnglishText::id).toList()) + "."));
    }

    /** Writes the report if {@code --out} is given, then prints the summary, so a failed write prints none. */
    public void writeAndPrint(Workbench workbench, Supplier<Report> report, Terminal terminal, Runnable summary) {
        List<Path> files =
                folder == null ? List.of() : new ReportExporter(workbench).write(report.get(), folder, format);
        summary.run();
        printWritten(files, terminal);
    }

    /** Writes the problems of a workspace that gives no result, if {@code --out} is given. */
    public void writeProblems(Path workspace, List<Problem> problems, Terminal terminal) {
        printWritten(
                folder == null ? List.of() : ReportExporter.writeProblems(workspace, problems, folder, format),
                terminal);
    }

    private void printWritten(List<Path> files, Terminal terminal) {
        if (!files.isEmpty()) {
            terminal.line("");
            terminal.paragraph(
                    "",
                    "Wrote "
                            + EnglishText.and(files.stream()
                                    .map(file -> file.getFileName().toString())
                                    .toList()) + " to " + folder + ".");
        }
    }
}
