package org.reweigh.core.basket;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.PriceAdjustment;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenVerdict;

/**
 * Applies one rule book's daily maintenance to a basket: removals, corporate actions, the share policy and additions.
 */
public final class BasketMaintenance {
    private final Market market;
    private final RuleBook ruleBook;
    private final MaintenanceRule rule;
    private final ChangesByHand byHand;
    private final List<Screen> screens;
    private final Optional<ReviewDates> reconstitution;
    private final Optional<ReplacementFinder> replacements;
    private final int effectiveDay;

    private BasketMaintenance(Market market, IndexDefinition whole, RuleBook rules, Optional<ReviewDates> waiting) {
        IndexDefinition index = whole.withRuleBook(rules);
        this.market = market;
        this.ruleBook = rules;
        this.rule = ruleBook.maintenance();
        this.byHand = new ChangesByHand(market, index);
        this.screens = index.screensInForce();
        this.effectiveDay = waiting.map(ReviewDates::effectiveDay).orElse(0);
        this.reconstitution = waiting.filter(review -> review.kind() == ReviewDates.Kind.RECONSTITUTION);
        this.replacements = rule.replaces() && rules.selection() instanceof SelectionRule.ByCompany companies
                ? Optional.of(new ReplacementFinder(market, whole, rules, companies, byHand))
                : Optional.empty();
    }

    /** Maintenance of the running index under one of its rule books. */
    static BasketMaintenance under(Market market, IndexDefinition index, RuleBook rules) {
        return new BasketMaintenance(market, index, rules, Optional.empty());
    }

    /**
     * Maintenance of a pro-forma basket until its effective date, under that date's rule book. Some screens read that
     * date.
     */
    public static BasketMaintenance ofProForma(Market market, IndexDefinition index, ReviewDates review) {
        return new BasketMaintenance(
                market, index, index.ruleBookOn(market.date(review.effectiveDay())), Optional.of(review));
    }

    /** Applies the changes due at a day's open, and returns them in order. */
    public List<BasketChange> applyOpen(Basket basket, int day) {
        // A basket's first open checks every security. After that, only those with an event can change.
        boolean first = basket.startOpen();
        List<Security> due = first ? market.securities() : market.withEventsOn(day);
        List<BasketChange> changes = new ArrayList<>();
        Consumer<BasketChange> note = changes::add;
        ScreeningContext context = ScreeningContext.forOwnColumns(market, day, Math.max(day, effectiveDay));
        for (Security security : due) {
            if (basket.contains(security) && (first || security.isGone(day) || security.hasUniverseRowOn(day))) {
                remove(basket, security, context).ifPresent(note);
            }
        }
        byHand.due(day, ChangeByHand.Kind.REMOVE).forEach((security, row) -> {
            if (basket.contains(security)) {
                note.accept(removal(basket, security, day, BasketChange.Cause.BY_HAND, describe(row)));
                basket.remove(security);
            }
        });
        for (Security security : due) {
            if (basket.contains(security)) {
                applyActions(basket, security, day).ifPresent(note);
                applySharePolicy(basket, security, day).ifPresent(note);
            }
        }
        addOnScale(basket, context, note);
        for (Security security : rule.addsDaily() ? due : List.<Security>of()) {
            if (!basket.contains(security)) {
                add(basket, security, context).ifPresent(note);
            }
        }
        return changes;
    }

    /**
     * A basket with given index shares at a close. It remembers the share counts that it would have counted since the
     * close at which it was struck.
     */
    public Basket restore(Map<Security, Double> indexShares, int struck, int close, List<BasketChange> since) {
        Basket basket = new Basket(market);
        indexShares.keySet().forEach(security -> basket.put(security, 1, count(security, struck)));
        for (int day = struck + 1; day <= close; day++) {
            for (Security security : market.withEventsOn(day)) {
                if (basket.contains(security)) {
                    applyActions(basket, security, day);
                    applySharePolicy(basket, security, day);
                }
            }
            int open = day;
            Stream.concat(
                            byHand.due(day, ChangeByHand.Kind.ADD).keySet().stream(),
                            since.stream()
                                    .filter(change ->
                                            change.day() == open && change.cause() == BasketChange.Cause.REPLACEMENT)
                                    .map(BasketChange::security))
                    .filter(basket::contains)
                    .forEach(security -> basket.put(security, 1, count(security, open)));
        }
        indexShares.forEach((security, shares) -> basket.put(security, shares, basket.counted(security)));
        return basket;
    }

    private static String describe(ChangeByHand row) {
        return "By the committee"
                + (row.reason().isEmpty() ? "" : ": " + row.reason().replaceFirst("\\.$", ""));
    }

    /** Those added by hand enter, and then any replacements, all on the scale of the constituents before them. */
    private void addOnScale(Basket basket, ScreeningContext context, Consumer<BasketChange> note) {
        int day = context.columnDay();
        Map<Security, ChangeByHand> due = byHand.due(day, ChangeByHand.Kind.ADD);
        due.entrySet()
                .removeIf(change ->
                        basket.contains(change.getKey()) || !mayBeAdded(change.getKey(), change.getValue(), context));
        Map<Security, String> replacing = replacements
                .map(finder -> finder.entering(
                        Stream.concat(basket.members().stream(), due.keySet().stream()),
                        day,
                        reconstitution,
                        security -> obstacleToAdding(security, context).isEmpty()))
                .orElse(Map.of());
        if (due.isEmpty() && replacing.isEmpty()) {
            return;
        }
        EntryScale scale = new EntryScale(basket, ruleBook, day, security -> security.adjustedPreviousPrice(day));
        due.forEach((security, row) ->
                note.accept(enter(basket, security, day, scale, BasketChange.Cause.BY_HAND, describe(row))));
        replacing.forEach((security, why) ->
                note.accept(enter(basket, security, day, scale, BasketChange.Cause.REPLACEMENT, why)));
    }

    private BasketChange enter(
            Basket basket, Security security, int day, EntryScale scale, BasketChange.Cause cause, String detail) {
        double price = security.adjustedPreviousPrice(day);
        basket.put(security, scale.indexShares(security), count(security, day));
        return new BasketChange(day, security, cause, detail, 0, basket.indexShares(security), price, price);
    }

    private boolean mayBeAdded(Security security, ChangeByHand row, ScreeningContext context) {
        Optional<String> obstacle = obstacleToAdding(security, context);
        // A waiting basket reads some screens at its effective date, so it may refuse a name that the index takes.
        if (obstacle.isPresent() && effectiveDay == 0) {
            throw new ProblemException(
                    ChangesByHand.CHECK,
                    row.location(),
                    row.symbol() + " can't be added on " + market.date(context.columnDay()) + ": " + obstacle.get()
                            + ". Correct its data, or remove the change.");
        }
        return obstacle.isEmpty();
    }

    private double count(Security security, int day) {
        return ruleBook.weighting().count(security, day);
    }

    private Optional<String> obstacleToAdding(Security security, ScreeningContext context) {
        int day = context.columnDay();
        if (!security.exists(day) || !(security.adjustedPreviousPrice(day) > 0)) {
            return Optional.of(security.exists(day) ? "it has no price at the close before" : "it has left the market");
        }
        return rule.needsShareCounts() && Double.isNaN(security.shares(day))
                ? Optional.of("it has no share count")
                : failedScreen(security, context).map(failed -> "it fails " + failed);
    }

    /** The first screen that would remove a constituent today, with its value. */
    private Optional<String> failedScreen(Security security, ScreeningContext context) {
        for (Screen screen : screens) {
            if (screen.betweenReviews() && screen.appliesTo().includes(true)) {
                ScreenVerdict verdict =
                        screen.test(context.withIncumbent(security)).apply(security);
                if (!verdict.passes()) {
                    return Optional.of("the screen \"" + screen.label() + "\" (" + verdict.valueText() + ")");
                }
            }
        }
        return Optional.empty();
    }

    private Optional<BasketChange> remove(Basket basket, Security security, ScreeningContext context) {
        int day = context.columnDay();
        Optional<BasketChange> removal = security.exit(day)
                .map(exit -> removal(
                        basket,
                        security,
                        day,
                        exit.type() == ActionType.MERGER ? BasketChange.Cause.MERGER : BasketChange.Cause.DELISTING,
                        exit.describe()))
                .or(() -> failedScreen(security, context)
                        .map(failed -> removal(basket, security, day, BasketChange.Cause.SCREEN, "Fails " + failed)));
        removal.ifPresent(change -> basket.remove(security));
        return removal;
    }

    private static BasketChange removal(
            Basket basket, Security security, int day, BasketChange.Cause cause, String detail) {
        double price = security.price(day - 1);
        return new BasketChange(day, security, cause, detail, basket.indexShares(security), 0, price, price);
    }

    private Optional<BasketChange> applyActions(Basket basket, Security security, int day) {
        PriceAdjustment adjustment = security.adjustmentOn(day);
        if (adjustment == null) {
            return Optional.empty();
        }
        double previous = security.price(day - 1);
        if (adjustment.price() == previous && adjustment.shareFactor() == 1) {
            return Optional.empty();
        }
        double before = basket.indexShares(security);
        double after = switch (rule.method()) {
            case MARKET_CAP -> before * adjustment.shareFactor();
            case WEIGHT_NEUTRAL -> before * previous / adjustment.price();
            case ONE_SHARE -> before;
        };
        basket.put(security, after, basket.counted(security) * adjustment.shareFactor());
        String detail = adjustment.actions().stream()
                .filter(action -> action.type().adjustsPrice())
                .map(CorporateAction::describe)
                .collect(Collectors.joining("; "));
        return Optional.of(new BasketChange(
                day,
                security,
                BasketChange.Cause.CORPORATE_ACTION,
                detail,
                before,
                after,
                previous,
                adjustment.price()));
    }

    private Optional<BasketChange> applySharePolicy(Basket basket, Security security, int day) {
        MaintenanceRule.SharePolicy policy = rule.sharePolicy();
        double outstanding = count(security, day);
        double counted = basket.counted(security);
        double before = basket.indexShares(security);
        if (Double.isNaN(counted)) {
            // The index shares were given without a share count, so the first known count becomes their basis.
            basket.put(security, before, outstanding);
        }
        if (policy == null || !policy.isTriggered(counted, outstanding)) {
            return Optional.empty();
        }
        double after = before * (outstanding / counted);
        basket.put(security, after, outstanding);
        double price = security.adjustedPreviousPrice(day);
        String detail = outstanding > counted ? "Shares outstanding rose" : "Shares outstanding fell";
        return Optional.of(
                new BasketChange(day, security, BasketChange.Cause.SHARE_POLICY, detail, before, after, price, price));
    }

    private Optional<BasketChange> add(Basket basket, Security security, ScreeningContext context) {
        int day = context.columnDay();
        double shares = rule.needsShareCounts() ? security.shares(day) : 1;
        double price = security.adjustedPreviousPrice(day);
        if (!security.exists(day)
                || Double.isNaN(shares * price)
                || !screens.stream()
                        .allMatch(screen -> !screen.appliesTo().includes(false)
                                || screen.test(context).apply(security).passes())
                || byHand.keepsOut(security, day)
                || byHand.isExcludedAtSpecialReview(security, effectiveDay)) {
            return Optional.empty();
        }
        basket.put(security, shares, security.shares(day));
        return Optional.of(new BasketChange(
                day, security, BasketChange.Cause.DAILY_ADDITION, "Passes every screen", 0, shares, price, price));
    }
}
