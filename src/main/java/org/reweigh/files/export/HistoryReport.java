package org.reweigh.files.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.history.IndexNotices;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.export.tables.SummaryTable;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.files.table.write.OutputTable.Format;

/** The tables of an index's history. */
public final class HistoryReport {
    private HistoryReport() {}

    public static ReportFiles of(String workspace, IndexHistory history) {
        Market market = history.market();
        OutputTable<?> summary = new SummaryTable(workspace, history.indexAsRun())
                .add("base_date", market.date(history.baseDay()))
                .add("last_date", market.date(history.lastDay()))
                .add("withholding_rate", history.index().withholdingRate())
                .warnings(history.warnings())
                .table();
        List<OutputTable<?>> tables = new ArrayList<>(
                List.of(summary, levels(history), events(history), constituents(history), reviews(history)));
        if (IndexNotices.areGiven(history.indexAsRun())) {
            tables.add(OutputTable.of("notices", "Notices", history.notices())
                    .text("check", Problem::check)
                    .text("symbol", Problem::symbol)
                    .with("date", Format.DATE, Problem::date)
                    .text("message", Problem::message));
        }
        return new ReportFiles("history", List.copyOf(tables));
    }

    private static OutputTable<?> levels(IndexHistory history) {
        return OutputTable.of("levels", "Levels", history.levels())
                .with("date", Format.DATE, level -> history.market().date(level.day()))
                .with("price_return", Format.DECIMAL, IndexLevel::priceReturn)
                .with("total_return", Format.DECIMAL, IndexLevel::totalReturn)
                .with("net_total_return", Format.DECIMAL, IndexLevel::netTotalReturn)
                .with("divisor", Format.DECIMAL, IndexLevel::divisor)
                .with("market_value", Format.WHOLE, IndexLevel::marketValue)
                .with("constituents", Format.WHOLE, IndexLevel::constituents);
    }

    private static OutputTable<?> events(IndexHistory history) {
        Map<BasketChange.Cause, String> causes = new EnumMap<>(BasketChange.Cause.class);
        Stream.of(BasketChange.Cause.values()).forEach(cause -> causes.put(cause, EnglishText.id(cause)));
        return OutputTable.of("events", "Events", history.events())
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

    private static OutputTable<?> constituents(IndexHistory history) {
        int day = history.lastDay();
        List<Holding> holdings = history.holdings(day).stream()
                .sorted(Comparator.comparing(Holding::security, Security.bySymbol(day)))
                .toList();
        return OutputTable.of("constituents", "Constituents", holdings)
                .text("symbol", holding -> holding.security().symbol(day))
                .with("index_shares", Format.WHOLE, Holding::indexShares)
                .with("price", Format.DECIMAL, Holding::price)
                .with("weight", Format.WEIGHT, Holding::weight)
                .text("name", holding -> holding.security().name(day));
    }

    private static OutputTable<?> reviews(IndexHistory history) {
        return OutputTable.of("reviews", "Reviews", history.reviews())
                .text("review", review -> review.dates().name())
                .with(
                        "effective_date",
                        Format.DATE,
                        review -> history.market().date(review.dates().effectiveDay()))
                .text("status", review -> EnglishText.id(review.status()))
                .with(
                        "version",
                        Format.WHOLE,
                        review -> review.version() == 0 ? Double.NaN : (Object) review.version());
    }
}
