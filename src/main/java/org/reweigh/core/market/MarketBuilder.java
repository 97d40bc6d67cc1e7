package org.reweigh.core.market;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;

/** Builds a {@link Market} from tables keyed by symbol, following renames, mergers and deletions. */
final class MarketBuilder {
    /** For this many trading days after a rename, a merger's row may still name its buyer by the old symbol. */
    private static final int DAYS_OF_OLD_SYMBOL = 250;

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

        owners = new SymbolOwnerLookup(List.copyOf(moves), data, calendar, problems);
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
        return new Market(
                calendar,
                securities,
                data.columns(),
                new SecuritiesByEventDay(securities),
                new SecuritiesBySymbol(securities),
                lastDay);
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
        owners.reportClashes();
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
        Map<SecurityRows, Integer> ids = new HashMap<>();
        all.forEach(source -> ids.put(source, ids.size()));
        for (SecurityRows source : all.stream()
                .sorted(Comparator.comparingInt(each -> each.goneDay))
                .toList()) {
            PriceAndShareTimeline timeline =
                    new PriceAndShareTimeline(source, issued.getOrDefault(source, Map.of()), calendar, problems);
            timelines.put(source, timeline);
            CorporateAction exit = source.mergerForShares();
            SecurityRows buyer = exit == null ? null : buyer(source, exit);
            if (exit == null || buyer == null) {
                continue;
            }
            source.buyerId = requireNonNull(ids.get(buyer));
            double paid = exit.ratio() * timeline.shares(source.goneDay - 1);
            if (Double.isNaN(paid)) {
                reportUncounted(exit, buyer.symbolOn(source.goneDay));
            } else {
                issued.computeIfAbsent(buyer, first -> new HashMap<>()).merge(source.goneDay, paid, Double::sum);
            }
        }
        return timelines;
    }

    /** The security that issues a merger's shares. Null, with a warning, if the row names none that is listed. */
    private @Nullable SecurityRows buyer(SecurityRows target, CorporateAction merger) {
        int day = target.goneDay;
        String symbol = merger.otherSymbol();
        SecurityRows named = owners.holder(symbol, day);
        boolean freed = named.freedOn != SecurityRows.START;
        if (named.exists() && (!freed || named.firstDay(calendar) <= day)) {
            return named;
        }
        SecurityRows former = freed ? owners.holder(symbol, named.freedOn - 1) : named;
        boolean renamed = former.exists() && former.goneDay > day && day - named.freedOn <= DAYS_OF_OLD_SYMBOL;
        if (renamed && named.freedOn == day) {
            return former;
        }
        String finding;
        if (renamed) {
            finding = "was renamed on %s, so the shares are added to %s's. If that is the buyer, write %2$s."
                    .formatted(calendar.date(named.freedOn), former.symbolOn(day));
        } else if (former.exists() && former.goneDay <= day) {
            finding =
                    "leaves on %s, so nobody's shares grow. Name the security that issues them, with its ratio, or correct the date."
                            .formatted(calendar.date(former.goneDay));
        } else {
            finding =
                    "is not in the universe then, so nobody's shares grow. Use the buyer's symbol of that day; for a buyer outside the universe, leave out the ratio.";
        }
        problems.add(Problem.warning(
                        "unknown_buyer",
                        merger.location().inColumn("other_symbol"),
                        "%s is bought on %s by %s, which %s"
                                .formatted(merger.symbol(), merger.exDate(), symbol, finding))
                .about(target.symbolOn(day), merger.exDate()));
        return renamed ? former : null;
    }

    private void reportUncounted(CorporateAction merger, String buyer) {
        String message =
                "%s has no share count when %s buys it, so %2$s's shares outstanding don't grow. Add a share_change for %2$s."
                        .formatted(merger.symbol(), buyer);
        problems.add(
                Problem.warning("uncounted_merger", merger.location(), message).about(buyer, merger.exDate()));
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
            reportStrayRows(source);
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
     * Rows under a freed symbol are not used. That is harmless for a security that has left, unless a buyer was to issue shares for it; but a
     * renamed one trades on without them.
     */
    private void reportStrayRows(SecurityRows source) {
        if (source.freedOn == SecurityRows.START || (source.actions.isEmpty() && source.rows.isEmpty())) {
            return;
        }
        LocalDate freed = calendar.date(source.freedOn);
        SecurityRows former = owners.holder(source.firstSymbol, source.freedOn - 1);
        String symbol = former.symbolOn(source.freedOn);
        if (symbol.equals(source.firstSymbol) || former.goneDay == source.freedOn) {
            source.actions.stream()
                    .filter(action -> action.type() == ActionType.MERGER && action.ratio() > 0)
                    .findFirst()
                    .ifPresent(stray -> problems.add(Problem.warning(
                                    "unknown_symbol",
                                    stray.location(),
                                    "%s's merger of %s is not used, because it has already left on %s. Give the merger that date, in one row."
                                            .formatted(stray.symbol(), stray.exDate(), freed))
                            .about(symbol, stray.exDate())));
            return;
        }
        source.actions.stream()
                .findFirst()
                .ifPresent(stray -> problems.add(SymbolOwnerLookup.unusedAfterRename(stray, symbol, freed)));
        source.rows.stream()
                .filter(row -> !FilePrecedence.isInferred(row.location().file()))
                .findFirst()
                .ifPresent(row -> problems.add(Problem.warning(
                                "unknown_symbol",
                                row.location(),
                                "%s's universe row of %s is not used, because it is renamed to %s on %s. From that day on, use %3$s."
                                        .formatted(row.symbol(), row.asOf(), symbol, freed))
                        .about(symbol, row.asOf())));
    }
}
