package org.reweigh.core.basket;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.reweigh.core.market.ActionType;
import org.reweigh.core.market.Adjustment;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;

/** Takes a basket through an open under one rule book: removals, corporate actions, the share policy and daily additions. */
public final class Maintenance {
    private final Market market;
    private final MaintenanceRule rule;
    private final List<Screen> screens;
    private final int effectiveDay;

    private Maintenance(Market market, IndexDefinition index, int effectiveDay) {
        this.market = market;
        this.rule = index.methodology().maintenance();
        this.screens = index.screensInForce();
        this.effectiveDay = effectiveDay;
    }

    /** For the running index, while one rule book governs it. */
    static Maintenance under(Market market, IndexDefinition index, Methodology rules) {
        return new Maintenance(market, index.withMethodology(rules), 0);
    }

    /** For a basket that waits for its effective date, under that day's rule book. Some screens look ahead to it. */
    public static Maintenance ofProForma(Market market, IndexDefinition index, int effectiveDay) {
        return new Maintenance(market, index.withMethodology(index.rulesOn(market.date(effectiveDay))), effectiveDay);
    }

    /** Changes the basket as the open of a day requires, and returns the changes in order. */
    public List<Change> open(Basket basket, int day) {
        // The first open looks at everyone; after that, only an event can change anything.
        boolean first = basket.startOpen();
        List<Security> due = first ? market.securities() : market.withEventsOn(day);
        List<Change> changes = new ArrayList<>();
        Consumer<Change> note = changes::add;
        Setting setting = Setting.alone(market, day, Math.max(day, effectiveDay));
        for (Security security : due) {
            if (basket.contains(security) && (first || security.isGone(day) || security.isDescribedAnewOn(day))) {
                remove(basket, security, setting).ifPresent(note);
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
                add(basket, security, setting).ifPresent(note);
            }
        }
        return changes;
    }

    private Optional<Change> remove(Basket basket, Security security, Setting setting) {
        int day = setting.columnDay();
        Optional<Change> removal = security.exit(day)
                .map(exit -> removal(
                        basket,
                        security,
                        day,
                        exit.type() == ActionType.MERGER ? Change.Cause.MERGER : Change.Cause.DELISTING,
                        exit.describe()));
        for (Screen screen : screens) {
            if (removal.isEmpty()
                    && screen.betweenReviews()
                    && screen.appliesTo().includes(true)) {
                Verdict verdict = screen.in(setting.holding(security)).apply(security);
                if (!verdict.passes()) {
                    String detail = "Fails the screen \"" + screen.label() + "\" (" + verdict.found() + ")";
                    removal = Optional.of(removal(basket, security, day, Change.Cause.SCREEN, detail));
                }
            }
        }
        removal.ifPresent(change -> basket.remove(security));
        return removal;
    }

    private static Change removal(Basket basket, Security security, int day, Change.Cause cause, String detail) {
        double price = security.price(day - 1);
        return new Change(day, security, cause, detail, basket.indexShares(security), 0, price, price);
    }

    private Optional<Change> applyActions(Basket basket, Security security, int day) {
        Adjustment adjustment = security.adjustmentOn(day);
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
        return Optional.of(new Change(
                day, security, Change.Cause.CORPORATE_ACTION, detail, before, after, previous, adjustment.price()));
    }

    private Optional<Change> applySharePolicy(Basket basket, Security security, int day) {
        MaintenanceRule.SharePolicy policy = rule.sharePolicy();
        double outstanding = security.shares(day);
        double counted = basket.counted(security);
        double before = basket.indexShares(security);
        if (Double.isNaN(counted)) {
            // Its index shares were given without a share count; the first one known is what they stand for.
            basket.put(security, before, outstanding);
        }
        if (policy == null || !policy.acts(counted, outstanding)) {
            return Optional.empty();
        }
        double after = before * (outstanding / counted);
        basket.put(security, after, outstanding);
        double price = security.adjustedPreviousPrice(day);
        String detail = outstanding > counted ? "Shares outstanding rose" : "Shares outstanding fell";
        return Optional.of(new Change(day, security, Change.Cause.SHARE_POLICY, detail, before, after, price, price));
    }

    private Optional<Change> add(Basket basket, Security security, Setting setting) {
        int day = setting.columnDay();
        double shares = rule.needsShareCounts() ? security.shares(day) : 1;
        double price = security.adjustedPreviousPrice(day);
        if (!security.exists(day)
                || Double.isNaN(shares * price)
                || !screens.stream()
                        .allMatch(screen -> !screen.appliesTo().includes(false)
                                || screen.in(setting).apply(security).passes())) {
            return Optional.empty();
        }
        basket.put(security, shares, security.shares(day));
        return Optional.of(
                new Change(day, security, Change.Cause.DAILY_ADDITION, "Passes every screen", 0, shares, price, price));
    }
}
