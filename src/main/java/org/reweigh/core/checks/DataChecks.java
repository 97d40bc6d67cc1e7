package org.reweigh.core.checks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.NumberFormats;

/**
 * Runs the checks that need a whole market. The other two, {@code unknown_symbol} and {@code closed_day}, concern rows
 * that never reach it, so they are raised where those rows are dropped.
 */
public final class DataChecks {
    /** The check of an import's finding that rules out a {@code missing_split}. It is no warning itself. */
    public static final String TRUE_MOVE = "true_move";

    private static final int STALE_DAYS = 10;

    /** A longer run of days without prices is reported as one gap in the data, not as separate closures. */
    private static final int LONGEST_CLOSURE = 5;

    private final Market market;
    private final BitSet priced;
    private final FileLocation prices;
    private final List<Problem> found = new ArrayList<>();

    private DataChecks(Market market, BitSet priced, FileLocation prices) {
        this.market = market;
        this.priced = priced;
        this.prices = prices;
    }

    /**
     * The warnings, by check, date and symbol.
     *
     * @param priced the days on which any symbol has a price
     * @param prices where the prices are
     * @param needsVolumes whether any rule book reads volumes
     */
    public static List<Problem> run(Market market, BitSet priced, FileLocation prices, boolean needsVolumes) {
        DataChecks checks = new DataChecks(market, priced, prices);
        checks.emptyDays();
        PriceCoverageChecks coverage = new PriceCoverageChecks(market, prices, checks.found);
        MergerChecks mergers = new MergerChecks(market, checks.found);
        ShareCountChecks shares = new ShareCountChecks(market, mergers, checks.found);
        for (Security security : market.securities()) {
            PriceChecks moves = new PriceChecks(market, security, prices, checks.found);
            moves.run();
            shares.run(security, moves.doubtfulSplits());
            RepeatedActionCheck.run(security, checks.found);
            if (coverage.run(security, needsVolumes)) {
                checks.stale(security);
            }
        }
        mergers.run();
        coverage.thinDays(priced);
        new UnitChecks(market, checks.found).run();
        new ScreenerCountChecks(market, checks.found).run();
        checks.found.sort(Comparator.comparing(
                        (Problem problem) -> DataCheckKind.of(problem).orElseThrow())
                .thenComparing(problem -> Objects.requireNonNullElse(problem.date(), LocalDate.MIN))
                .thenComparing(Problem::symbol));
        return List.copyOf(checks.found);
    }

    /** The weekday calendar counts the exchange's holidays, on which no prices are to be expected. */
    private boolean isHoliday(LocalDate date) {
        return market.calendar().kind() == TradingCalendar.Kind.WEEKDAYS && TradingCalendar.isNasdaqHoliday(date);
    }

    private void emptyDays() {
        for (int day = priced.nextClearBit(Math.max(0, priced.nextSetBit(0))); day < priced.length(); ) {
            int end = priced.nextSetBit(day);
            if (end - day > LONGEST_CLOSURE) {
                found.add(DataCheckKind.EMPTY_DAY.warning(
                        prices,
                        "",
                        market.date(day),
                        "There are no prices at all on the %s trading days from %s to %s, so the levels stand still. Add their prices."
                                .formatted(NumberFormats.count(end - day), market.date(day), market.date(end - 1))));
            } else {
                IntStream.range(day, end)
                        .mapToObj(market::date)
                        .filter(date -> !isHoliday(date))
                        .forEach(
                                date -> found.add(
                                        DataCheckKind.EMPTY_DAY.warning(
                                                prices,
                                                "",
                                                date,
                                                "There are no prices at all on " + date
                                                        + ", a trading day. Add its prices or, if the market was closed, add it to the holidays.")));
            }
            day = priced.nextClearBit(end);
        }
    }

    /** Whether a day is one of a run of empty days that is too long to be a closure. */
    public static boolean isInLongGap(BitSet priced, int day) {
        return priced.nextSetBit(day) - priced.previousSetBit(day) - 1 > LONGEST_CLOSURE;
    }

    private void stale(Security security) {
        PriceSeries trades = security.prices();
        int last = trades.size() - 1;
        if (last < 0) {
            return;
        }
        for (int row = trades.day(last) - trades.firstDay() - last >= STALE_DAYS ? 0 : last; row <= last; row++) {
            int first = trades.day(row) + 1;
            int end = row < last ? trades.day(row + 1) : market.lastDay() + 1;
            if (end - first < STALE_DAYS) {
                continue;
            }
            end = Math.min(
                    end,
                    security.exit(end)
                            .map(exit -> market.calendar().onOrAfter(exit.exDate()))
                            .orElse(end));
            // Days without any prices are reported by the empty-day check instead.
            if (end > first
                    && security.exists(end - 1)
                    && priced.get(first, end).cardinality() >= STALE_DAYS) {
                String remedy = row == last && !security.isGone(end)
                        ? "If it has left the market, add a delete or a merger."
                        : "If it did trade, add its prices.";
                found.add(DataCheckKind.STALE.warning(
                        prices,
                        security.symbol(first),
                        market.date(first),
                        "%s has no trade on the %s trading days from %s to %s, and is carried at %s. %s"
                                .formatted(
                                        security.symbol(first),
                                        NumberFormats.count(end - first),
                                        market.date(first),
                                        market.date(end - 1),
                                        NumberFormats.price(trades.close(row)),
                                        remedy)));
            }
        }
    }
}
