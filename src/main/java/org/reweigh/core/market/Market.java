package org.reweigh.core.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problems;

/** Every security of a workspace. It never changes, and any number of threads may read it. */
public final class Market {
    private final TradingCalendar calendar;
    private final List<Security> securities;
    private final Set<String> columns;
    private final Map<Integer, List<Security>> events;
    private final int lastDay;

    Market(
            TradingCalendar calendar,
            List<Security> securities,
            Set<String> columns,
            Map<Integer, List<Security>> events,
            int lastDay) {
        this.calendar = calendar;
        this.securities = List.copyOf(securities);
        this.columns = Collections.unmodifiableSet(new LinkedHashSet<>(columns));
        this.events = events;
        this.lastDay = lastDay;
    }

    /** Builds the market, and adds what is wrong with its data to the problems. */
    public static Market of(MarketData data, TradingCalendar calendar, Problems problems) {
        return new MarketAssembly(data, calendar, problems).market();
    }

    /** This market with some of its securities replaced by changed ones, whose days of events include the old ones. */
    Market with(Collection<Security> changed) {
        List<Security> all = new ArrayList<>(securities);
        Map<Integer, List<Security>> touched = new HashMap<>();
        for (Security security : changed) {
            all.set(security.id(), security);
            for (int day : security.ledger().eventDays()) {
                List<Security> ofDay =
                        touched.computeIfAbsent(day, key -> new ArrayList<>(events.getOrDefault(key, List.of())));
                int place = Collections.binarySearch(ofDay, security, Comparator.comparingInt(Security::id));
                if (place >= 0) {
                    ofDay.set(place, security);
                } else {
                    ofDay.add(-place - 1, security);
                }
            }
        }
        Map<Integer, List<Security>> allEvents = new HashMap<>(events);
        allEvents.putAll(touched);
        return new Market(calendar, all, columns, allEvents, lastDay);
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

    /** The universe columns that some file has, with {@link MarketData#VOLUME} if there are volumes. */
    public Set<String> columns() {
        return columns;
    }

    /** The last day with a price, or -1 if there are none. */
    public int lastDay() {
        return lastDay;
    }

    /** The securities of which anything but the price may change at this day's open, in order of id. */
    public List<Security> withEventsOn(int day) {
        return Collections.unmodifiableList(events.getOrDefault(day, List.of()));
    }

    /** The security that has this symbol on a day; if none has, the one that is gone and had it last. */
    public Optional<Security> find(String symbol, int day) {
        return securities.stream()
                .filter(security ->
                        security.symbol(day).equals(symbol) && (security.exists(day) || security.isGone(day)))
                .max(Comparator.comparing(security ->
                        security.exit(day).map(CorporateAction::exDate).orElse(LocalDate.MAX)));
    }

    /** A sentence that offers the symbol nearest to an unknown one, or nothing. */
    public String suggestSymbol(String unknown, int day) {
        List<String> symbols = securities.stream()
                .filter(security -> security.exists(day))
                .map(security -> security.symbol(day))
                .toList();
        return Words.nearest(unknown, symbols)
                .map(symbol -> " Did you mean " + symbol + "?")
                .orElse("");
    }
}
