package org.reweigh.core.index;

import java.time.LocalDate;
import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.schedule.ReviewDates;

/**
 * Checks that a market has what an index needs, under every edition that a calculation uses. It also checks special reviews, and warns of settings that have no effect.
 */
public final class IndexRequirements {
    private static final String SPECIAL_REVIEW = "special_review";

    private IndexRequirements() {}

    /** Throws if the index can't be calculated up to a day's open; otherwise returns warnings about what it assumes. */
    public static List<Problem> check(IndexDefinition index, Market market, int lastDay) {
        ProblemCollector problems = new ProblemCollector();
        ofRuleBooks(index, market, market.date(Math.max(0, lastDay))).forEach(problems::add);
        index.specialReviews().forEach(review -> checkSpecialReview(index, review, market.calendar(), problems));
        problems.throwIfErrors();
        UnusedSettingChecks.run(index, market, problems);
        return problems.list();
    }

    /** The problems that editions starting after a day will have, as warnings. */
    public static List<Problem> warningsForLaterEditions(IndexDefinition index, Market market, int day) {
        List<Problem> known = ofRuleBooks(index, market, market.date(day));
        return index.editions().stream()
                .filter(edition -> edition.from().isAfter(market.date(day)))
                .flatMap(edition -> ofRuleBook(index, edition.ruleBook(), market).stream()
                        .filter(problem -> !known.contains(problem))
                        .map(problem -> Problem.warning(
                                problem.check(),
                                problem.location(),
                                "From " + edition.from() + ": " + problem.message())))
                .toList();
    }

    private static List<Problem> ofRuleBooks(IndexDefinition index, Market market, LocalDate last) {
        return index.withEditionsDuring(index.base().date(), last).ruleBooks().stream()
                .flatMap(rules -> ofRuleBook(index, rules, market).stream())
                .distinct()
                .toList();
    }

    private static List<Problem> ofRuleBook(IndexDefinition index, RuleBook rules, Market market) {
        ProblemCollector problems = new ProblemCollector();
        problems.collectFrom(() ->
                RuleBookRequirements.check(index.withRuleBook(rules), market).forEach(problems::add));
        return problems.list();
    }

    private static void checkSpecialReview(
            IndexDefinition index, SpecialReview special, TradingCalendar calendar, ProblemCollector problems) {
        for (LocalDate date : List.of(special.referenceDate(), special.effectiveDate())) {
            if (!calendar.isOpen(date)) {
                problems.error(
                        SPECIAL_REVIEW,
                        special.location(),
                        "%s's special review has its %s on %s, when the market is closed. Use %s or %s."
                                .formatted(
                                        index.id(),
                                        date.equals(special.effectiveDate()) ? "effective_date" : "reference_date",
                                        date,
                                        calendar.date(calendar.onOrBefore(date)),
                                        calendar.date(calendar.after(date))));
                return;
            }
        }
        ReviewDates dates = special.dates(calendar);
        int close =
                Math.max(dates.referenceDay(), calendar.onOrBefore(index.base().date()));
        ReviewCalendar reviews = new ReviewCalendar(index, calendar);
        for (ReviewDates other : reviews.between(close, dates.effectiveDay())) {
            if (other.equals(dates)) {
                continue;
            }
            String both = "%s's special review takes effect on %s, and its %s on %s"
                    .formatted(index.id(), special.effectiveDate(), other.title(), calendar.date(other.effectiveDay()));
            problems.add(
                    other.effectiveDay() == dates.effectiveDay()
                            ? Problem.error(
                                    SPECIAL_REVIEW,
                                    special.location(),
                                    both
                                            + " too. Only one basket can replace the index: move or remove the special review.")
                            : Problem.warning(
                                    SPECIAL_REVIEW,
                                    special.location(),
                                    both + ". The special review reweights the constituents of "
                                            + special.referenceDate()
                                            + ", so it undoes the other's additions and deletions. To keep them, give it a reference_date from "
                                            + calendar.date(other.effectiveDay()) + " on."));
        }
    }
}
