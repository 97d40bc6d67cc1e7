package org.reweigh.core.comparison;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.review.Review;

/** Finds the securities that a file's symbols mean, although the file may be of another day than the review. */
final class OutsideSymbolLookup {
    private OutsideSymbolLookup() {}

    /**
     * The security of each symbol that has one. The file's own day decides; then the as-of close, the effective date, and the day whose
     * symbols fit best. That last one stands in for a date that the file doesn't state.
     */
    static Map<String, Security> securities(Review review, Set<String> symbols, Optional<LocalDate> date) {
        Market market = review.market();
        Optional<Integer> stated = date.map(market.calendar()::onOrBefore);
        int fitting = bestFittingDay(market, symbols, stated.orElse(review.asOf()));
        Map<String, Security> found = new HashMap<>();
        for (int day : List.of(
                stated.orElse(fitting), review.asOf(), review.scheduled().effectiveDay(), fitting)) {
            Map<String, List<Security>> byBareSymbol = market.securities().stream()
                    .filter(security -> security.exists(day))
                    .collect(Collectors.groupingBy(security -> bare(security.symbol(day))));
            for (String symbol : symbols) {
                List<Security> alike = byBareSymbol.getOrDefault(bare(symbol), List.of());
                List<Security> unclaimed = alike.stream()
                        .filter(security -> !symbols.contains(security.symbol(day)))
                        .toList();
                alike.stream()
                        .filter(security -> security.symbol(day).equals(symbol))
                        .findFirst()
                        .or(() -> unclaimed.size() == 1 ? Optional.of(unclaimed.get(0)) : Optional.empty())
                        .ifPresent(security -> found.putIfAbsent(symbol, security));
            }
        }
        return found;
    }

    /** The day on which most of the symbols were listed; of several, the nearest to {@code likely}. */
    private static int bestFittingDay(Market market, Set<String> symbols, int likely) {
        Set<String> wanted = symbols.stream().map(OutsideSymbolLookup::bare).collect(Collectors.toSet());
        List<Security> changing = new ArrayList<>();
        Set<Integer> days = new TreeSet<>(Set.of(likely));
        for (Security security : market.securities()) {
            boolean changes = security.symbols().size() > 1 || security.isGone(likely);
            if (changes && security.symbols().stream().anyMatch(symbol -> wanted.contains(bare(symbol)))) {
                changing.add(security);
                security.actions().stream()
                        .filter(action -> action.type() == ActionType.RENAME
                                || action.type().endsListing())
                        .map(action -> market.calendar().onOrAfter(action.exDate()))
                        .forEach(day -> days.addAll(List.of(day - 1, day)));
            }
        }
        // A symbol that a listed security has had all along is no reason to look at another day.
        market.securities().stream()
                .filter(security -> security.symbols().size() == 1 && security.exists(likely))
                .forEach(security -> wanted.remove(bare(security.symbol(likely))));
        return Collections.max(
                days,
                Comparator.comparingLong((Integer day) -> changing.stream()
                                .filter(security -> security.exists(day) && wanted.contains(bare(security.symbol(day))))
                                .count())
                        .thenComparingInt(day -> -Math.abs(day - likely)));
    }

    /** Vendors write BRK.B, BRK/B and BRKB. */
    private static String bare(String symbol) {
        return symbol.replace(".", "").replace("/", "").replace("-", "");
    }
}
