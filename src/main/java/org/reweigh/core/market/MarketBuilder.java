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
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.text.EnglishText;

/** Builds a {@link Market} from tables keyed by symbol, following renames, mergers and deletions. */
final class MarketBuilder {
    private final MarketTables data;
    private final TradingCalendar calendar;
    private final ProblemCollector problems;

    /** The renames, mergers and deletions, sorted. These change which security a symbol means. */
    private final Set<CorporateAction> moves = new TreeSet<>(CorporateAction.ORDER);

    private final SymbolOwnerLookup owners;

    MarketBuilder(MarketTables data, TradingCalendar calendar, ProblemCollector problems) {
        this.data = data;
        this.calendar = calendar;
        this.problems = problems;
        for (CorporateActionList actions : data.actions().values()) {
            for (int row = 0; row < actions.size(); row++) {
                if (movesSymbol(actions.type(row))) {
                    moves.add(actions.get(row));
                }
            }
        }

        owners = new SymbolOwnerLookup(List.copyOf(moves), calendar, problems);
    }

    private static boolean movesSymbol(ActionType type) {
        return type == ActionType.RENAME || type.endsListing();
    }

    Market build() {
        assignRows();

        List<SecurityRows> all = new ArrayList<>();
        for (SecurityRows source : owners.securities()) {
            source.actions = source.actions.sortedWithoutRepeats(calendar);
            if (source.exists()) {
                all.add(source);
            } else {
                reportUnknown(source);
            }
        }
        Map<SecurityRows, PriceAndShareTimeline> timelines = timelines(all);
        List<Security> securities = new ArrayList<>();

        for (SecurityRows source : all) {
            PriceAndShareTimeline timeline = requireNonNull(timelines.get(source));
            int firstDay = source.firstDay(calendar);
            Security security = new Security(
                    securities.size(),
                    source,
                    firstDay,
                    new UniverseTimeline(source.rows, calendar, problems),
                    timeline);
            securities.add(security);
        }
        // Prices that belong to no security must not move the last day, unless there are no others yet.
        int lastDay = lastDayOf(securities.stream().map(Security::prices))
                .orElseGet(() -> lastDayOf(data.prices().values().stream()).orElse(-1));
        return new Market(calendar, securities, data.columns(), new SecuritiesByEventDay(securities), lastDay);
    }

    private static OptionalInt lastDayOf(Stream<PriceSeries> prices) {
        return prices.filter(series -> series.size() > 0)
                .mapToInt(series -> series.day(series.size() - 1))
                .max();
    }

    private void assignRows() {
        data.universe().stream()
                .sorted(Comparator.comparing(row -> Objects.requireNonNullElse(row.asOf(), LocalDate.MIN)))
                .forEach(row -> owners.holder(row.symbol(), SecurityRows.dayOf(row, calendar))
                        .rows
                        .add(row));
        data.actions().forEach(this::assignActions);

        owners.assignPrices(data.prices());
        owners.reportClashes(problems);
    }

    private void assignActions(String symbol, CorporateActionList actions) {
        DatedValues<SecurityRows> holders = owners.holdersOf(symbol);
        if (holders.values().size() == 1) {
            // The symbol never changes owner, so all its actions belong to one security.
            holders.values().get(0).actions = actions;
            return;
        }
        for (int row = 0; row < actions.size(); row++) {
            if (!movesSymbol(actions.type(row))) {
                requireNonNull(holders.at(actions.day(row, calendar))).actions.addFrom(actions, row);
            }
        }
    }

    /**
     * Builds timelines in order of delisting, so that a merger's target has its share count before its buyer needs it.
     */
    private Map<SecurityRows, PriceAndShareTimeline> timelines(List<SecurityRows> all) {
        Map<SecurityRows, PriceAndShareTimeline> timelines = new HashMap<>();
        Map<SecurityRows, Map<Integer, Double>> issued = new HashMap<>();
        for (SecurityRows source : all.stream()
                .sorted(Comparator.comparingInt(each -> each.goneDay))
                .toList()) {
            PriceAndShareTimeline timeline =
                    new PriceAndShareTimeline(source, issued.getOrDefault(source, Map.of()), calendar, problems);
            timelines.put(source, timeline);
            CorporateAction exit = source.mergerForShares();
            if (exit == null) {
                continue;
            }
            double paid = exit.ratio() * timeline.shares(source.goneDay - 1);
            if (Double.isNaN(paid)) {
                reportUncounted(exit);
            } else {
                issued.computeIfAbsent(owners.holder(exit.otherSymbol(), source.goneDay), buyer -> new HashMap<>())
                        .merge(source.goneDay, paid, Double::sum);
            }
        }
        return timelines;
    }

    private void reportUncounted(CorporateAction merger) {
        String message =
                "%s has no share count when %s buys it, so %2$s's shares outstanding don't grow. Add a share_change for %2$s."
                        .formatted(merger.symbol(), merger.otherSymbol());
        problems.add(Problem.warning("uncounted_merger", merger.location(), message)
                .about(merger.otherSymbol(), merger.exDate()));
    }

    private void reportUnknown(SecurityRows source) {
        String symbol = source.firstSymbol;
        boolean freed = source.freedOn != SecurityRows.START;
        FileLocation location = data.firstPrices().getOrDefault(symbol, FileLocation.NOWHERE);
        LocalDate date;
        if (source.trades.size() > 0) {
            date = calendar.date(source.trades.firstDay());
            location = freed ? FileLocation.of(location.file()) : location;
        } else if (!source.actions.isEmpty() && !freed) {
            date = source.actions.get(0).exDate();
            location = source.actions.get(0).location();
        } else {
            reportStrayActions(source);
            return;
        }
        String message = freed
                ? "%s trades again from %s, after its security left or was renamed. These prices are not used: add a universe row if it is a new security."
                : "%s has prices or actions from %s but no universe row, so they are not used. Add a row, or correct the symbol.";
        Problem warning = Problem.warning("unknown_symbol", location, message.formatted(symbol, date))
                .about(symbol, date);
        problems.add(moves.stream()
                .filter(move -> !freed
                        && move.type() == ActionType.RENAME
                        && move.otherSymbol().equals(symbol))
                .findFirst()
                .map(rename -> warning.reworded(
                                warning.location(),
                                "%s has prices or actions from %s, but %s is renamed to it only on %s, so the earlier ones are not used. Put those under %3$s; an import does that, if the rename is in the workspace first."
                                        .formatted(symbol, date, rename.symbol(), rename.exDate()))
                        .about(rename.symbol(), date))
                .orElse(warning));
    }

    /**
     * Actions under a freed symbol are not used. That is harmless for a security that has left, unless a buyer was to
     * issue shares for it; but a renamed one trades on without them.
     */
    private void reportStrayActions(SecurityRows source) {
        if (source.actions.isEmpty()) {
            return;
        }
        Optional<CorporateAction> rename = moves.stream()
                .filter(action ->
                        action.type() == ActionType.RENAME && action.symbol().equals(source.firstSymbol))
                .filter(action -> calendar.onOrAfter(action.exDate()) == source.freedOn)
                .findFirst();
        String remedy = rename.map(found -> "it is renamed to %s on %s. From that day on, use %1$s."
                        .formatted(found.otherSymbol(), found.exDate()))
                .orElse("it has already left on " + calendar.date(source.freedOn) + ". Give the merger that date.");
        source.actions.stream()
                .filter(action -> rename.isPresent() || (action.type() == ActionType.MERGER && action.ratio() > 0))
                .findFirst()
                .ifPresent(stray -> problems.add(Problem.warning(
                                "unknown_symbol",
                                stray.location(),
                                "%s's %s of %s is not used, because %s"
                                        .formatted(
                                                stray.symbol(), EnglishText.id(stray.type()), stray.exDate(), remedy))
                        .about(stray.symbol(), stray.exDate())));
    }
}
