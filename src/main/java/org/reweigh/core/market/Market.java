package org.reweigh.core.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.text.SpellingSuggestions;

/** Every security of a workspace. Immutable and thread-safe. */
public final class Market {
    private final TradingCalendar calendar;
    private final List<Security> securities;
    private final Set<String> columns;
    private final SecuritiesByEventDay events;
    private final SecuritiesBySymbol symbols;
    private final int lastDay;

    Market(
            TradingCalendar calendar,
            List<Security> securities,
            Set<String> columns,
            SecuritiesByEventDay events,
            SecuritiesBySymbol symbols,
            int lastDay) {
        this.calendar = calendar;
        this.securities = List.copyOf(securities);
        this.columns = Collections.unmodifiableSet(new LinkedHashSet<>(columns));
        this.events = events;
        this.symbols = symbols;
        this.lastDay = lastDay;
    }

    /** Builds the market, and adds what is wrong with its data to the problems. */
    public static Market of(MarketTables data, TradingCalendar calendar, ProblemCollector problems) {
        return new MarketBuilder(data, calendar, problems).build();
    }

    /** This market with some of its securities replaced by changed ones. */
    Market with(Collection<Security> changed, Set<String> allColumns) {
        List<Security> all = new ArrayList<>(securities);
        boolean sameDays = true;
        for (Security security : changed) {
            Security real = all.set(security.id(), security);
            sameDays &= Arrays.equals(
                    real.timeline().eventDays(), security.timeline().eventDays());
        }
        return new Market(
                calendar, all, allColumns, sameDays ? events : new SecuritiesByEventDay(all), symbols, lastDay);
    }

    /** This market with other versions of all its securities, whose events it isn't asked for. */
    Market withSecurities(List<Security> all, int lastPriceDay) {
        return new Market(calendar, all, columns, events, symbols, lastPriceDay);
    }

    public TradingCalendar calendar() {
        return calendar;
    }

    public LocalDate date(int day) {
        return calendar.date(day);
    }

    public List<Security> securities() {
        return securities;
    }

    /** The universe columns that some file has, with {@link MarketTables#VOLUME} if there are volumes. */
    public Set<String> columns() {
        return columns;
    }

    /** The last day with a price, or -1 if there are none. */
    public int lastDay() {
        return lastDay;
    }

    /** The securities with a non-price event at this day's open, in order of id. */
    public List<Security> withEventsOn(int day) {
        int[] ids = events.on(day);
        Security[] due = new Security[ids.length];
        for (int i = 0; i < ids.length; i++) {
            due[i] = securities.get(ids[i]);
        }
        return Arrays.asList(due);
    }

    /** The securities that have ever had a symbol like this one, in order of id: BRK/B is like BRK.B. */
    public Stream<Security> withSymbolLike(String symbol) {
        return symbols.idsLike(symbol).stream().map(securities::get);
    }

    /** The security with this symbol on a day, or else the delisted one that had it last. */
    public Optional<Security> find(String symbol, int day) {
        return withSymbolLike(symbol)
                .filter(security ->
                        security.symbol(day).equals(symbol) && (security.exists(day) || security.isGone(day)))
                .max(Comparator.comparing(security ->
                        security.exit(day).map(CorporateAction::exDate).orElse(LocalDate.MAX)));
    }

    /** The security that issues shares for one that is bought, if it is in this market. */
    public Optional<Security> buyerOf(Security target) {
        int id = target.source().buyerId;
        return id < 0 ? Optional.empty() : Optional.of(securities.get(id));
    }

    /** A "Did you mean" sentence for an unknown symbol, or an empty string. */
    public String suggestSymbol(String unknown, int day) {
        for (Security security : securities) {
            if (security.exists(day)
                    && !security.symbol(day).equals(unknown)
                    && security.symbols().contains(unknown)) {
                return " Did you mean " + security.symbol(day) + ", which is " + unknown + "'s symbol on " + date(day)
                        + "?";
            }
        }
        List<String> symbols = securities.stream()
                .filter(security -> security.exists(day))
                .map(security -> security.symbol(day))
                .toList();
        return SpellingSuggestions.nearest(unknown, symbols)
                .map(symbol -> " Did you mean " + symbol + "?")
                .orElse("");
    }
}
