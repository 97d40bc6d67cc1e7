package org.reweigh.core.history;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.market.Market;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Progress;

/**
 * An index at one day's open, after that morning's review and maintenance.
 *
 * @param previous the close before
 * @param holdings at adjusted previous prices, in order of id
 * @param close the day's own, if the market has prices for it
 * @param warnings those of the history that led here
 */
public record Opening(
        Market market,
        IndexDefinition index,
        int day,
        Level previous,
        List<Holding> holdings,
        double divisor,
        double dividendPoints,
        Optional<Level> close,
        List<Problem> warnings) {

    /** The open that follows a history's last close. It needs no prices of its own day. */
    public static Opening after(History past, Progress progress) {
        int day = past.lastDay() + 1;
        Market market = past.market();
        History history = past.rerun(market, past.index(), Integer.MAX_VALUE, day, progress);
        Basket basket = history.basketAt(day);
        Level level = history.level(day);
        return new Opening(
                market,
                past.index().withMethodology(past.index().rulesOn(market.date(day))),
                day,
                history.level(day - 1),
                basket.holdings(security -> security.adjustedPreviousPrice(day)),
                level.divisor(),
                basket.dividends(market.withEventsOn(day), day) / level.divisor(),
                day <= market.lastDay() ? Optional.of(level) : Optional.empty(),
                history.warnings());
    }

    public LocalDate date() {
        return market.date(day);
    }
}
