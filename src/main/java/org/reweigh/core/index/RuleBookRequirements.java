package org.reweigh.core.index;

import java.time.LocalDate;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;

/** Checks that a market has the calendar, base date and columns that one rule book needs. */
final class RuleBookRequirements {

    private RuleBookRequirements() {}

    /** Throws if the calculation can't run; otherwise returns warnings about what it assumes. */
    static List<Problem> check(IndexDefinition index, Market market) {
        ProblemCollector problems = new ProblemCollector();
        if (index.ruleBook().calendar() != market.calendar().kind()) {
            throw new ProblemException(
                    "calendar",
                    index.location(),
                    "%s's rule book %s has the %s calendar, and its history runs on the %s one. Give all of an index's editions one calendar."
                            .formatted(
                                    index.id(),
                                    index.ruleBook().id(),
                                    EnglishText.id(index.ruleBook().calendar()),
                                    EnglishText.id(market.calendar().kind())));
        }
        checkBaseDate(index, market, problems);
        String caveat = index.ruleBook().publication().caveat();
        if (!caveat.isEmpty()) {
            problems.add(Problem.warning(
                    "rule_book_caveat",
                    FileLocation.NOWHERE,
                    index.id() + " follows " + index.ruleBook().id() + ": " + EnglishText.uncapitalized(caveat)));
        }
        MissingColumn.findAll(index, market).forEach(missing -> problems.add(missing.asProblem(index)));
        problems.throwIfErrors();
        return problems.list();
    }

    private static void checkBaseDate(IndexDefinition index, Market market, ProblemCollector problems) {
        LocalDate base = index.base().date();
        TradingCalendar calendar = market.calendar();
        String start = index.id() + " has its base date on " + base;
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
            problems.error("base_date", index.location(), start + ", and there are no prices yet. Import or add some.");
        } else if (calendar.onOrBefore(base) > market.lastDay()) {
            problems.error(
                    "base_date",
                    index.location(),
                    "%s, after the last price (%s). Add later prices, or use an earlier date."
                            .formatted(start, market.date(market.lastDay())));
        }
    }
}
