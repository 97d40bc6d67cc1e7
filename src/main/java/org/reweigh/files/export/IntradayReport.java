package org.reweigh.files.export;

import java.util.List;
import java.util.stream.IntStream;
import org.reweigh.core.history.Intraday;
import org.reweigh.core.history.Opening;
import org.reweigh.core.work.Problem;
import org.reweigh.files.table.Table;

/** The tables of an index's day. */
public final class IntradayReport {
    private IntradayReport() {}

    public static Report of(String workspace, String tradesFile, Intraday day, List<Problem> warnings) {
        Opening opening = day.opening();
        Table<?> summary = new Summary(workspace, opening.index())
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
        Table<Integer> values = Table.of(
                        "intraday",
                        "Intraday",
                        IntStream.rangeClosed(1, Intraday.LAST_SECOND).boxed().toList())
                .text("time", Intraday::time)
                .with("price_return", Table.Format.DECIMAL, day::priceReturn)
                .with("total_return", Table.Format.DECIMAL, day::totalReturn)
                .with("net_total_return", Table.Format.DECIMAL, day::netTotalReturn);
        return new Report("intraday", List.of(summary, values));
    }
}
