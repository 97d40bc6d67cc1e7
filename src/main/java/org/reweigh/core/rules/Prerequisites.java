package org.reweigh.core.rules;

import java.time.LocalDate;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;

/** Checks that a market has what an index needs, before anything is calculated. */
public final class Prerequisites {

    private Prerequisites() {}

    /** Refuses what stops the calculation, and returns warnings of what it assumes. */
    public static List<Problem> check(IndexDefinition index, Market market) {
        Problems problems = new Problems();
        if (index.methodology().calendar() != market.calendar().kind()) {
            throw new Refusal(
                    "calendar",
                    index.location(),
                    "%s's rule book %s has the %s calendar, and its history runs on the %s one. Give all of an index's editions one calendar."
                            .formatted(
                                    index.id(),
                                    index.methodology().id(),
                                    Words.id(index.methodology().calendar()),
                                    Words.id(market.calendar().kind())));
        }
        checkBaseDate(index, market, problems);
        MissingColumn.of(index, market).forEach(missing -> problems.add(missing.asProblem(index)));
        problems.refuseOnError();
        return problems.list();
    }

    private static void checkBaseDate(IndexDefinition index, Market market, Problems problems) {
        LocalDate base = index.base().date();
        TradingCalendar calendar = market.calendar();
        String start = index.id() + " has its base_date on " + base;
        if (!calendar.isOpen(base)) {
            problems.error(
                    "base_date",
                    index.location(),
                    "%s, when the market was closed. Use %s or %s."
                            .formatted(
                                    start,
                                    calendar.date(calendar.onOrBefore(base)),
                                    calendar.date(calendar.after(base))));
        } else if (market.lastDay() < 0) {
            problems.error(
                    "base_date", index.location(), start + ", and there are no prices yet. Add them to prices.csv.");
        } else if (calendar.onOrBefore(base) > market.lastDay()) {
            problems.error(
                    "base_date",
                    index.location(),
                    "%s, after the last price (%s). Add later prices, or use an earlier date."
                            .formatted(start, market.date(market.lastDay())));
        }
    }
}
