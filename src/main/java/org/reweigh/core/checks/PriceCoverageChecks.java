package org.reweigh.core.checks;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.NumberFormats;

/** Warns of prices that cover less than they seem to: weekly bars, closes without volumes, and days with few closes. */
final class PriceCoverageChecks {
    /** Among fewer securities, half may well not trade on a day. */
    private static final int LEAST_SECURITIES = 8;

    private final Market market;
    private final FileLocation prices;
    private final List<Problem> found;

    /** For each day, how many more closes it has than the day before, and how many securities leave at its open. */
    private final int[] changes;

    private final int[] exits;

    PriceCoverageChecks(Market market, FileLocation prices, List<Problem> found) {
        this.market = market;
        this.prices = prices;
        this.found = found;
        changes = new int[market.lastDay() + 2];
        exits = new int[changes.length];
    }

    /** Checks one security and counts its closes. Returns whether they are daily ones. */
    boolean run(Security security, boolean needsVolumes) {
        PriceSeries trades = security.prices();
        int last = trades.size() - 1;
        if (last < 0) {
            return true;
        }
        count(trades, 0, last);
        if (security.isGone(trades.day(last) + 1)) {
            exits[trades.day(last) + 1]++;
        }
        int first = trades.firstDay();
        String symbol = security.symbol(first);
        if (needsVolumes
                && last > 0
                && trades.volume(last) == 0
                && IntStream.range(0, last).allMatch(row -> trades.volume(row) == 0)) {
            found.add(
                    DataCheckKind.NO_VOLUME.warning(
                            prices,
                            symbol,
                            market.date(first),
                            symbol
                                    + " has closes but no volumes, so the screens take it for never traded. Import its prices with their volumes."));
        }
        boolean sparse = trades.day(last) - first >= 4 * last
                && BarSpacing.isWeeklyOrMonthly(IntStream.rangeClosed(0, last)
                        .mapToObj(row -> market.date(trades.day(row)))
                        .toList());
        if (sparse) {
            found.add(
                    DataCheckKind.WEEKLY_PRICES.warning(
                            prices,
                            symbol,
                            market.date(first),
                            symbol
                                    + " has one close for each week or month. Such a bar has its last close under its first date, so levels would look ahead. Download daily prices."));
        }
        return !sparse;
    }

    private void count(PriceSeries trades, int from, int to) {
        if (trades.day(to) - trades.day(from) == to - from) {
            changes[trades.day(from)]++;
            changes[trades.day(to) + 1]--;
        } else {
            count(trades, from, (from + to) / 2);
            count(trades, (from + to) / 2 + 1, to);
        }
    }

    /** Warns of each day with under half the closes of the last day that had any. Call it after every security. */
    void thinDays(BitSet priced) {
        int closes = 0;
        int expected = 0;
        for (int day = 0; day <= market.lastDay(); day++) {
            closes += changes[day];
            expected -= exits[day];
            if (priced.get(day)) {
                if (2 * closes < expected && (expected >= LEAST_SECURITIES || closes == 0)) {
                    found.add(DataCheckKind.THIN_DAY.warning(
                            prices,
                            "",
                            market.date(day),
                            "On %s only %s of the %s securities that traded the day before have a close, and the others are carried at their last. If that day's download was cut short, import it again."
                                    .formatted(
                                            market.date(day),
                                            NumberFormats.count(closes),
                                            NumberFormats.count(expected))));
                }
                expected = closes;
            }
        }
    }
}
