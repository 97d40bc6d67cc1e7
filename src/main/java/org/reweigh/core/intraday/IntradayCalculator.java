package org.reweigh.core.intraday;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * Turns a day's trades, given in order of time, into a level for each second. Trades aren't kept, so memory is
 * constant.
 */
public final class IntradayCalculator {
    private static final String CHECK = "trades";
    private static final int MOST_UNKNOWN = 1_000;
    private static final double UNLIKELY_MOVE = 1.8;

    private final IndexAtOpen opening;
    private final Map<String, Integer> places = new HashMap<>();
    private final Set<String> listed = new HashSet<>();
    private final SortedSet<String> unknown = new TreeSet<>();
    private final SortedMap<String, Problem> unlikely = new TreeMap<>();
    private final double[] shares;
    private final double[] prices;
    private final double[] levels = new double[IntradayLevels.LAST_SECOND + 1];
    private final List<double[]> pricesByMinute = new ArrayList<>();
    private final FileLocation file;
    private final LocalTime closingTime;

    /** The constituents that have had their official close. */
    private final BitSet closed = new BitSet();

    private int next;
    private double level = Double.NaN;
    private long accepted;
    private long early;
    private long late;
    private long ofOthers;

    /** Warnings will name {@code file}. */
    public IntradayCalculator(IndexAtOpen opening, FileLocation file) {
        this.opening = opening;
        this.file = file;
        closingTime = opening.closingTime();
        opening.holdings().forEach(holding -> places.put(holding.security().symbol(opening.day()), places.size()));
        opening.market().securities().forEach(security -> listed.add(security.symbol(opening.day())));
        shares = opening.holdings().stream().mapToDouble(Holding::indexShares).toArray();
        prices = opening.holdings().stream().mapToDouble(Holding::price).toArray();
    }

    public void accept(IntradayTrade trade) {
        Integer place = places.get(trade.symbol());
        if (place == null) {
            ofOthers++;
            if (unknown.size() < MOST_UNKNOWN && !listed.contains(trade.symbol())) {
                unknown.add(trade.symbol());
            }
        } else if (trade.isEarly()) {
            early++;
        } else if (trade.isLate(closingTime) || (trade.kind() == IntradayTrade.Kind.TRADE && closed.get(place))) {
            late++;
        } else {
            // A trade counts from the end of the second in which it happened.
            publishUntil((int) -Math.floorDiv(
                    IntradayLevels.OPEN.toNanoOfDay() - trade.time().toNanoOfDay(), 1_000_000_000L));
            checkMove(trade, opening.holdings().get(place).price());
            prices[place] = trade.price();
            // A close from before the open is the previous day's, and ends nothing.
            if (trade.kind() == IntradayTrade.Kind.CLOSE && trade.time().isAfter(IntradayLevels.OPEN)) {
                closed.set(place);
            }
            level = Double.NaN;
            accepted++;
        }
    }

    /** Applies deletion prices, and returns the day's levels. */
    public IntradayLevels finish() {
        publishUntil(IntradayLevels.LAST_SECOND);
        for (int i = 0; i < prices.length; i++) {
            double deletion = opening.holdings().get(i).security().deletionPrice(opening.day());
            prices[i] = Double.isNaN(deletion) ? prices[i] : deletion;
        }
        level = Double.NaN;
        publishUntil(IntradayLevels.LAST_SECOND + 1);
        return new IntradayLevels(
                opening,
                levels,
                pricesByMinute,
                new IntradayLevels.Counts(accepted, early, late, ofOthers),
                warnings());
    }

    /** Fixes the level of every second before this one. */
    private void publishUntil(int second) {
        for (; next < second; next++) {
            if (Double.isNaN(level)) {
                // Summed afresh, since a running sum would drift over millions of trades.
                double value = 0;
                for (int i = 0; i < prices.length; i++) {
                    value += shares[i] * prices[i];
                }
                level = value / opening.divisor();
                if (!Double.isFinite(level)) {
                    throw new ProblemException(
                            CHECK,
                            file,
                            "The market value at " + IntradayLevels.time(next)
                                    + " is too large to calculate. Check the prices before that time.");
                }
            }
            levels[next] = level;
            if (next % 60 == 0) {
                pricesByMinute.add(prices.clone());
            }
        }
    }

    private void checkMove(IntradayTrade trade, double previous) {
        if (trade.price() > previous * UNLIKELY_MOVE || trade.price() < previous / UNLIKELY_MOVE) {
            unlikely.computeIfAbsent(
                    trade.symbol(),
                    symbol -> Problem.warning(
                                    "spike",
                                    file,
                                    "%s is at %s at %s, against an adjusted previous price of %s. The price counts. Check it, and whether a split is missing."
                                            .formatted(
                                                    symbol,
                                                    NumberFormats.price(trade.price()),
                                                    trade.time(),
                                                    NumberFormats.price(previous)))
                            .about(symbol, opening.date()));
        }
    }

    private List<Problem> warnings() {
        List<Problem> warnings = new ArrayList<>();
        if (accepted == 0) {
            warnings.add(
                    Problem.warning(
                            CHECK,
                            file,
                            "No price in it counts, so the level doesn't move. Check its symbols, and that its times are New York's."));
        }
        if (!unknown.isEmpty()) {
            String first = unknown.first();
            warnings.add(Problem.warning(
                    "unknown_symbol",
                    file,
                    "The universe has no "
                            + (unknown.size() < MOST_UNKNOWN
                                    ? EnglishText.andMore(List.copyOf(unknown), 5)
                                    : first + " and many more")
                            + " on " + opening.date() + ", so those rows are ignored."
                            + (unknown.size() == 1 ? opening.market().suggestSymbol(first, opening.day()) : "")));
        }
        warnings.addAll(unlikely.values());
        warnings.addAll(opening.warnings());
        return List.copyOf(warnings);
    }
}
