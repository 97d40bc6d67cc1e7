package org.reweigh.core.market.actions;

import java.util.List;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.text.NumberFormats;

/**
 * What a day's actions do to one security before the open.
 *
 * @param price the adjusted previous price
 * @param shareFactor the multiplier of rights, stock dividends and splits
 * @param splitFactor the multiplier of stock dividends and splits alone, by which earlier trades are restated
 */
public record PriceAdjustment(
        int day, double price, double shareFactor, double splitFactor, List<CorporateAction> actions) {

    /** Applies one day's actions, already sorted, to the previous price. */
    public static PriceAdjustment of(
            int day, double previousPrice, List<CorporateAction> actions, ProblemCollector problems) {
        double price = previousPrice;
        double rightsFactor = 1;
        double splitFactor = 1;

        for (CorporateAction action : actions) {
            double before = price;
            switch (action.type()) {
                case SPECIAL_DIVIDEND -> price -= action.amount();
                case SPIN_OFF -> price -= action.ratio() * action.price();
                case RIGHTS -> {
                    if (Tolerance.below(action.price(), price)) {
                        price = (price + action.ratio() * action.price()) / (1 + action.ratio());
                        rightsFactor *= 1 + action.ratio();
                    }
                }
                case STOCK_DIVIDEND -> splitFactor *= 1 + action.ratio();
                case SPLIT -> splitFactor *= action.ratio();
                case RENAME, MERGER, DELETE, DIVIDEND, SHARE_CHANGE -> {}
            }
            if (before > 0 && !Tolerance.below(before - price, before)) {
                problems.add(action.error(
                        "price_below_zero",
                        "%s on %s: \"%s\" would take its price of %s to %s. A price must stay above zero: check the row's numbers and its ex-date."
                                .formatted(
                                        action.symbol(),
                                        action.exDate(),
                                        action.describe(),
                                        NumberFormats.price(before),
                                        NumberFormats.price(price))));
            }
        }
        return new PriceAdjustment(day, price / splitFactor, rightsFactor * splitFactor, splitFactor, actions);
    }
}
