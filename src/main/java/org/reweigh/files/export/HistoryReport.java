package org.reweigh.files.export;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reweigh.core.basket.Change;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.History;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.Level;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Table;
import org.reweigh.files.table.Table.Format;

/** The tables of an index's history. */
public final class HistoryReport {
    private HistoryReport() {}

    public static Report of(String workspace, History history) {
        Market market = history.market();
        Table<?> summary = new Summary(workspace, history.indexAsRun())
                .add("base_date", market.date(history.baseDay()))
                .add("last_date", market.date(history.lastDay()))
                .add("withholding_rate", history.index().withholdingRate())
                .warnings(history.warnings())
                .table();
        return new Report("history", List.of(summary, levels(history), events(history), constituents(history)));
    }

    private static Table<?> levels(History history) {
        return Table.of("levels", "Levels", history.levels())
                .with("date", Format.DATE, level -> history.market().date(level.day()))
                .with("price_return", Format.DECIMAL, Level::priceReturn)
                .with("total_return", Format.DECIMAL, Level::totalReturn)
                .with("net_total_return", Format.DECIMAL, Level::netTotalReturn)
                .with("divisor", Format.DECIMAL, Level::divisor)
                .with("market_value", Format.WHOLE, Level::marketValue)
                .with("constituents", Format.WHOLE, Level::constituents);
    }

    private static Table<?> events(History history) {
        Map<Change.Cause, String> causes = new EnumMap<>(Change.Cause.class);
        Stream.of(Change.Cause.values()).forEach(cause -> causes.put(cause, Words.id(cause)));
        return Table.of("events", "Events", history.events())
                .with(
                        "date",
                        Format.DATE,
                        event -> history.market().date(event.change().day()))
                .text("symbol", event -> event.change().security().symbol(history.lastDay()))
                .text(
                        "change",
                        event -> event.change().adds() ? "add" : event.change().removes() ? "delete" : "adjust")
                .text("cause", event -> causes.get(event.change().cause()))
                .text("detail", event -> event.change().detail())
                .with(
                        "index_shares_before",
                        Format.WHOLE,
                        event -> event.change().sharesBefore())
                .with(
                        "index_shares_after",
                        Format.WHOLE,
                        event -> event.change().sharesAfter())
                .with("price_before", Format.DECIMAL, event -> event.change().priceBefore())
                .with("price_after", Format.DECIMAL, event -> event.change().priceAfter())
                .with("divisor_before", Format.DECIMAL, IndexEvent::divisorBefore)
                .with("divisor_after", Format.DECIMAL, IndexEvent::divisorAfter)
                .text(
                        "symbol_then",
                        event -> event.change().security().symbol(event.change().day()));
    }

    private static Table<?> constituents(History history) {
        int day = history.lastDay();
        List<Holding> holdings = history.holdings(day).stream()
                .sorted(Comparator.comparing(Holding::security, Security.bySymbol(day)))
                .toList();
        return Table.of("constituents", "Constituents", holdings)
                .text("symbol", holding -> holding.security().symbol(day))
                .with("index_shares", Format.WHOLE, Holding::indexShares)
                .with("price", Format.DECIMAL, Holding::price)
                .with("weight", Format.WEIGHT, Holding::weight)
                .text("name", holding -> holding.security().name(day));
    }
}
