package org.reweigh.core.market;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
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
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.text.EnglishText;

/** Finds which security had a symbol on a given day, by following renames, mergers and deletions. */
final class SymbolOwnerLookup {
    private final Map<String, DatedValues<SecurityRows>> holders = new HashMap<>();
    private final Map<CorporateAction, SecurityRows> displaced = new LinkedHashMap<>();

    private final MarketTables data;
    private final TradingCalendar calendar;
    private final ProblemCollector problems;

    /** The renames, mergers and deletions must be sorted. */
    SymbolOwnerLookup(
            List<CorporateAction> actions, MarketTables data, TradingCalendar calendar, ProblemCollector problems) {
        this.data = data;
        this.calendar = calendar;
        this.problems = problems;
        Map<Integer, List<CorporateAction>> byDay = actions.stream()
                .collect(Collectors.groupingBy(
                        action -> calendar.onOrAfter(action.exDate()), TreeMap::new, Collectors.toList()));
        byDay.forEach((day, ofDay) -> {
            rename(
                    day,
                    ofDay.stream()
                            .filter(action -> action.type() == ActionType.RENAME)
                            .toList());
            end(
                    day,
                    ofDay.stream().filter(action -> action.type().endsListing()).toList());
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
    void reportClashes() {
        displaced.forEach((rename, holder) -> {
            if (holder.exists() && holder.exit == null) {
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

    private void rename(int day, List<CorporateAction> renames) {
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

    private void end(int day, List<CorporateAction> exits) {
        List<SecurityRows> leavers = new ArrayList<>();
        for (CorporateAction exit : exits) {
            SecurityRows source = leaver(exit, day, exits);
            CorporateAction other = source.exit;
            if (source.freedOn == day) {
                problems.add(
                        unusedAfterRename(exit, holder(exit.symbol(), day - 1).symbolOn(day), exit.exDate()));
            } else if (exit.otherSymbol().equals(exit.symbol())
                    && exit.type() == ActionType.MERGER
                    && source == holder(exit.symbol(), day)) {
                problems.error(
                        "bad_cell",
                        exit.location().inColumn("other_symbol"),
                        "Found \"" + exit.symbol()
                                + "\"; expected a symbol other than its own, unless the buyer is renamed to it that day.");
            } else if (other == null || other.type() != exit.type()) {
                // A vendor may list both the merger and the delisting that follows from it.
                source.exit = other == null || exit.type() == ActionType.MERGER ? exit : other;
                source.goneDay = day;
                source.actions.add(exit);
                leavers.add(source);
            } else if (!hasSameTerms(exit, other, day)) {
                problems.add(exit.error(
                        "two_values",
                        exit.symbol() + " leaves on " + exit.exDate() + " on other terms at " + other.location()
                                + ". Keep one row."));
            }
        }
        for (SecurityRows source : leavers) {
            if (holder(source.symbolOn(day), day) == source) {
                free(source.symbolOn(day), day);
            }
        }
    }

    /**
     * The security that a merger or a deletion ends. A row uses the symbols after its day's renames, except where it can only
     * mean those before them.
     */
    private SecurityRows leaver(CorporateAction exit, int day, List<CorporateAction> exits) {
        SecurityRows before = holder(exit.symbol(), day - 1);
        SecurityRows after = holder(exit.symbol(), day);
        String newSymbol = before.symbolOn(day);
        if (newSymbol.equals(exit.symbol())) {
            // If another security takes its symbol today, this exit is what makes room.
            return before == after || wasListed(before, day) ? before : after;
        }
        if (exit.type() != ActionType.MERGER) {
            // Vendors also list the end of a renamed security's old symbol as a deletion.
            return after;
        }
        SecurityRows buyer = holderByEitherSymbol(exit.otherSymbol(), day);
        if (after.freedOn != day) {
            return buyer == after ? before : after;
        }
        boolean repeated = exits.stream()
                .anyMatch(other ->
                        other.type() == ActionType.MERGER && other.symbol().equals(newSymbol));
        return buyer == before || repeated ? after : before;
    }

    /** The holder of a symbol on a day or, if that day has freed the symbol, its holder until then. */
    private SecurityRows holderByEitherSymbol(String symbol, int day) {
        SecurityRows holder = holder(symbol, day);
        return holder.freedOn == day ? holder(symbol, day - 1) : holder;
    }

    /** Like {@link SecurityRows#exists}, for the days before one, and before rows and prices are assigned. */
    private boolean wasListed(SecurityRows source, int day) {
        PriceSeries prices = data.prices().getOrDefault(source.firstSymbol, PriceSeries.EMPTY);
        boolean traded = prices.rowOnOrBefore(day - 1) > prices.rowOnOrBefore(source.freedOn - 1);
        return source.symbols.values().size() > 1
                || ((traded || source.freedOn == SecurityRows.START)
                        && data.universe().stream()
                                .filter(row -> row.symbol().equals(source.firstSymbol))
                                .mapToInt(row -> SecurityRows.dayOf(row, calendar))
                                .anyMatch(from -> from >= source.freedOn && from < day));
    }

    private boolean hasSameTerms(CorporateAction one, CorporateAction other, int day) {
        return Double.compare(one.ratio(), other.ratio()) == 0
                && Double.compare(one.price(), other.price()) == 0
                && holderByEitherSymbol(one.otherSymbol(), day) == holderByEitherSymbol(other.otherSymbol(), day);
    }

    /** The warning for an action under a symbol that a rename has freed. */
    static Problem unusedAfterRename(CorporateAction stray, String newSymbol, LocalDate renamed) {
        String message = "%s's %s of %s is not used, because it is renamed to %s on %s. From that day on, use %4$s."
                .formatted(stray.symbol(), EnglishText.id(stray.type()), stray.exDate(), newSymbol, renamed);
        return Problem.warning("unknown_symbol", stray.location(), message).about(newSymbol, stray.exDate());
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
