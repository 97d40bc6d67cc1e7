package org.reweigh.core.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.Change;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.basket.Maintenance;
import org.reweigh.core.basket.Upkeep;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.WeightingRule;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Refusal;

/** Runs the reviews of one index that one of its rule books governs. */
public final class Reviewer {
    private final Market market;
    private final IndexDefinition index;
    private final Methodology rules;
    private final Weigher weigher;

    /** A review, and its basket for the index to take over. */
    private record Result(Review review, Basket basket) {}

    /** For the reviews that take effect on a day, or for the base date. */
    public Reviewer(Market market, IndexDefinition index, int effectiveDay) {
        this.market = market;
        this.index = index;
        this.rules = index.rulesOn(market.date(effectiveDay));
        this.weigher = new Weigher(market, rules);
    }

    /** A review with its whole trace, seen from a close before its effective date. */
    public Review review(ReviewDates scheduled, int asOf, List<Security> incumbents) {
        return run(scheduled, asOf, incumbents).review();
    }

    /** Only a review's basket, at the last close before it takes effect. */
    public Basket basket(ReviewDates scheduled, List<Security> incumbents, Consumer<Problem> warnings) {
        Result result = run(scheduled, Math.max(scheduled.referenceDay(), scheduled.effectiveDay() - 1), incumbents);
        result.review().warnings().forEach(warnings);
        return result.basket();
    }

    /** The basket of the base date: as the workspace gives it, else as the rules choose it. */
    public Basket baseBasket(Consumer<Problem> warnings) {
        int day = market.calendar().onOrBefore(index.base().date());
        return index.constituents().isEmpty()
                ? basket(ReviewDates.base(day), List.of(), warnings)
                : GivenConstituents.basket(market, index.withMethodology(rules), weigher, day);
    }

    /** For a rule book with no schedule: the basket of the next open, at adjusted previous prices. */
    public Review nextOpen(int asOf, Basket running) {
        int day = asOf + 1;
        Basket basket = running.copy();
        List<Change> changes = new Upkeep(market, index).open(basket, day);
        List<Security> universe = market.securities().stream()
                .filter(security -> security.exists(day))
                .toList();
        Setting setting = new Setting(market, asOf, day, day, universe, Set.copyOf(running.members()), universe);
        List<Screen> screens = new ArrayList<>(rules.screens());
        screens.add(0, new HasData(rules.maintenance().needsShareCounts(), asOf, day).asScreen());
        Selection selection = new Selector(setting.withPassing(basket.members()), security -> false, warning -> {})
                .select(new SelectionRule.All());
        List<Holding> holdings = basket.holdings(security -> security.adjustedPreviousPrice(day));
        if (holdings.isEmpty()) {
            throw new Refusal(
                    "empty_index",
                    Location.NOWHERE,
                    index.id() + " would have no constituents at the open of " + market.date(day)
                            + ". Check that day's universe rows and actions.");
        }
        List<Holding> sorted = holdings.stream()
                .sorted(Comparator.comparingDouble(holding -> -holding.weight()))
                .toList();
        Weighting weighting = new Weighting(
                asOf,
                sorted.stream().map(Holding::security).toList(),
                Optional.empty(),
                List.of(CappingPass.initial(sorted.stream().map(Holding::weight).toList())));
        return new Review(
                index,
                market,
                ReviewDates.nextOpen(asOf),
                asOf,
                setting.incumbents(),
                Map.of(),
                Screening.run(index, screens, setting),
                selection,
                weighting,
                List.copyOf(changes),
                holdings,
                List.of());
    }

    private Result run(ReviewDates scheduled, int asOf, List<Security> incumbents) {
        try {
            return attempt(scheduled, asOf, Set.copyOf(incumbents));
        } catch (Refusal refusal) {
            throw refusal.during(index.id() + ", " + scheduled.title());
        }
    }

    private Result attempt(ReviewDates scheduled, int asOf, Set<Security> incumbents) {
        ReviewDates dates = scheduled.seenFrom(asOf);
        int reference = dates.referenceDay();
        boolean rebalance = dates.kind() == ReviewDates.Kind.REBALANCE;
        Committee committee = Committee.of(index, scheduled, asOf, market);
        List<Security> universe = market.securities().stream()
                .filter(security -> security.exists(reference) && !security.isGone(reference + 1))
                .filter(security -> !rebalance || incumbents.contains(security) || committee.includes(security))
                .toList();
        Setting setting = new Setting(
                market, dates.screeningDay(), reference, dates.effectiveDay(), universe, incumbents, universe);
        Screening screening = Screening.run(index, screens(dates, committee), setting);
        committee.checkInclusions(screening);

        List<Security> candidates = universe.stream()
                .filter(security -> screening.firstFailure(security).isEmpty() || committee.includes(security))
                .toList();
        if (candidates.isEmpty()) {
            throw nobodyPasses(screening, dates);
        }
        List<Problem> warnings = new ArrayList<>();
        Selection selection = new Selector(
                        setting.withPassing(candidates),
                        committee::includes,
                        warning -> warnings.add(Problem.warning(
                                "selection", Location.NOWHERE, index.id() + ", " + scheduled.title() + ": " + warning)))
                .select(rebalance ? new SelectionRule.All() : rules.selection());

        Weighting weighting = weigher.weigh(selection.selected(), setting, reference);
        Basket basket = weigher.strike(weighting.securities(), weighting.targets(), reference);
        Maintenance maintenance = Maintenance.ofProForma(market, index, dates.effectiveDay());
        List<Change> changes = new ArrayList<>();
        for (int day = reference + 1; day <= asOf; day++) {
            changes.addAll(maintenance.open(basket, day));
        }
        if (rules.weighting().strike() == WeightingRule.Strike.EFFECTIVE_CLOSE) {
            // So far the basket has served only to tell who is still in it.
            changes.removeIf(change -> !change.removes());
            changes.addAll(worthless(basket, asOf));
            weighting = weigher.weigh(basket.members(), setting, asOf);
            basket = weigher.strike(weighting.securities(), weighting.targets(), asOf);
        }
        if (!(basket.value(asOf) > 0)) {
            throw new Refusal(
                    "empty_index",
                    Location.NOWHERE,
                    "every selected security has dropped out by " + market.date(asOf)
                            + ". Check the universe rows and actions since the reference date.");
        }
        Review review = new Review(
                index,
                market,
                scheduled,
                asOf,
                incumbents,
                committee.decisions(),
                screening,
                selection,
                weighting,
                List.copyOf(changes),
                basket.holdings(asOf),
                List.copyOf(warnings));
        return new Result(review, basket);
    }

    /** The removals of those that a deletion price of 0 leaves without a weight at a close. */
    private static List<Change> worthless(Basket basket, int close) {
        return basket.members().stream()
                .filter(security -> security.price(close) == 0)
                .map(security -> new Change(
                        close + 1,
                        security,
                        Change.Cause.DELISTING,
                        security.exit(close + 1).orElseThrow().describe(),
                        basket.indexShares(security),
                        0,
                        0,
                        0))
                .toList();
    }

    private List<Screen> screens(ReviewDates dates, Committee committee) {
        List<Screen> screens = new ArrayList<>();
        screens.add(new HasData(rules.maintenance().needsShareCounts(), dates.screeningDay(), dates.screeningDay())
                .asScreen());
        rules.screens().stream().filter(screen -> screen.runsAt(dates)).forEach(screens::add);
        screens.add(committee.asScreen());
        return screens;
    }

    private Refusal nobodyPasses(Screening screening, ReviewDates dates) {
        List<String> losses = screening.steps().stream()
                .filter(step -> !step.failed().isEmpty())
                .map(step -> "%s fail \"%s\" (%s: %s)"
                        .formatted(
                                Figures.count(step.failed().size()),
                                step.screen().id(),
                                step.failed().get(0).symbol(dates.referenceDay()),
                                step.verdict(step.failed().get(0)).found()))
                .toList();
        return new Refusal(
                "empty_index",
                Location.NOWHERE,
                losses.isEmpty()
                        ? "no security exists on " + market.date(dates.referenceDay())
                                + ". Check the universe's as_of dates against the base_date."
                        : "no security passes the screens on " + market.date(dates.screeningDay()) + ": "
                                + Words.and(losses)
                                + ". Check that the data reaches back far enough, or waive a screen.");
    }
}
