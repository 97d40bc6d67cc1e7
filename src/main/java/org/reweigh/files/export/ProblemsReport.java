package org.reweigh.files.export;

import java.util.List;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.files.table.Table;
import org.reweigh.files.table.Table.Format;

/** The table of a workspace's problems. */
public final class ProblemsReport {
    private ProblemsReport() {}

    public static Report of(List<Problem> problems) {
        return new Report(
                "problems",
                List.of(Table.of("problems", "Problems", problems)
                        .text("severity", problem -> Words.id(problem.severity()))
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
                        .text("message", Problem::message)));
    }
}
