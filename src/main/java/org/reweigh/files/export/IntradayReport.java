package org.reweigh.files.export;

import java.util.List;
import java.util.stream.IntStream;
import org.reweigh.core.intraday.IndexAtOpen;
import org.reweigh.core.intraday.IntradayLevels;
import org.reweigh.core.problem.Problem;
import org.reweigh.files.export.tables.SummaryTable;
import org.reweigh.files.table.write.OutputTable;

/** The tables of an index's day. */
public final class IntradayReport {
    private IntradayReport() {}

    public static ReportFiles of(String workspace, String tradesFile, IntradayLevels day, List<Problem> warnings) {
        IndexAtOpen opening = day.opening();
        OutputTable<?> summary = new SummaryTable(workspace, opening.index())
                .add("date", opening.date())
                .add("trades_file", tradesFile)
                .add("previous_price_return", opening.previous().priceReturn())
                .add("divisor", opening.divisor())
                .add("dividend_points", opening.dividendPoints())
                .add("constituents", opening.holdings().size())
                .add("prices_accepted", day.counts().accepted())
                .add("ignored_early", day.counts().early())
                .add("ignored_late", day.counts().late())
                .add("ignored_not_constituent", day.counts().ofOthers())
                .warnings(warnings)
                .table();
        OutputTable<Integer> values = OutputTable.of(
                        "intraday",
                        "Intraday",
                        IntStream.rangeClosed(1, IntradayLevels.LAST_SECOND)
                                .boxed()
                                .toList())
                .text("time", IntradayLevels::time)
                .with("price_return", OutputTable.Format.DECIMAL, day::priceReturn)
                .with("total_return", OutputTable.Format.DECIMAL, day::totalReturn)
                .with("net_total_return", OutputTable.Format.DECIMAL, day::netTotalReturn);
        return new ReportFiles("intraday", List.of(summary, values));
    }
}
