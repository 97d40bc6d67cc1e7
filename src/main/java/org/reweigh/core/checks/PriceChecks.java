package org.reweigh.core.checks;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.PriceAdjustment;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.NumberFormats;

/** Checks one security's closes for spikes, missing or unmatched splits, and implausibly large dividends. */
final class PriceChecks {
    private static final double JUMP = 1.8;

    /** A move within this factor is an ordinary day's. */
    private static final double QUIET = 1.15;

    private static final double LARGE_DIVIDEND = 0.10;

    /** A smaller adjustment, as a log return, is lost in an ordinary day's move. */
    private static final double CLEAR_ADJUSTMENT = 0.08;

    /** How many closes around its ex-date to search for the price move of a misdated split. */
    private static final int NEARBY = 30;

    private final Market market;
    private final Security security;
    private final PriceSeries trades;
    private final FileLocation prices;
    private final List<Problem> found;

    /** The rows whose move some warning already accounts for. */
    private final BitSet explained = new BitSet(0);

    private final NavigableMap<Integer, Double> doubtful = new TreeMap<>();

    PriceChecks(Market market, Security security, FileLocation prices, List<Problem> found) {
        this.market = market;
        this.security = security;
        this.trades = security.prices();
        this.prices = prices;
        this.found = found;
    }

    void run() {
        for (PriceAdjustment adjustment : security.adjustments()) {
            if (adjustment.splitFactor() != 1) {
                split(adjustment);
            }
            otherAdjustment(adjustment);
        }
        for (int row = trades.nextJumpAfter(0, JUMP); row < trades.size(); row = trades.nextJumpAfter(row, JUMP)) {
            if (!explained.get(row)) {
                jump(row);
            }
        }
        for (int day : security.dividendDays()) {
            if (security.dividend(day) > LARGE_DIVIDEND * security.price(day - 1)) {
                dividend(day);
            }
        }
    }

    /** For each missing or doubtful split, by day, the factor by which the share count may be wrong. */
    NavigableMap<Integer, Double> doubtfulSplits() {
        return doubtful;
    }

    /** The close divided by the adjusted previous price. */
    private double move(int row) {
        return trades.close(row) / security.adjustedPreviousPrice(trades.day(row));
    }

    private static boolean beyond(double move, double factor) {
        return Tolerance.below(factor, move) || Tolerance.below(factor * move, 1);
    }

    private boolean comesBack(int row) {
        if (row + 1 == trades.size()) {
            return false;
        }
        double both = move(row) * move(row + 1);
        return !beyond(both, beyond(move(row + 1), JUMP) ? JUMP : Math.sqrt(JUMP));
    }

    private void split(PriceAdjustment adjustment) {
        int row = trades.rowOnOrBefore(adjustment.day() - 1) + 1;
        if (row == 0 || row == trades.size() || explained.get(row)) {
            return;
        }
        double factor = adjustment.splitFactor();
        double move = move(row);
        boolean ignored = beyond(move, QUIET) && Math.abs(Math.log(move / factor)) < Math.abs(Math.log(move)) / 2;
        if (!ignored && !beyond(move, JUMP)) {
            return;
        }
        explained.set(row);
        if (!ignored && comesBack(row)) {
            spike(row);
        } else if (row > 1 && !ignored && beyond(move(row - 1), JUMP) && comesBack(row - 1)) {
            explained.set(row - 1);
            spike(row - 1);
        } else {
            unmatched(adjustment, row, ignored);
        }
    }

    /** Warns of a small split, a special dividend, a spin-off or rights that the closes plainly don't follow. */
    private void otherAdjustment(PriceAdjustment adjustment) {
        int row = trades.rowOnOrBefore(adjustment.day() - 1) + 1;
        if (row == 0 || row == trades.size() || explained.get(row) || explained.get(row - 1)) {
            return;
        }
        double expected = Math.log(adjustment.price() / trades.close(row - 1));
        double actual = Math.log(trades.close(row) / trades.close(row - 1));
        CorporateAction action = adjustment.actions().stream()
                .filter(each -> each.type().adjustsPrice())
                .findFirst()
                .orElseThrow();
        if (Math.abs(expected) > CLEAR_ADJUSTMENT
                && actual / expected < 0.25
                && !FilePrecedence.isInferred(action.location().file())) {
            explained.set(row);
            found.add(DataCheckKind.UNMATCHED_ACTION.warning(
                    action.location(),
                    action.symbol(),
                    action.exDate(),
                    "%s has \"%s\" on %s, which should take its close from %s to about %s, but it is %s. The closes may be adjusted already, and then it counts twice; or the ex-date or the terms are wrong."
                            .formatted(
                                    action.symbol(),
                                    action.describe(),
                                    action.exDate(),
                                    NumberFormats.price(trades.close(row - 1)),
                                    NumberFormats.price(adjustment.price()),
                                    NumberFormats.price(trades.close(row)))));
        }
    }

    /** Warns of a split that the closes don't follow, or follow with a different ratio. */
    private void unmatched(PriceAdjustment adjustment, int row, boolean ignored) {
        double factor = adjustment.splitFactor();
        double move = move(row);
        CorporateAction action = adjustment.actions().stream()
                .filter(each -> each.type() == ActionType.SPLIT || each.type() == ActionType.STOCK_DIVIDEND)
                .reduce((first, second) -> second)
                .orElseThrow();
        Optional<Integer> elsewhere = IntStream.range(
                        Math.max(1, row - NEARBY), Math.min(trades.size(), row + NEARBY + 1))
                .filter(other ->
                        ignored && other != row && beyond(move(other), QUIET) && !beyond(move(other) * factor, QUIET))
                .boxed()
                .min(Comparator.comparingInt(other -> Math.abs(other - row)));
        elsewhere.ifPresent(explained::set);
        doubtful.put(adjustment.day(), 1 / factor);
        String cause = elsewhere.isPresent()
                ? "The price makes that move on " + market.date(trades.day(elsewhere.get())) + ": check the ex-date."
                : ignored
                        ? "The closes may be adjusted already, and then the split counts twice: use closes as traded, or remove the row."
                        : "Check the ratio, which is new shares for each old one.";
        found.add(DataCheckKind.UNMATCHED_SPLIT.warning(
                action.location(),
                action.symbol(),
                action.exDate(),
                "%s has \"%s\" on %s, which should take its close from %s to about %s, but it is %s. %s"
                        .formatted(
                                action.symbol(),
                                action.describe(),
                                action.exDate(),
                                NumberFormats.price(trades.close(row - 1)),
                                NumberFormats.price(trades.close(row) / move),
                                NumberFormats.price(trades.close(row)),
                                cause)));
    }

    private void jump(int row) {
        int day = trades.day(row);
        double move = move(row);
        double dividend = security.dividend(day);
        boolean paidOut = dividend > 0 && !beyond(move + dividend / trades.close(row - 1), JUMP);

        if (!beyond(move, JUMP) || paidOut || !security.exists(day)) {
            return;
        }
        if (comesBack(row)) {
            spike(row);
            return;
        }
        UsualSplitRatio split = UsualSplitRatio.nearest(move);
        doubtful.put(day, 1 / move);
        found.add(DataCheckKind.MISSING_SPLIT.warning(
                prices,
                security.symbol(day),
                market.date(day),
                "%s goes from %s to %s on %s%s, with no action to explain it. If that was a split, add it: %s is the nearest."
                        .formatted(
                                security.symbol(day),
                                NumberFormats.price(trades.close(row - 1)),
                                NumberFormats.price(trades.close(row)),
                                market.date(day),
                                row + 1 == trades.size() ? ", its last close" : " and doesn't come back",
                                split)));
    }

    private void spike(int row) {
        int day = trades.day(row);
        explained.set(row, row + 2);
        found.add(DataCheckKind.SPIKE.warning(
                prices,
                security.symbol(day),
                market.date(day),
                "%s closes at %s on %s, between %s and %s. If that close is wrong, correct it."
                        .formatted(
                                security.symbol(day),
                                NumberFormats.price(trades.close(row)),
                                market.date(day),
                                NumberFormats.price(trades.close(row - 1)),
                                NumberFormats.price(trades.close(row + 1)))));
    }

    private void dividend(int day) {
        int row = trades.rowOnOrBefore(day - 1);
        if (row < 0 || (explained.get(row) && explained.get(row + 1))) {
            return;
        }
        double price = security.price(day - 1);
        for (CorporateAction action : security.actionsOn(day, market.calendar())) {
            if (action.type() == ActionType.DIVIDEND && Tolerance.below(LARGE_DIVIDEND * price, action.amount())) {
                found.add(DataCheckKind.LARGE_DIVIDEND.warning(
                        action.location(),
                        action.symbol(),
                        action.exDate(),
                        "%s's dividend of %s on %s is %s of its price of %s. Check the amount, and whether it is a special_dividend."
                                .formatted(
                                        action.symbol(),
                                        NumberFormats.price(action.amount()),
                                        action.exDate(),
                                        NumberFormats.percent(action.amount() / price, 1),
                                        NumberFormats.price(price))));
            }
        }
    }
}
