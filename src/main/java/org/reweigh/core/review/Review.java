package org.reweigh.core.review;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.weighting.WeightingResult;

/**
 * The immutable result of one review as of one close, with every step that led to it.
 *
 * @param scheduled its dates by the calendar
 * @param asOf the last close whose data it used
 * @param before the constituents at the reference close
 * @param changesSince the maintenance of the pro-forma basket between the reference close and the as-of close
 * @param holdings the pro-forma basket at the as-of close
 */
public record Review(
        IndexDefinition index,
        Market market,
        ReviewDates scheduled,
        int asOf,
        Incumbents before,
        Map<Security, Decision> decisions,
        ScreeningResult screening,
        SelectionResult selection,
        WeightingResult weighting,
        List<BasketChange> changesSince,
        List<Holding> holdings,
        List<Problem> warnings) {

    /** What became of a security that the review considered. */
    public enum Outcome {
        SELECTED,
        ELIGIBLE,
        EXCLUDED
    }

    /** The rule book that governs it: the edition in force on its effective date. */
    public RuleBook ruleBook() {
        return index.ruleBookOn(market.date(scheduled.effectiveDay()));
    }

    /** The constituents at the reference close. */
    public Set<Security> incumbents() {
        return before.members();
    }

    public ReviewPlan plan() {
        return new ReviewPlan(index, ruleBook(), scheduled);
    }

    /** The incumbents that the buffer doesn't keep, since they were outside the count at the last reconstitution too. */
    public Set<Security> marked() {
        return ruleBook().selection() instanceof SelectionRule.ByCompany rule
                        && scheduled.kind() == ReviewDates.Kind.RECONSTITUTION
                ? before.marked(rule, market, dates().referenceDay())
                : Set.of();
    }

    public LocalDate asOfDate() {
        return market.date(asOf);
    }

    /** The dates that it used: the as-of date replaces those still to come. */
    public ReviewDates dates() {
        return scheduled.limitedTo(asOf);
    }

    /** Whether its screening or reference date is still to come. */
    public boolean indicative() {
        return asOf < scheduled.referenceDay();
    }

    /** {@code indicative} or {@code draft} */
    public String status() {
        return indicative() ? "indicative" : "draft";
    }

    public Outcome outcome(Security security) {
        if (Collections.binarySearch(selection.selected(), security, Comparator.comparingInt(Security::id)) >= 0) {
            return Outcome.SELECTED;
        }
        return screening.firstFailure(security).isPresent() ? Outcome.EXCLUDED : Outcome.ELIGIBLE;
    }

    /** A warning that names the selected securities with no close on the reference date, if there are any. */
    public Optional<Problem> missingReferenceCloses() {
        int day = dates().referenceDay();
        List<String> symbols = selection.selected().stream()
                .filter(security -> day < security.prices().firstDay()
                        || security.prices().day(security.prices().rowOnOrBefore(day)) != day)
                .map(this::symbol)
                .sorted()
                .toList();
        return symbols.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        "no_reference_close",
                        FileLocation.NOWHERE,
                        "Selected with no close on the reference date, %s, and so weighted at an earlier one: %s."
                                .formatted(market.date(day), EnglishText.and(symbols))));
    }

    /** The selected securities that have left the pro-forma since, in order of id. */
    public List<Security> droppedOut() {
        Set<Security> held = holdings.stream().map(Holding::security).collect(Collectors.toSet());
        return selection.selected().stream()
                .filter(security -> !held.contains(security))
                .toList();
    }

    /** The pro-forma weights by symbol. */
    public Map<String, Double> weights() {
        return Holding.weightsBySymbol(holdings, asOf);
    }

    /** Warnings of the changes by hand that will reach the basket after the as-of close, and so aren't in it yet. */
    public List<Problem> changesToCome() {
        return new ChangesByHand(market, index)
                .all().stream()
                        .filter(change -> !change.atSpecialReview()
                                && change.day() > universeDay()
                                && change.day() <= scheduled.effectiveDay())
                        .map(
                                change -> Problem.warning(
                                        ChangesByHand.CHECK,
                                        change.row().location(),
                                        change.row().describe()
                                                + " comes after the as-of close, so it isn't in these figures. The basket that takes effect will have it."))
                        .toList();
    }

    public String symbol(Security security) {
        return security.symbol(asOf);
    }

    public String name(Security security) {
        return security.name(universeDay());
    }

    /**
     * The day on which to read universe columns for display. For a next-open preview that is the day after the as-of
     * close.
     */
    public int universeDay() {
        return scheduled.kind() == ReviewDates.Kind.NEXT_OPEN ? asOf + 1 : asOf;
    }
}
