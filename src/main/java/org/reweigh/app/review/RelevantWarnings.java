package org.reweigh.app.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.text.CellText;

/**
 * The data warnings that concern one result.
 *
 * @param touching warnings about whole days or files, then about its constituents, largest weight first
 * @param others how many more the workspace has
 */
public record RelevantWarnings(List<Problem> touching, int others) {

    private static final RelevantWarnings NONE = new RelevantWarnings(List.of(), 0);

    public static RelevantWarnings of(List<Problem> warnings, Market market, ProForma proForma) {
        if (warnings.isEmpty()) {
            return NONE;
        }
        Map<Security, Double> weights = new HashMap<>();
        proForma.rows().forEach(row -> weights.put(row.security(), Math.max(row.weight(), row.currentWeight())));
        return of(warnings, market, weights, proForma.review().asOf());
    }

    public static RelevantWarnings of(List<Problem> warnings, Market market, IndexHistory history) {
        if (warnings.isEmpty()) {
            return NONE;
        }
        Map<Security, Double> weights = new HashMap<>();
        history.events().forEach(event -> weights.put(event.change().security(), 0.0));
        history.holdings(history.lastDay()).forEach(holding -> weights.put(holding.security(), holding.weight()));
        return of(warnings, market, weights, history.lastDay());
    }

    /** {@code weights} has every security that the result holds or has held. */
    private static RelevantWarnings of(
            List<Problem> warnings, Market market, Map<Security, Double> weights, int lastDay) {
        Map<String, List<Security>> holders = new HashMap<>();
        for (Security security : weights.keySet()) {
            for (String symbol : security.symbols()) {
                holders.computeIfAbsent(CellText.matchKey(symbol), key -> new ArrayList<>())
                        .add(security);
            }
        }
        record Weighed(Problem warning, double weight) {}
        List<Weighed> touching = new ArrayList<>();
        for (Problem warning : warnings) {
            int day = warning.date() == null ? 0 : market.calendar().onOrAfter(warning.date());
            if (day <= lastDay && warning.symbol().isEmpty()) {
                touching.add(new Weighed(warning, Double.POSITIVE_INFINITY));
            } else if (day <= lastDay) {
                // Prices under BRK/B are missing from a constituent BRK.B, so punctuation is left aside.
                holders.getOrDefault(CellText.matchKey(warning.symbol()), List.of()).stream()
                        .filter(security ->
                                CellText.matchKey(security.symbol(day)).equals(CellText.matchKey(warning.symbol())))
                        .mapToDouble(security -> weights.getOrDefault(security, 0.0))
                        .max()
                        .ifPresent(weight -> touching.add(new Weighed(warning, weight)));
            }
        }
        touching.sort(Comparator.comparingDouble(Weighed::weight).reversed());
        return new RelevantWarnings(
                touching.stream().map(Weighed::warning).toList(), warnings.size() - touching.size());
    }
}
