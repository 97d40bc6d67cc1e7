package org.reweigh.core.market;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;

/** Turns tables by symbol into securities. */
final class MarketAssembly {
    private final MarketData data;
    private final TradingCalendar calendar;
    private final Problems problems;

    /** The actions that change which security a symbol stands for, in order. */
    private final Set<CorporateAction> moves = new TreeSet<>(CorporateAction.ORDER);

    private final SymbolRegister register;

    MarketAssembly(MarketData data, TradingCalendar calendar, Problems problems) {
        this.data = data;
        this.calendar = calendar;
        this.problems = problems;
        for (ActionList actions : data.actions().values()) {
            for (int row = 0; row < actions.size(); row++) {
                if (movesSymbol(actions.type(row))) {
                    moves.add(actions.get(row));
                }
            }
        }

        register = new SymbolRegister(List.copyOf(moves), calendar, problems);
    }

    private static boolean movesSymbol(ActionType type) {
        return type == ActionType.RENAME || type.endsListing();
    }

    Market market() {
        handOutRows();

        List<Listing> listings = new ArrayList<>();
        for (Listing listing : register.listings()) {
            listing.actions = listing.actions.asApplied(calendar);
            if (listing.exists()) {
                listings.add(listing);
            } else {
                reportUnknown(listing);
            }
        }
        Map<Listing, Ledger> ledgers = ledgers(listings);
        List<Security> securities = new ArrayList<>();

        for (Listing listing : listings) {
            Ledger ledger = requireNonNull(ledgers.get(listing));
            int firstDay = listing.firstDay(calendar);
            Security security = new Security(
                    securities.size(), listing, firstDay, new Description(listing.rows, calendar, problems), ledger);
            securities.add(security);
        }
        int lastDay = data.prices().values().stream()
                .filter(series -> series.size() > 0)
                .mapToInt(series -> series.day(series.size() - 1))
                .max()
                .orElse(-1);
        return new Market(calendar, securities, data.columns(), new EventIndex(securities), lastDay);
    }

    private void handOutRows() {
        data.universe().stream()
                .sorted(Comparator.comparing(row -> Objects.requireNonNullElse(row.asOf(), LocalDate.MIN)))
                .forEach(row -> register.holder(row.symbol(), Listing.dayOf(row, calendar))
                        .rows
                        .add(row));
        data.actions().forEach(this::handOut);

        register.handOut(data.prices());
        register.reportClashes(problems);
    }

    private void handOut(String symbol, ActionList actions) {
        Timeline<Listing> holders = register.holdersOf(symbol);
        if (holders.values().size() == 1) {
            // No action moves this symbol, so all are its one holder's.
            holders.values().get(0).actions = actions;
            return;
        }
        for (int row = 0; row < actions.size(); row++) {
            if (!movesSymbol(actions.type(row))) {
                requireNonNull(holders.at(actions.day(row, calendar))).actions.addFrom(actions, row);
            }
        }
    }

    /** A target is gone before its buyer is, so in order of leaving each ledger has the counts that it needs. */
    private Map<Listing, Ledger> ledgers(List<Listing> listings) {
        Map<Listing, Ledger> ledgers = new HashMap<>();
        Map<Listing, Map<Integer, Double>> issued = new HashMap<>();
        for (Listing listing : listings.stream()
                .sorted(Comparator.comparingInt(each -> each.goneDay))
                .toList()) {
            Ledger ledger = new Ledger(listing, issued.getOrDefault(listing, Map.of()), calendar, problems);
            ledgers.put(listing, ledger);
            CorporateAction exit = listing.mergerForShares();
            if (exit == null) {
                continue;
            }
            double paid = exit.ratio() * ledger.shares(listing.goneDay - 1);
            if (Double.isNaN(paid)) {
                reportUncounted(exit);
            } else {
                issued.computeIfAbsent(register.holder(exit.otherSymbol(), listing.goneDay), buyer -> new HashMap<>())
                        .merge(listing.goneDay, paid, Double::sum);
            }
        }
        return ledgers;
    }

    private void reportUncounted(CorporateAction merger) {
        String message =
                "%s has no share count when %s buys it, so %2$s's shares outstanding don't grow. Add a share_change for %2$s."
                        .formatted(merger.symbol(), merger.otherSymbol());
        problems.add(Problem.warning("uncounted_merger", merger.location(), message)
                .about(merger.otherSymbol(), merger.exDate()));
    }

    private void reportUnknown(Listing listing) {
        String symbol = listing.firstSymbol;
        boolean freed = listing.freedOn != Listing.START;
        Location location = data.firstPrices().getOrDefault(symbol, Location.NOWHERE);
        LocalDate date;
        if (listing.trades.size() > 0) {
            date = calendar.date(listing.trades.firstDay());
            location = freed ? Location.of(location.file()) : location;
        } else if (!listing.actions.isEmpty() && !freed) {
            date = listing.actions.get(0).exDate();
            location = listing.actions.get(0).location();
        } else {
            reportStrayActions(listing);
            return;
        }
        String message = freed
                ? "%s trades again from %s, after its security left or was renamed. These prices are not used: add a universe row if it is a new security."
                : "%s has prices or actions from %s but no universe row, so they are not used. Add a row, or correct the symbol.";
        problems.add(Problem.warning("unknown_symbol", location, message.formatted(symbol, date))
                .about(symbol, date));
    }

    /**
     * Actions under a freed symbol are not used. That is harmless for a security that has left, unless a buyer was to
     * issue shares for it; but a renamed one trades on without them.
     */
    private void reportStrayActions(Listing listing) {
        if (listing.actions.isEmpty()) {
            return;
        }
        Optional<CorporateAction> rename = moves.stream()
                .filter(action ->
                        action.type() == ActionType.RENAME && action.symbol().equals(listing.firstSymbol))
                .filter(action -> calendar.onOrAfter(action.exDate()) == listing.freedOn)
                .findFirst();
        String remedy = rename.map(found -> "it is renamed to %s on %s. From that day on, use %1$s."
                        .formatted(found.otherSymbol(), found.exDate()))
                .orElse("it has already left on " + calendar.date(listing.freedOn) + ". Give the merger that date.");
        listing.actions.stream()
                .filter(action -> rename.isPresent() || (action.type() == ActionType.MERGER && action.ratio() > 0))
                .findFirst()
                .ifPresent(stray -> problems.add(Problem.warning(
                                "unknown_symbol",
                                stray.location(),
                                "%s's %s of %s is not used, because %s"
                                        .formatted(stray.symbol(), Words.id(stray.type()), stray.exDate(), remedy))
                        .about(stray.symbol(), stray.exDate())));
    }
}
