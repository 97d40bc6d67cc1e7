package org.reweigh.api;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import org.reweigh.app.Workbench;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Security;

/**
 * An index from its base date to a last close.
 *
 * @param waived the screens that the workspace lets everyone pass
 * @param levels one for each close, earliest first
 * @param constituents those of the last close, in order of symbol
 * @param warnings what the rules had to assume, then what is probably wrong in its securities' data
 */
public record HistoryResult(
        String index,
        List<String> waived,
        List<LevelRow> levels,
        List<ConstituentRow> constituents,
        List<Finding> warnings) {

    /** Like a row of {@code levels.csv}. */
    public record LevelRow(
            LocalDate date, double priceReturn, double totalReturn, double netTotalReturn, double divisor) {}

    /** Like a row of {@code constituents.csv}. The weight is a fraction. */
    public record ConstituentRow(String symbol, String name, double indexShares, double price, double weight) {}

    static HistoryResult of(Workbench workbench, IndexHistory history) {
        int last = history.lastDay();
        return new HistoryResult(
                history.index().id(),
                List.copyOf(history.index().waived()),
                history.levels().stream()
                        .map(level -> new LevelRow(
                                history.market().date(level.day()),
                                level.priceReturn(),
                                level.totalReturn(),
                                level.netTotalReturn(),
                                level.divisor()))
                        .toList(),
                history.holdings(last).stream()
                        .sorted(Comparator.comparing(Holding::security, Security.bySymbol(last)))
                        .map(holding -> new ConstituentRow(
                                holding.security().symbol(last),
                                holding.security().name(last),
                                holding.indexShares(),
                                holding.price(),
                                holding.weight()))
                        .toList(),
                Finding.of(history.warnings(), workbench.dataWarnings(history).touching()));
    }
}
