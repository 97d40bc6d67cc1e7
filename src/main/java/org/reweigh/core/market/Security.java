package org.reweigh.core.market;

import static java.util.Objects.requireNonNull;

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

/** One security through all its days, under whatever symbols. One that a scenario has changed equals the real one. */
public final class Security {
    private final int id;
    private final Listing listing;
    private final int firstDay;
    private final Description description;
    private final Ledger ledger;
    private final Recall recall = new Recall();

    // Copied from the listing and the ledger: every sort and filter asks for them, and each step through memory counts.
    private final int goneDay;
    private final String lastSymbol;
    private final int lastSymbolFrom;
    private final int settledFrom;
    private final double lastPrice;
    private final double lastShares;

    Security(int id, Listing listing, int firstDay, Description description, Ledger ledger) {
        this.id = id;
        this.listing = listing;
        this.firstDay = firstDay;
        this.description = description;
        this.ledger = ledger;
        goneDay = listing.goneDay;
        int last = listing.symbols.values().size() - 1;
        lastSymbol = listing.symbols.values().get(last);
        lastSymbolFrom = listing.symbols.day(last);
        settledFrom = ledger.settledFrom();
        lastPrice = ledger.price(settledFrom);
        lastShares = ledger.shares(settledFrom);
    }

    Listing listing() {
        return listing;
    }

    Ledger ledger() {
        return ledger;
    }

    /** Its place in {@link Market#securities()}. */
    public int id() {
        return id;
    }

    /** Lower symbols first: the order of every list, and the end of every tie. */
    public static Comparator<Security> bySymbol(int day) {
        return Comparator.comparing((Security security) -> security.symbol(day)).thenComparingInt(Security::id);
    }

    /** Orders by a value, which it takes once for each: unknown values last, and ties to the lower symbol. */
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

    /** The order of {@link #ranked}, for finding a place in it. */
    public static Comparator<Security> ranking(ToDoubleFunction<Security> value, boolean highestFirst, int day) {
        return Comparator.comparingDouble(
                        (Security security) -> rankingKey(value.applyAsDouble(security), highestFirst))
                .thenComparing(bySymbol(day));
    }

    private static double rankingKey(double value, boolean highestFirst) {
        return (highestFirst ? -1 : 1) * Tolerance.forRanking(value);
    }

    public String symbol(int day) {
        return day >= lastSymbolFrom ? lastSymbol : requireNonNull(listing.symbols.at(day));
    }

    /** Every symbol that it has had. */
    public List<String> symbols() {
        return listing.symbols.values();
    }

    public String name(int day) {
        return text("name", day);
    }

    /** What groups share classes. By default it is the first symbol, which a rename doesn't change. */
    public String issuer(int day) {
        String stated = text("issuer", day);
        if (!stated.isEmpty()) {
            return stated;
        }
        return listing.firstSymbol + (listing.freedOn == Listing.START ? "" : " #" + listing.freedOn);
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
        return isGone(day) ? Optional.ofNullable(listing.exit) : Optional.empty();
    }

    /** Whether a universe row of it starts on this day. */
    public boolean isDescribedAnewOn(int day) {
        return description.changesOn(day);
    }

    /** A universe column's value, or empty. */
    public String text(String column, int day) {
        return description.text(column, day);
    }

    /** A numeric universe column's value. Shares outstanding follow the corporate actions. */
    public double number(String column, int day) {
        if (column.equals(ColumnType.SHARES)) {
            return shares(day);
        }
        String text = description.as(ColumnType.FRACTION, column, day);
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    public Optional<LocalDate> date(String column, int day) {
        String text = description.as(ColumnType.DATE, column, day);
        return text.isEmpty() ? Optional.empty() : Optional.of(LocalDate.parse(text));
    }

    public boolean flag(String column, int day) {
        return description.as(ColumnType.YES_NO, column, day).equals("true");
    }

    /** The day's close, else its adjusted previous price. A deletion price replaces the last one. */
    public double price(int day) {
        return day >= settledFrom ? lastPrice : ledger.price(day);
    }

    /** The price that a deletion puts in the place of this day's close, or NaN. */
    public double deletionPrice(int day) {
        return ledger.deletionPrice(day);
    }

    /**
     * Adds what some shares are worth at each {@link #price} from one day up to, but without, another.
     *
     * @param sums one for each day from {@code origin} on
     */
    public void addValue(double shares, int from, int until, double[] sums, int origin) {
        if (shares != 0) {
            ledger.addValue(shares, from, until, sums, origin);
        }
    }

    /** The previous price after the actions of this day's open. */
    public double adjustedPreviousPrice(int day) {
        Adjustment adjustment = adjustmentOn(day);
        return adjustment != null ? adjustment.price() : day > settledFrom ? lastPrice : ledger.priceBefore(day);
    }

    public double shares(int day) {
        return day >= settledFrom ? lastShares : ledger.shares(day);
    }

    public double marketCap(int day) {
        return price(day) * shares(day);
    }

    /** The ordinary cash that goes ex on a day, for each share of the evening before. */
    public double dividend(int day) {
        return ledger.dividend(day);
    }

    /** The days with a {@link #dividend}, in order. */
    public int[] dividendDays() {
        return ledger.dividendDays();
    }

    /** What a day's rights, stock dividends and splits multiply the shares by. */
    public double shareFactor(int day) {
        Adjustment adjustment = adjustmentOn(day);
        return adjustment == null ? 1 : adjustment.shareFactor();
    }

    /** Null unless one of the day's actions is of a kind that adjusts the price. */
    public @Nullable Adjustment adjustmentOn(int day) {
        return day > settledFrom ? null : ledger.adjustmentOn(day);
    }

    /** In order of day. */
    public List<Adjustment> adjustments() {
        return ledger.adjustments();
    }

    /** Those that apply before one day's open, while it is listed. */
    public List<CorporateAction> actionsOn(int day, TradingCalendar calendar) {
        return actions().stream()
                .filter(action -> calendar.onOrAfter(action.exDate()) == day && !isGone(day))
                .toList();
    }

    /** In the order in which they apply. */
    public List<CorporateAction> actions() {
        return Collections.unmodifiableList(listing.actions);
    }

    /** Its universe rows, in order of date. */
    public List<UniverseRow> rows() {
        return Collections.unmodifiableList(listing.rows);
    }

    /**
     * A measure of it at a close, worked out only if it hasn't been lately.
     *
     * @param measure with the day, it must settle the value
     */
    public double recall(Object measure, int day, DoubleSupplier work) {
        return recall.answer(measure, day, work);
    }

    public PriceSeries trades() {
        return listing.trades;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Security security && security.id == id && security.listing.symbols == listing.symbols;
    }

    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return listing.firstSymbol;
    }
}
