package org.reweigh.core.basket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.PriceAdjustment;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenVerdict;

/**
 * Applies one rule book's daily maintenance to a basket: removals, corporate actions, the share policy and daily
 * additions.
 */
public final class BasketMaintenance {
    private final Market market;
    private final MaintenanceRule rule;
    private final List<Screen> screens;
    private final int effectiveDay;

    private BasketMaintenance(Market market, IndexDefinition index, int effectiveDay) {
        this.market = market;
        this.rule = index.ruleBook().maintenance();
        this.screens = index.screensInForce();
        this.effectiveDay = effectiveDay;
    }

    /** Maintenance of the running index under one of its rule books. */
    static BasketMaintenance under(Market market, IndexDefinition index, RuleBook rules) {
        return new BasketMaintenance(market, index.withRuleBook(rules), 0);
    }

    /**
     * Maintenance of a pro-forma basket until its effective date, under that date's rule book. Some screens read that
     * date.
     */
    public static BasketMaintenance ofProForma(Market market, IndexDefinition index, int effectiveDay) {
        return new BasketMaintenance(
                market, index.withRuleBook(index.ruleBookOn(market.date(effectiveDay))), effectiveDay);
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
        for (Security security : due) {
            if (basket.contains(security)) {
                applyActions(basket, security, day).ifPresent(note);
                applySharePolicy(basket, security, day).ifPresent(note);
            }
        }
        for (Security security : rule.addsDaily() ? due : List.<Security>of()) {
            if (!basket.contains(security)) {
                add(basket, security, context).ifPresent(note);
            }
        }
        return changes;
    }

    private Optional<BasketChange> remove(Basket basket, Security security, ScreeningContext context) {
        int day = context.columnDay();
        Optional<BasketChange> removal = security.exit(day)
                .map(exit -> removal(
                        basket,
                        security,
                        day,
                        exit.type() == ActionType.MERGER ? BasketChange.Cause.MERGER : BasketChange.Cause.DELISTING,
                        exit.describe()));
        for (Screen screen : screens) {
            if (removal.isEmpty()
                    && screen.betweenReviews()
                    && screen.appliesTo().includes(true)) {
                ScreenVerdict verdict =
                        screen.test(context.withIncumbent(security)).apply(security);
                if (!verdict.passes()) {
                    String detail = "Fails the screen \"" + screen.label() + "\" (" + verdict.valueText() + ")";
                    removal = Optional.of(removal(basket, security, day, BasketChange.Cause.SCREEN, detail));
                }
            }
        }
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
        double outstanding = security.shares(day);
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
                                || screen.test(context).apply(security).passes())) {
            return Optional.empty();
        }
        basket.put(security, shares, security.shares(day));
        return Optional.of(new BasketChange(
                day, security, BasketChange.Cause.DAILY_ADDITION, "Passes every screen", 0, shares, price, price));
    }
}
