package org.reweigh.core.basket;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.core.screening.HasDataCondition;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.selection.RankedCompany;

/** Finds the companies that enter a basket while it holds fewer than its rule book selects. */
final class ReplacementFinder {
    /** Trading days within which there is a reconstitution, and within which one that has its reference date takes effect. */
    private static final int YEAR = 400;

    private final Market market;
    private final IndexDefinition index;
    private final RuleBook rules;
    private final SelectionRule.ByCompany rule;
    private final ChangesByHand byHand;

    /** {@code index} has all its editions, for the dates of its reviews. */
    ReplacementFinder(
            Market market, IndexDefinition index, RuleBook rules, SelectionRule.ByCompany rule, ChangesByHand byHand) {
        this.market = market;
        this.index = index;
        this.rules = rules;
        this.rule = rule;
        this.byHand = byHand;
    }

    /**
     * The securities that enter at a day's open, each with the reason.
     *
     * @param held the constituents, with those that are added by hand at this open
     * @param reconstitution the one whose basket this is, if so. Otherwise the ranking is that of the last month's end
     * @param mayStay whether a security passes the screens that run every day
     */
    Map<Security, String> entering(
            Stream<Security> held, int day, Optional<ReviewDates> reconstitution, Predicate<Security> mayStay) {
        Set<String> companies =
                held.map(security -> security.issuerKey(day)).collect(Collectors.toCollection(HashSet::new));
        Map<Security, String> entering = new LinkedHashMap<>();
        if (companies.size() >= rule.count()) {
            return entering;
        }
        int monthEnd =
                market.calendar().onOrBefore(market.date(day).withDayOfMonth(1).minusDays(1));
        int screening = reconstitution.map(ReviewDates::screeningDay).orElse(monthEnd);
        int reference = reconstitution.map(ReviewDates::referenceDay).orElse(monthEnd);
        Set<Security> keptOut = keptOut(day);
        List<Security> universe = market.securities().stream()
                .filter(security -> security.exists(reference) && security.exists(day) && !keptOut.contains(security))
                .filter(mayStay)
                .toList();
        ScreeningContext context =
                new ScreeningContext(market, screening, reference, day, universe, Set.of(), universe);
        List<Screen> screens = Stream.concat(
                        Stream.of(new HasDataCondition(true, screening, screening).asScreen()),
                        rules.screens().stream())
                .toList();
        for (RankedCompany company : RankedCompany.all(
                context.withPassing(ScreeningResult.run(index, screens, context).eligible()), rule.by())) {
            if (companies.size() < rule.count()
                    && companies.add(company.securities().get(0).issuerKey(day))) {
                company.securities()
                        .forEach(security -> entering.put(
                                security,
                                "The largest company outside the index, by the sizes of " + market.date(screening)));
            }
        }
        return entering;
    }

    /** Those removed by hand, or excluded from a review, since the latest reconstitution's reference date. */
    private Set<Security> keptOut(int day) {
        List<ReviewDates> begun = new ReviewCalendar(index, market.calendar())
                .between(Math.max(0, day - YEAR), day + YEAR).stream()
                        .filter(review -> review.referenceDay() < day)
                        .toList();
        int since = begun.stream()
                .filter(review -> review.kind() == ReviewDates.Kind.RECONSTITUTION)
                .mapToInt(ReviewDates::referenceDay)
                .max()
                .orElse(0);
        Stream<Security> removed = byHand.all().stream()
                .filter(change ->
                        change.row().kind() == ChangeByHand.Kind.REMOVE && change.day() > since && change.day() <= day)
                .flatMap(change -> change.security().stream());
        Stream<Security> excluded = begun.stream()
                .filter(review -> review.referenceDay() >= since)
                .flatMap(review -> index.decisions().stream()
                        .filter(row -> row.kind() == Decision.Kind.EXCLUDE
                                && row.review().equals(review.name()))
                        .flatMap(row ->
                                CommitteeDecisions.securityFor(row.symbol(), review, review.referenceDay(), market)
                                        .stream()));
        return Stream.concat(removed, excluded).collect(Collectors.toSet());
    }
}
