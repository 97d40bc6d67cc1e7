package org.reweigh.core.market;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.ProblemCollector;

/** Finds which security had a symbol on a given day, by following renames, mergers and deletions. */
final class SymbolOwnerLookup {
    private final Map<String, DatedValues<SecurityRows>> holders = new HashMap<>();
    private final Map<CorporateAction, SecurityRows> displaced = new LinkedHashMap<>();

    /** The renames, mergers and deletions must be sorted. */
    SymbolOwnerLookup(List<CorporateAction> actions, TradingCalendar calendar, ProblemCollector problems) {
        Map<Integer, List<CorporateAction>> byDay = actions.stream()
                .collect(Collectors.groupingBy(
                        action -> calendar.onOrAfter(action.exDate()), TreeMap::new, Collectors.toList()));
        byDay.forEach((day, ofDay) -> {
            rename(
                    day,
                    ofDay.stream()
                            .filter(action -> action.type() == ActionType.RENAME)
                            .toList(),
                    problems);
            end(
                    day,
                    ofDay.stream().filter(action -> action.type().endsListing()).toList(),
                    problems);
        });
    }

    SecurityRows holder(String symbol, int day) {
        return requireNonNull(holdersOf(symbol).at(day));
    }

    /** Splits each symbol's prices among the securities that had the symbol. Call it once, with all prices. */
    void assignPrices(Map<String, PriceSeries> prices) {
        record Ownership(SecurityRows source, PriceSeries prices, int from, int until) {}
        List<Ownership> ownerships = new ArrayList<>();
        prices.forEach((symbol, series) -> {
            DatedValues<SecurityRows> timeline = holdersOf(symbol);
            List<SecurityRows> owners = timeline.values();
            for (int i = 0; i < owners.size(); i++) {
                int until = i + 1 < owners.size() ? timeline.day(i + 1) : SecurityRows.NEVER;
                ownerships.add(new Ownership(owners.get(i), series, timeline.day(i), until));
            }
        });
        ownerships.sort(Comparator.comparingInt(Ownership::from));
        for (Ownership ownership : ownerships) {
            SecurityRows source = ownership.source();
            source.trades = source.trades.followedBy(ownership.prices(), ownership.from(), ownership.until());
        }
    }

    /** All securities, in an order that doesn't depend on the order of rows or on later data. */
    List<SecurityRows> securities() {
        return holders.values().stream()
                .flatMap(timeline -> timeline.values().stream())
                .distinct()
                .sorted(Comparator.comparing((SecurityRows source) -> source.firstSymbol)
                        .thenComparingInt(source -> source.freedOn))
                .toList();
    }

    /** Reports renames to a symbol that was still in use. Call it after rows and prices are assigned. */
    void reportClashes(ProblemCollector problems) {
        displaced.forEach((rename, holder) -> {
            if (holder.exists()) {
                problems.add(rename.error(
                        "rename",
                        ("%s is renamed to %s on %s, but the universe has another security under %2$s then (%s). If that is the"
                                        + " same one, give that row an as_of from the rename on; if not, rename or delete the other first.")
                                .formatted(
                                        rename.symbol(),
                                        rename.otherSymbol(),
                                        rename.exDate(),
                                        holder.rows.get(0).location())));
            }
        });
    }

    private void rename(int day, List<CorporateAction> renames, ProblemCollector problems) {
        Map<CorporateAction, SecurityRows> movers = new LinkedHashMap<>();
        for (CorporateAction rename : renames) {
            SecurityRows mover = holder(rename.symbol(), day - 1);
            if (movers.containsValue(mover)) {
                problems.add(rename.error(
                        "rename", rename.symbol() + " is renamed twice on " + rename.exDate() + ". Keep one row."));
            }
            movers.put(rename, mover);
        }
        renames.forEach(rename -> free(rename.symbol(), day));
        movers.forEach((rename, mover) -> {
            displaced.put(rename, holder(rename.otherSymbol(), day));
            holdersOf(rename.otherSymbol()).set(day, mover);
            mover.symbols.set(day, rename.otherSymbol());
            mover.actions.add(rename);
        });
    }

    private void end(int day, List<CorporateAction> exits, ProblemCollector problems) {
        for (CorporateAction exit : exits) {
            SecurityRows source = holder(exit.symbol(), day);
            CorporateAction other = source.exit;
            if (other != null && other.type() == exit.type()) {
                problems.add(exit.error(
                        "two_values",
                        exit.symbol() + " leaves on " + exit.exDate() + " on other terms at " + other.location()
                                + ". Keep one row."));
            }
            // A vendor may list both the merger and the delisting that follows from it; the merger is first in order.
            source.exit = other == null ? exit : other;
            source.goneDay = day;
            source.actions.add(exit);
        }
        exits.forEach(exit -> free(exit.symbol(), day));
    }

    private void free(String symbol, int day) {
        holdersOf(symbol).set(day, new SecurityRows(symbol, day));
    }

    DatedValues<SecurityRows> holdersOf(String symbol) {
        return holders.computeIfAbsent(symbol, first -> {
            DatedValues<SecurityRows> timeline = new DatedValues<>();
            timeline.set(SecurityRows.START, new SecurityRows(first, SecurityRows.START));
            return timeline;
        });
    }
}
