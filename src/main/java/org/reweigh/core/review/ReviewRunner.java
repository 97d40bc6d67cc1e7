package org.reweigh.core.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.basket.BasketMaintenance;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.basket.MaintenanceByEdition;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.core.screening.HasDataCondition;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.selection.CompanySelector;
import org.reweigh.core.selection.SecuritySelector;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.WeightCalculator;
import org.reweigh.core.weighting.WeightingResult;

/** Runs a review: screens, selection, weights and the pro-forma basket, under one rule book of an index. */
public final class ReviewRunner {
    private final Market market;
    private final IndexDefinition index;
    private final RuleBook rules;
    private final WeightCalculator calculator;

    /** A review, and its basket for the index to take over. */
    private record Result(Review review, Basket basket) {}

    /** Uses the rule book in force on {@code effectiveDay}, which may be the base date. */
    public ReviewRunner(Market market, IndexDefinition index, int effectiveDay) {

        this.market = market;
        this.index = index;
        this.rules = index.ruleBookOn(market.date(effectiveDay));
        this.calculator = new WeightCalculator(market, rules);
    }

    /** Runs a review as of a close before its effective date, and keeps every step. */
    public Review review(ReviewDates scheduled, int asOf, Incumbents incumbents) {
        return run(scheduled, asOf, incumbents).review();
    }

    /** Runs a review as of the close before it takes effect, and returns only its basket. */
    public Basket basket(ReviewDates scheduled, Incumbents incumbents, Consumer<Problem> warnings) {
        Result result = run(scheduled, Math.max(scheduled.referenceDay(), scheduled.effectiveDay() - 1), incumbents);
        result.review().warnings().forEach(warnings);
        return result.basket();
    }

    /** Carries approved index shares from their as-of close to the close before they take effect.
     *
     * @param today the review on today's files, if they give one. It says who is marked, and when replacements entered
     */
    public Basket approvedBasket(
            ReviewDates dates,
            Map<Security, Double> indexShares,
            int asOf,
            Incumbents incumbents,
            Optional<Review> today) {
        int close = dates.effectiveDay() - 1;
        BasketMaintenance maintenance = BasketMaintenance.ofProForma(market, index, dates);
        Basket basket = maintenance.restore(
                indexShares,
                dates.referenceDay(),
                asOf,
                today.map(Review::changesSince).orElse(List.of()));
        today.filter(review -> dates.kind() == ReviewDates.Kind.RECONSTITUTION)
                .ifPresent(review -> basket.mark(CompanySelector.marked(review.selection())));
        for (int day = asOf + 1; day <= close; day++) {
            maintenance.applyOpen(basket, day);
        }
        if (rules.weighting().strike() != WeightingRule.StrikeClose.EFFECTIVE_CLOSE) {
            return basket;
        }
        WeightingResult weighting = calculator.weigh(
                basket.members(),
                context(dates, market.securities(), incumbents.members(), indexShares::containsKey),
                close,
                dates.kind());
        return calculator.toBasket(weighting.securities(), weighting.targets(), close);
    }

    /** The base date's basket: from {@code constituents.csv} if it lists any, or else chosen by the rules. */
    public Basket baseBasket(Consumer<Problem> warnings) {
        int day = market.calendar().onOrBefore(index.base().date());
        return index.constituents().isEmpty() ? basket(ReviewDates.base(day), Incumbents.NONE, warnings) : given(day);
    }

    private Basket given(int day) {
        Basket basket = BaseBasketBuilder.basket(market, index.withRuleBook(rules), calculator, day);
        basket.markAsGiven();
        return basket;
    }

    /** For a rule book with no schedule: the basket of the next open, at adjusted previous prices. */
    public Review nextOpen(int asOf, Basket running) {
        int day = asOf + 1;
        Basket basket = running.copy();
        List<BasketChange> changes = new MaintenanceByEdition(market, index).applyOpen(basket, day);
        List<Security> universe = market.securities().stream()
                .filter(security -> security.exists(day))
                .toList();
        ScreeningContext context =
                new ScreeningContext(market, asOf, day, day, universe, Set.copyOf(running.members()), universe);
        List<Screen> screens = new ArrayList<>(rules.screens());
        screens.add(0, new HasDataCondition(rules.maintenance().needsShareCounts(), asOf, day).asScreen());
        SelectionResult selection = new SecuritySelector(
                        context.withPassing(basket.members()), security -> false, warning -> {})
                .select(new SelectionRule.All());
        List<Holding> holdings = basket.holdings(security -> security.adjustedPreviousPrice(day));
        if (holdings.isEmpty()) {
            throw new ProblemException(
                    "empty_index",
                    FileLocation.NOWHERE,
                    index.id() + " would have no constituents at the open of " + market.date(day)
                            + ". Check that day's universe rows and actions.");
        }
        List<Holding> sorted = holdings.stream()
                .sorted(Comparator.comparingDouble(holding -> -holding.weight()))
                .toList();
        WeightingResult weighting = new WeightingResult(
                asOf,
                sorted.stream().map(Holding::security).toList(),
                Optional.empty(),
                List.of(CappingPass.initial(sorted.stream().map(Holding::weight).toList())));
        return new Review(
                index,
                market,
                ReviewDates.nextOpen(asOf),
                asOf,
                running.incumbents(),
                Map.of(),
                ScreeningResult.run(index, screens, context),
                selection,
                weighting,
                List.copyOf(changes),
                holdings,
                List.of());
    }

    private Result run(ReviewDates scheduled, int asOf, Incumbents incumbents) {
        try {
            return finish(choose(scheduled, asOf, incumbents, market.securities(), screen -> screen));
        } catch (ProblemException refusal) {
            throw refusal.withContext(index.id() + ", " + scheduled.title());
        }
    }

    /**
     * Runs a review's screens and selection, as of a close before its effective date.
     *
     * @param considered the market's securities that can matter, in order of id
     * @param quicker gives a screen, or one with the same verdicts
     */
    public ReviewChoice choose(
            ReviewDates scheduled,
            int asOf,
            Incumbents incumbents,
            List<Security> considered,
            UnaryOperator<Screen> quicker) {
        ReviewDates dates = scheduled.limitedTo(asOf);
        CommitteeDecisions committee = CommitteeDecisions.of(index, scheduled, asOf, market);
        ScreeningContext context = context(dates, considered, incumbents.members(), committee::includes);
        ScreeningResult screening = ScreeningResult.run(
                index, screens(dates, committee).stream().map(quicker).toList(), context);
        committee.checkInclusions(screening);
        List<Security> candidates = committee.decisions().isEmpty()
                ? screening.eligible()
                : context.universe().stream()
                        .filter(security -> screening.firstFailure(security).isEmpty() || committee.includes(security))
                        .toList();

        List<Problem> warnings = new ArrayList<>();
        SelectionResult selection = new ReviewPlan(index, rules, dates)
                .select(
                        context.withPassing(candidates),
                        incumbents,
                        committee::includes,
                        screening.failures()::containsKey,
                        warning -> warnings.add(Problem.warning(
                                "selection",
                                FileLocation.NOWHERE,
                                index.id() + ", " + scheduled.title() + ": " + warning)));
        ScreeningErrors.wideWaiver(
                        screening,
                        selection.selected().size(),
                        incumbents.members().size(),
                        index.id() + ", " + scheduled.title())
                .ifPresent(warnings::add);
        return new ReviewChoice(
                scheduled, asOf, incumbents, committee, context, screening, selection, List.copyOf(warnings));
    }

    /** Weighs those that were chosen. Throws if there are none, or the caps can't be met. */
    public Review review(ReviewChoice choice) {
        return finish(choice).review();
    }

    private Result finish(ReviewChoice choice) {
        ReviewDates scheduled = choice.scheduled();
        int asOf = choice.asOf();
        ReviewDates dates = scheduled.limitedTo(asOf);
        int reference = dates.referenceDay();
        ScreeningContext context = choice.context();
        SelectionResult selection = choice.selection();
        if (selection.ranking().isEmpty()) {
            throw ScreeningErrors.nobodyPasses(choice.screening(), market, dates);
        }
        Optional<CarriedRebalance> carried = Optional.of(new ReviewPlan(index, rules, dates))
                .filter(ReviewPlan::carriesWeights)
                .map(any -> CarriedRebalance.of(market, rules, selection.selected(), choice.incumbents(), reference));
        Optional<CarriedRebalance> kept =
                carried.filter(rebalance -> rebalance.obstacle().isEmpty());
        WeightingResult weighting = kept.map(CarriedRebalance::weighting)
                .orElseGet(() -> weigh(selection.selected(), choice.screening(), context, dates.kind()));
        weighting = carried.flatMap(CarriedRebalance::obstacle)
                .map(weighting::after)
                .orElse(weighting);
        Basket basket = kept.isPresent()
                ? kept.get().basket()
                : calculator.toBasket(weighting.securities(), weighting.targets(), reference);
        Set<Security> marked =
                dates.kind() == ReviewDates.Kind.RECONSTITUTION ? CompanySelector.marked(selection) : Set.of();
        basket.mark(marked);
        BasketMaintenance maintenance = BasketMaintenance.ofProForma(market, index, dates);
        List<BasketChange> changes = new ArrayList<>();
        for (int day = reference + 1; day <= asOf; day++) {
            changes.addAll(maintenance.applyOpen(basket, day));
        }
        if (rules.weighting().strike() == WeightingRule.StrikeClose.EFFECTIVE_CLOSE) {
            // Up to here, the basket only showed which securities are left. Weights are set now.
            changes.removeIf(change -> !change.removes() && change.cause() != BasketChange.Cause.BY_HAND);
            changes.addAll(worthless(basket, asOf));
            weighting = calculator.weigh(basket.members(), context, asOf, dates.kind());
            basket = calculator.toBasket(weighting.securities(), weighting.targets(), asOf);
            basket.mark(marked);
        }
        if (!(basket.value(asOf) > 0)) {
            throw new ProblemException(
                    "empty_index",
                    FileLocation.NOWHERE,
                    "every selected security has dropped out by " + market.date(asOf)
                            + ". Check the universe rows and actions since the reference date.");
        }
        List<Problem> warnings = new ArrayList<>(choice.warnings());
        new ReviewResultChecks(index, scheduled, context, warnings::add).run(selection, weighting, basket);
        Review review = new Review(
                index,
                market,
                scheduled,
                asOf,
                choice.incumbents(),
                choice.committee().decisions(),
                choice.screening(),
                selection,
                weighting,
                List.copyOf(changes),
                basket.holdings(asOf),
                List.copyOf(warnings));
        return new Result(review, basket);
    }

    /** If a ranking left eligible names out, the screens are not why the caps have too few. */
    private WeightingResult weigh(
            List<Security> selected, ScreeningResult screening, ScreeningContext context, ReviewDates.Kind kind) {
        try {
            return calculator.weigh(selected, context, context.columnDay(), kind);
        } catch (ProblemException refusal) {
            throw selected.size() < screening.eligible().size()
                    ? refusal
                    : ScreeningErrors.withCause(refusal, screening, index.withRuleBook(rules), context);
        }
    }

    /** The review's universe. An index that adds daily doesn't take back a name that was removed by hand. */
    private ScreeningContext context(
            ReviewDates dates, List<Security> considered, Set<Security> incumbents, Predicate<Security> included) {
        int reference = dates.referenceDay();
        ChangesByHand byHand = new ChangesByHand(market, index);
        boolean open = new ReviewPlan(index, rules, dates).considersNewcomers();
        Predicate<Security> mayEnter =
                security -> open && !(rules.maintenance().addsDaily() && byHand.keepsOut(security, reference));
        List<Security> universe = considered.stream()
                .filter(security -> security.exists(reference) && !security.isGone(reference + 1))
                .filter(mayEnter.or(incumbents::contains).or(included))
                .toList();
        return new ScreeningContext(
                market, dates.screeningDay(), reference, dates.effectiveDay(), universe, incumbents, universe);
    }

    /** Removals of the securities that have a deletion price of 0 at a close, and so can't be weighted. */
    private static List<BasketChange> worthless(Basket basket, int close) {
        return basket.members().stream()
                .filter(security -> security.price(close) == 0)
                .map(security -> new BasketChange(
                        close + 1,
                        security,
                        BasketChange.Cause.DELISTING,
                        security.exit(close + 1).orElseThrow().describe(),
                        basket.indexShares(security),
                        0,
                        0,
                        0))
                .toList();
    }

    private List<Screen> screens(ReviewDates dates, CommitteeDecisions committee) {
        List<Screen> screens = new ArrayList<>();
        // A company's size takes the reference date's share count.
        int sharesDay =
                rules.selection() instanceof SelectionRule.ByCompany ? dates.referenceDay() : dates.screeningDay();
        screens.add(new HasDataCondition(rules.maintenance().needsShareCounts(), dates.screeningDay(), sharesDay)
                .asScreen());
        screens.addAll(new ReviewPlan(index, rules, dates).screens());
        screens.add(committee.asScreen());
        return screens;
    }
}
