package org.reweigh.files.export;

import java.util.List;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.files.table.write.OutputTable.Format;

/** The table of a workspace's problems. */
public final class ProblemsReport {
    private ProblemsReport() {}

    public static ReportFiles of(List<Problem> problems) {
        return new ReportFiles(
                "problems",
                List.of(OutputTable.of("problems", "Problems", problems)
                        .text("severity", problem -> EnglishText.id(problem.severity()))
                        .text("check", Problem::check)
                        .text("symbol", Problem::symbol)
                        .with("date", Format.DATE, Problem::date)
                        .text("file", problem -> problem.location().file())
                        .with(
                                "line",
                                Format.GENERAL,
                                problem -> problem.location().line() > 0
                                        ? problem.location().line()
                                        : "")
                        .text("message", Problem::message)
                        .with("impact", Format.GENERAL, Problem::impact)));
    }
}
