package org.reweigh.core.history;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.basket.WeightChanges;
import org.reweigh.core.index.ApprovedBasket;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ReviewRunner;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.text.EnglishText;

/** Gives the basket that each review brings into a history: the approved one if there is one, and otherwise the rules'. */
final class ReviewApplier {
    static final String CHECK = "approval";

    private static final double SAME_WEIGHT = 1e-9;
    private static final int NAMES_SHOWN = 5;

    /** A review's basket, and the changes that lead to it from the index. */
    record Applied(Basket basket, List<BasketChange> changes, AppliedReview review) {}

    private final Market market;
    private final IndexDefinition index;
    private final Map<Integer, ApprovedBasket> nextOpens = new HashMap<>();

    ReviewApplier(Market market, IndexDefinition index) {
        this.market = market;
        this.index = index;
        for (ApprovedBasket approved : index.committee().approved()) {
            approved.dates(index, market.calendar())
                    .filter(dates -> dates.kind() == ReviewDates.Kind.NEXT_OPEN)
                    .ifPresent(dates -> nextOpens.put(dates.effectiveDay(), approved));
        }
    }

    /** A scheduled or special review, before the maintenance of its effective date. */
    Applied apply(ReviewDates dates, Basket old, Incumbents incumbents, Consumer<Problem> warnings) {
        int close = dates.effectiveDay() - 1;
        ReviewRunner runner = new ReviewRunner(market, index, dates.effectiveDay());
        ApprovedBasket approved = index.committee().approved(dates.name()).orElse(null);
        ToDoubleFunction<Security> price = security -> security.price(close);
        if (approved == null || !approved.isReadable()) {
            Basket basket = runner.basket(dates, incumbents, warnings);
            return applied(
                    dates, old, basket, price, approved == null ? Optional.empty() : unreadable(approved, dates));
        }
        int asOf = Math.min(close, market.calendar().onOrBefore(approved.asOf()));
        Map<Security, Double> shares = new LinkedHashMap<>();
        securities(approved, security -> security.price(asOf))
                .forEach((symbol, security) ->
                        shares.put(security, position(approved, symbol).indexShares()));
        boolean namesOnly =
                index.ruleBookOn(market.date(dates.effectiveDay())).weighting().strike()
                        == WeightingRule.StrikeClose.EFFECTIVE_CLOSE;
        Optional<Problem> difference;
        Optional<Review> rerun = Optional.empty();
        try {
            Review today = runner.review(dates, asOf, incumbents);
            rerun = Optional.of(today);
            Basket held = new Basket(market);
            shares.forEach((security, count) -> held.put(security, count, Double.NaN));
            difference = compare(approved, dates, namesOnly ? today.holdings() : held.holdings(asOf), today.holdings());
            if (difference.isEmpty()) {
                today.warnings().forEach(warnings);
            }
        } catch (ProblemException refusal) {
            difference = differs(
                    approved,
                    dates,
                    "give no result for it: " + refusal.problems().get(0).message());
        }
        return applied(dates, old, runner.approvedBasket(dates, shares, asOf, incumbents, rerun), price, difference);
    }

    /** The approved basket of a day's open in an index without reviews, after that day's maintenance. */
    Optional<Applied> applyNextOpen(int day, Basket maintained) {
        ApprovedBasket approved = nextOpens.get(day);
        if (approved == null) {
            return Optional.empty();
        }
        ReviewDates dates = approved.dates(index, market.calendar()).orElseThrow();
        ToDoubleFunction<Security> price = security -> security.adjustedPreviousPrice(day);
        if (!approved.isReadable()) {
            return Optional.of(applied(dates, maintained, maintained, price, unreadable(approved, dates)));
        }
        Basket basket = approvedOpen(approved, day, maintained);
        return Optional.of(applied(
                dates,
                maintained,
                basket,
                price,
                compare(approved, dates, basket.holdings(price), maintained.holdings(price))));
    }

    /**
     * A next open's version includes that open's maintenance as it was known then. So a security follows today's maintenance
     * if it has since been changed by hand or has left, or if that open's actions on it have been corrected.
     */
    private Basket approvedOpen(ApprovedBasket approved, int day, Basket maintained) {
        ChangesByHand byHand = new ChangesByHand(market, index);
        Basket basket = new Basket(market);
        securities(approved, security -> security.adjustedPreviousPrice(day)).forEach((symbol, security) -> {
            ApprovedBasket.Position position = position(approved, symbol);
            double correction = security.price(day - 1) / security.adjustedPreviousPrice(day) / position.adjustment();
            double shares = !(Math.abs(correction - 1) > SAME_WEIGHT)
                    ? position.indexShares()
                    : maintained.contains(security)
                            ? maintained.indexShares(security)
                            : position.indexShares() * correction;
            if (security.exists(day) && (maintained.contains(security) || !byHand.keepsOut(security, day))) {
                basket.put(security, shares, security.shares(day));
            }
        });
        byHand.all().stream()
                .filter(change -> change.day() == day)
                .flatMap(change -> change.security().stream())
                .filter(maintained::contains)
                .forEach(security -> basket.put(security, maintained.indexShares(security), security.shares(day)));
        return basket;
    }

    private static ApprovedBasket.Position position(ApprovedBasket approved, String symbol) {
        return requireNonNull(approved.positions().get(symbol));
    }

    private Applied applied(
            ReviewDates dates,
            Basket old,
            Basket basket,
            ToDoubleFunction<Security> price,
            Optional<Problem> difference) {
        if (dates.kind() != ReviewDates.Kind.RECONSTITUTION) {
            basket.keepMarksOf(old);
        }
        String title = dates.kind() == ReviewDates.Kind.NEXT_OPEN ? "As approved" : dates.title();
        List<BasketChange> changes = new ArrayList<>();
        for (Security security : market.securities()) {
            double before = old.indexShares(security);
            double after = basket.indexShares(security);
            if (!Tolerance.equal(after, before)) {
                double each = price.applyAsDouble(security);
                changes.add(new BasketChange(
                        dates.effectiveDay(), security, BasketChange.Cause.REVIEW, title, before, after, each, each));
            }
        }
        return new Applied(
                basket,
                changes,
                new AppliedReview(
                        dates,
                        (int) changes.stream().filter(BasketChange::adds).count(),
                        (int) changes.stream().filter(BasketChange::removes).count(),
                        index.committee()
                                .approved(dates.name())
                                .map(ApprovedBasket::version)
                                .orElse(0),
                        difference));
    }

    /** Throws if the workspace has lost an approved security or its price, since the basket then has no value. */
    private Map<String, Security> securities(ApprovedBasket approved, ToDoubleFunction<Security> price) {
        Map<String, Security> securities = approved.resolve(approved.positions().keySet(), market);
        securities.values().removeIf(security -> Double.isNaN(price.applyAsDouble(security)));
        List<String> lost = approved.positions().keySet().stream()
                .filter(symbol -> !securities.containsKey(symbol))
                .sorted()
                .toList();
        if (!lost.isEmpty()) {
            throw new ProblemException(
                    CHECK,
                    FileLocation.of(approved.folder()),
                    "This approved basket holds %s, for which the workspace has no security or no price on %s. Restore the data, or approve the review %s again."
                            .formatted(EnglishText.andMore(lost, NAMES_SHOWN), approved.asOf(), approved.review()));
        }
        return securities;
    }

    /** Sets today's result beside the approved shares at today's prices, and then beside the weights as they were approved. */
    private Optional<Problem> compare(
            ApprovedBasket approved, ReviewDates dates, List<Holding> held, List<Holding> today) {
        int asOf = market.calendar().onOrBefore(approved.asOf());
        Map<String, Double> stated = new TreeMap<>();
        approved.positions().forEach((symbol, position) -> stated.put(symbol, position.weight()));
        return Stream.of(Holding.weightsBySymbol(held, asOf), stated)
                .map(weights -> new WeightChanges(weights, Holding.weightsBySymbol(today, asOf)))
                .filter(changes -> changes.exceed(SAME_WEIGHT))
                .findFirst()
                .flatMap(changes -> differs(approved, dates, "give a basket that " + changes.describe()));
    }

    private Optional<Problem> differs(ApprovedBasket approved, ReviewDates dates, String how) {
        return warning(
                dates,
                FileLocation.NOWHERE,
                "%s %s runs as approved (version %s, as of %s), but today's files %s To restate the history, approve that review again, as of %4$s."
                        .formatted(index.id(), approved.review(), approved.version(), approved.asOf(), how));
    }

    private Optional<Problem> unreadable(ApprovedBasket approved, ReviewDates dates) {
        return warning(
                dates,
                FileLocation.of(approved.folder()),
                "The approved basket's files are missing or changed, so %s %s runs on today's files, which may give another. Restore them from a copy, or approve the review again."
                        .formatted(index.id(), approved.review()));
    }

    private Optional<Problem> warning(ReviewDates dates, FileLocation location, String message) {
        return Optional.of(Problem.warning(CHECK, location, message).about("", market.date(dates.effectiveDay())));
    }
}
