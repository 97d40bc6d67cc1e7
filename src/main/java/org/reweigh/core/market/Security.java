package org.reweigh.core.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.actions.PriceAdjustment;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.text.CellText;

/** One security over its whole life, across renames. A scenario's changed copy is {@code equals} to the original. */
public final class Security {
    private final int id;
    private final SecurityRows source;
    private final int firstDay;
    private final UniverseTimeline universe;
    private final PriceAndShareTimeline timeline;
    private final MeasureCache measureCache = new MeasureCache();

    // Copied into fields because every sort and filter reads them, and following references would miss the CPU cache.
    private final PriceSeries trades;
    private final int goneDay;
    private final String lastSymbol;
    private final int lastSymbolFrom;
    private final int lastChangeDay;
    private final double lastPrice;
    private final double lastShares;

    Security(int id, SecurityRows source, int firstDay, UniverseTimeline universe, PriceAndShareTimeline timeline) {
        this.id = id;
        this.source = source;
        this.firstDay = firstDay;
        this.universe = universe;
        this.timeline = timeline;
        trades = source.trades;
        goneDay = source.goneDay;
        int last = source.symbols.values().size() - 1;
        lastSymbol = source.symbols.values().get(last);
        lastSymbolFrom = source.symbols.day(last);
        lastChangeDay = timeline.lastChangeDay();
        lastPrice = timeline.price(lastChangeDay);
        lastShares = timeline.shares(lastChangeDay);
    }

    /** Another with trades that differ only after its last event, and end with a close on a day. It is only for reading prices and measures. */
    Security(Security other, PriceSeries trades, int lastChangeDay, double lastPrice) {
        id = other.id;
        source = other.source;
        firstDay = other.firstDay;
        universe = other.universe;
        timeline = other.timeline;
        this.trades = trades;
        goneDay = other.goneDay;
        lastSymbol = other.lastSymbol;
        lastSymbolFrom = other.lastSymbolFrom;
        this.lastChangeDay = lastChangeDay;
        this.lastPrice = lastPrice;
        lastShares = other.lastShares;
    }

    SecurityRows source() {
        return source;
    }

    PriceAndShareTimeline timeline() {
        return timeline;
    }

    UniverseTimeline universe() {
        return universe;
    }

    /** Its index in {@link Market#securities()}. */
    public int id() {
        return id;
    }

    /** Alphabetical order of symbol: the default order of lists, and the last tie-break of rankings. */
    public static Comparator<Security> bySymbol(int day) {
        return Comparator.comparing((Security security) -> security.symbol(day)).thenComparingInt(Security::id);
    }

    /** Sorts by a value, calculated once per security. Unknown values come last, and the lower symbol wins a tie. */
    public static List<Security> ranked(
            List<Security> securities, ToDoubleFunction<Security> value, boolean highestFirst, int day) {
        record Keyed(double key, Security security) {}
        List<Keyed> keyed = new ArrayList<>(securities.size());
        for (Security security : securities) {
            keyed.add(new Keyed(rankingKey(value.applyAsDouble(security), highestFirst), security));
        }
        Comparator<Security> ties = bySymbol(day);
        keyed.sort((a, b) -> {
            int order = Double.compare(a.key, b.key);
            return order != 0 ? order : ties.compare(a.security, b.security);
        });
        return keyed.stream().map(Keyed::security).toList();
    }

    /** The order of {@link #ranked} as a comparator, for binary search. */
    public static Comparator<Security> ranking(ToDoubleFunction<Security> value, boolean highestFirst, int day) {
        return Comparator.comparingDouble(
                        (Security security) -> rankingKey(value.applyAsDouble(security), highestFirst))
                .thenComparing(bySymbol(day));
    }

    private static double rankingKey(double value, boolean highestFirst) {
        return (highestFirst ? -1 : 1) * Tolerance.forRanking(value);
    }

    public String symbol(int day) {
        return day >= lastSymbolFrom ? lastSymbol : source.symbolOn(day);
    }

    /** Every symbol that it has had. */
    public List<String> symbols() {
        return source.symbols.values();
    }

    public String name(int day) {
        return text("name", day);
    }

    /** The key that groups share classes: the issuer, whatever its letter case and spacing. */
    public String issuerKey(int day) {
        String stated = text("issuer", day);
        return stated.isEmpty() ? issuer(day) : CellText.groupKey(stated);
    }

    /** The issuer as it is spelled. It defaults to the first symbol, so a rename doesn't change it. */
    public String issuer(int day) {
        String stated = text("issuer", day);
        if (!stated.isEmpty()) {
            return stated;
        }
        return source.freedOn == SecurityRows.START ? source.firstSymbol : source.firstSymbol + " #" + source.freedOn;
    }

    /** Whether it has a universe row by this day and isn't gone. */
    public boolean exists(int day) {
        return day >= firstDay && !isGone(day);
    }

    public boolean isGone(int day) {
        return day >= goneDay;
    }

    /** The merger or deletion that has ended it by this day. */
    public Optional<CorporateAction> exit(int day) {
        return isGone(day) ? Optional.ofNullable(source.exit) : Optional.empty();
    }

    /** Whether a universe row of it starts on this day. */
    public boolean hasUniverseRowOn(int day) {
        return universe.changesOn(day);
    }

    /** A universe column's value, or empty. */
    public String text(String column, int day) {
        return universe.text(column, day);
    }

    /** A numeric universe column's value. Shares outstanding follow the corporate actions. */
    public double number(String column, int day) {
        return column.equals(UniverseColumnType.SHARES) ? shares(day) : universe.number(column, day);
    }

    public Optional<LocalDate> date(String column, int day) {
        String text = universe.textAs(UniverseColumnType.DATE, column, day);
        return text.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(text));
    }

    public boolean flag(String column, int day) {
        return universe.textAs(UniverseColumnType.YES_NO, column, day).equals("true");
    }

    /** The day's close, else its adjusted previous price. A deletion price replaces the last one. */
    public double price(int day) {
        return day >= lastChangeDay ? lastPrice : timeline.price(trades, day);
    }

    /** The deletion price that replaces this day's close, or NaN. */
    public double deletionPrice(int day) {
        return timeline.deletionPrice(day);
    }

    /**
     * Adds shares × {@link #price} to {@code sums} for each day from {@code from} to before {@code until}.
     *
     * @param sums indexed by day minus {@code origin}
     */
    public void addValue(double shares, int from, int until, double[] sums, int origin) {
        if (shares != 0) {
            timeline.addValue(shares, from, until, sums, origin);
        }
    }

    /** The previous price after the actions of this day's open. */
    public double adjustedPreviousPrice(int day) {
        PriceAdjustment adjustment = adjustmentOn(day);
        return adjustment != null ? adjustment.price() : day > lastChangeDay ? lastPrice : timeline.priceBefore(day);
    }

    public double shares(int day) {
        return day >= lastChangeDay ? lastShares : timeline.shares(day);
    }

    public double marketCap(int day) {
        return price(day) * shares(day);
    }

    /** The ordinary cash that goes ex on a day, for each share of the evening before. */
    public double dividend(int day) {
        return timeline.dividend(day);
    }

    /** The days with a {@link #dividend}, in order. */
    public int[] dividendDays() {
        return timeline.dividendDays();
    }

    /** What a day's rights, stock dividends and splits multiply the shares by. */
    public double shareFactor(int day) {
        PriceAdjustment adjustment = adjustmentOn(day);
        return adjustment == null ? 1 : adjustment.shareFactor();
    }

    /** The product of the share factors after one day, up to another. */
    public double shareFactor(int after, int until) {
        return after >= until
                ? 1
                : adjustments().stream()
                        .filter(adjustment -> adjustment.day() > after && adjustment.day() <= until)
                        .mapToDouble(PriceAdjustment::shareFactor)
                        .reduce(1, (one, other) -> one * other);
    }

    /** Whether the screener's count has a note on a day. */
    public boolean hasNote(SharesNote note, int day) {
        return note.is(text(UniverseColumnType.SHARES_NOTE, day));
    }

    /** Null unless one of the day's actions is of a kind that adjusts the price. */
    public @Nullable PriceAdjustment adjustmentOn(int day) {
        return day > lastChangeDay ? null : timeline.adjustmentOn(day);
    }

    /** In order of day. */
    public List<PriceAdjustment> adjustments() {
        return timeline.adjustments();
    }

    /** The actions that apply before a day's open; none once it is delisted. */
    public List<CorporateAction> actionsOn(int day, TradingCalendar calendar) {
        return actions().stream()
                .filter(action -> calendar.onOrAfter(action.exDate()) == day && !isGone(day))
                .toList();
    }

    /** Whether a share change applies before a day's open. Unlike {@link #actionsOn}, it creates no objects. */
    public boolean hasShareChangeOn(int day, TradingCalendar calendar) {
        CorporateActionList all = source.actions;
        for (int row = 0; row < all.size(); row++) {
            if (all.type(row) == ActionType.SHARE_CHANGE && all.day(row, calendar) == day) {
                return !isGone(day);
            }
        }
        return false;
    }

    /** In the order in which they apply. */
    public List<CorporateAction> actions() {
        return Collections.unmodifiableList(source.actions);
    }

    /** Whether an action is within some calendar days of the one before it, in the order of {@link #actions}. */
    public boolean followsClosely(int action, int days) {
        return source.actions.epochDay(action) - source.actions.epochDay(action - 1) <= days
                && source.actions.type(action) != ActionType.SHARE_CHANGE;
    }

    /** Its universe rows, in order of date. */
    public List<UniverseRow> universeRows() {
        return Collections.unmodifiableList(source.rows);
    }

    /**
     * Returns a measure from the cache, or calculates and caches it.
     *
     * @param measure the cache key, which together with the day must determine the value
     */
    public double cachedMeasure(Object measure, int day, DoubleSupplier work) {
        return measureCache.get(measure, day, work);
    }

    public PriceSeries prices() {
        return trades;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Security security && security.id == id && security.source.symbols == source.symbols;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return source.firstSymbol;
    }
}
