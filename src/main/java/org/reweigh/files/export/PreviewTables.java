package org.reweigh.files.export;

import java.util.Map;
import java.util.function.BiFunction;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.Trades;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.WatchList;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Table;

/** The tables that look ahead from a review: who is near a line, and what a fund trades. */
final class PreviewTables {
    private PreviewTables() {}

    static Table<WatchList.Row> watchList(Preview preview) {
        return watchList(preview, (row, number) -> number);
    }

    /** Takes what makes a cell of a number in a row's unit. */
    static Table<WatchList.Row> watchList(Preview preview, BiFunction<WatchList.Row, Double, Object> measured) {
        Review review = preview.review();
        return Table.of("watchlist", "Watch list", preview.watchList().rows())
                .text("symbol", row -> review.symbol(row.security()))
                .text("screen", WatchList.Row::screen)
                .with("value", Table.Format.DECIMAL, row -> measured.apply(row, row.value()))
                .with("threshold", Table.Format.DECIMAL, row -> measured.apply(row, row.threshold()))
                .with("margin", Table.Format.WEIGHT, WatchList.Row::margin)
                .with("flip_price", Table.Format.DECIMAL, WatchList.Row::flipPrice)
                .with(
                        "price_date",
                        Table.Format.DATE,
                        row -> preview.date(preview.watchList().day()))
                .with("close", Table.Format.DECIMAL, WatchList.Row::close)
                .text("outcome", row -> Words.id(review.outcome(row.security())))
                .text("measure", row -> row.measure().label())
                .text("name", row -> review.name(row.security()));
    }

    static Table<Trades.Trade> trades(Review review, Trades trades) {
        return Table.of("trades", "Trades", trades.rows())
                .text("symbol", trade -> review.symbol(trade.security()))
                .with("value", Table.Format.WHOLE, Trades.Trade::value)
                .with("shares", Table.Format.WHOLE, Trades.Trade::shares)
                .with("days_of_volume", Table.Format.DECIMAL, Trades.Trade::daysOfVolume)
                .with("price", Table.Format.DECIMAL, trade -> trade.row().price())
                .with("traded_value", Table.Format.WHOLE, Trades.Trade::tradedValue)
                .text("change", trade -> Words.id(trade.row().move()))
                .text("name", trade -> review.name(trade.security()));
    }

    /** The committee's decisions, in order of symbol. */
    static Table<Map.Entry<Security, Decision>> decisions(Review review) {
        return Table.of(
                        "decisions",
                        "Decisions",
                        review.decisions().entrySet().stream()
                                .sorted(Map.Entry.comparingByKey(Security.bySymbol(review.asOf())))
                                .toList())
                .text("symbol", entry -> review.symbol(entry.getKey()))
                .text("name", entry -> review.name(entry.getKey()))
                .text("decision", entry -> Words.id(entry.getValue().kind()))
                .text("by", entry -> entry.getValue().by())
                .text("reason", entry -> entry.getValue().reason());
    }
}
