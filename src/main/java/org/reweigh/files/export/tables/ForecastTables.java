package org.reweigh.files.export.tables;

import java.util.Map;
import java.util.function.BiFunction;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.index.Decision;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.table.write.OutputTable;

/** The tables of a review's watch list, trades and decisions. */
public final class ForecastTables {
    private ForecastTables() {}

    public static OutputTable<WatchList.Row> watchList(ReviewPreview preview) {
        return watchList(preview, (row, number) -> number);
    }

    /** {@code measured} turns a number in a row's unit into a cell. */
    public static OutputTable<WatchList.Row> watchList(
            ReviewPreview preview, BiFunction<WatchList.Row, Double, Object> measured) {
        Review review = preview.review();
        return OutputTable.of("watchlist", "Watch list", preview.watchList().rows())
                .text("symbol", row -> review.symbol(row.security()))
                .text("screen", WatchList.Row::screen)
                .with("value", OutputTable.Format.DECIMAL, row -> measured.apply(row, row.value()))
                .with("threshold", OutputTable.Format.DECIMAL, row -> measured.apply(row, row.threshold()))
                .with("margin", OutputTable.Format.WEIGHT, WatchList.Row::margin)
                .with("flip_price", OutputTable.Format.DECIMAL, WatchList.Row::flipPrice)
                .with(
                        "price_date",
                        OutputTable.Format.DATE,
                        row -> preview.date(preview.watchList().day()))
                .with("close", OutputTable.Format.DECIMAL, WatchList.Row::close)
                .text("outcome", row -> EnglishText.id(review.outcome(row.security())))
                .text("measure", row -> row.measure().label())
                .text("name", row -> review.name(row.security()));
    }

    public static OutputTable<FundTrades.Trade> trades(Review review, FundTrades trades) {
        return OutputTable.of("trades", "Trades", trades.rows())
                .text("symbol", trade -> review.symbol(trade.security()))
                .with("value", OutputTable.Format.WHOLE, FundTrades.Trade::value)
                .with("shares", OutputTable.Format.WHOLE, FundTrades.Trade::shares)
                .with("days_of_volume", OutputTable.Format.DECIMAL, FundTrades.Trade::daysOfVolume)
                .with("price", OutputTable.Format.DECIMAL, trade -> trade.row().price())
                .with("traded_value", OutputTable.Format.WHOLE, FundTrades.Trade::tradedValue)
                .text("change", trade -> EnglishText.id(trade.row().move()))
                .text("name", trade -> review.name(trade.security()));
    }

    /** The committee's decisions, in order of symbol. */
    public static OutputTable<Map.Entry<Security, Decision>> decisions(Review review) {
        return OutputTable.of(
                        "decisions",
                        "Decisions",
                        review.decisions().entrySet().stream()
                                .sorted(Map.Entry.comparingByKey(Security.bySymbol(review.asOf())))
                                .toList())
                .text("symbol", entry -> review.symbol(entry.getKey()))
                .text("name", entry -> review.name(entry.getKey()))
                .text("decision", entry -> EnglishText.id(entry.getValue().kind()))
                .text("by", entry -> entry.getValue().by())
                .text("reason", entry -> entry.getValue().reason());
    }
}
