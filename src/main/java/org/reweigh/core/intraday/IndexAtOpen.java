package org.reweigh.core.intraday;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;

/**
 * The state of an index at one day's open, after that morning's review and maintenance.
 *
 * @param previous the level at the previous close
 * @param holdings at adjusted previous prices, in order of id
 * @param close the day's closing level, if the market has prices for it
 * @param warnings the warnings of the history up to this day
 */
public record IndexAtOpen(
        Market market,
        IndexDefinition index,
        int day,
        IndexLevel previous,
        List<Holding> holdings,
        double divisor,
        double dividendPoints,
        Optional<IndexLevel> close,
        List<Problem> warnings) {

    /** The open that follows a history's last close. It needs no prices of its own day. */
    public static IndexAtOpen after(IndexHistory past, ProgressListener progress) {
        int day = past.lastDay() + 1;
        Market market = past.market();
        IndexHistory history = past.rerun(market, past.index(), Integer.MAX_VALUE, day, progress);
        Basket basket = history.basketAt(day);
        IndexLevel level = history.level(day);
        return new IndexAtOpen(
                market,
                past.index().withRuleBook(past.index().ruleBookOn(market.date(day))),
                day,
                history.level(day - 1),
                basket.holdings(security -> security.adjustedPreviousPrice(day)),
                level.divisor(),
                basket.dividends(market.withEventsOn(day), day) / level.divisor(),
                day <= market.lastDay() ? Optional.of(level) : Optional.empty(),
                history.warnings());
    }

    /** When regular trading ends. */
    public LocalTime closingTime() {
        return market.calendar().closingTime(day);
    }

    public LocalDate date() {
        return market.date(day);
    }
}
