package org.reweigh.app.review;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.checks.ScreenerCountChecks;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.text.CellText;

/**
 * Estimates the points of index weight that a data warning puts at stake: its security's weight, times the share of its value
 * that is in doubt. A security outside the index counts with the weight that its market cap would give it, if it passes the
 * screens on what kind of security it is; otherwise with 0.
 */
public final class WarningImpact {
    private final Market market;
    private final @Nullable IndexDefinition index;
    private final Map<Security, Double> weights;
    private final int day;
    private final double totalCap;
    private final double largestWeight;

    private WarningImpact(Market market, @Nullable IndexDefinition index, Map<Security, Double> weights, int day) {
        this.market = market;
        this.index = index;
        this.weights = weights;
        this.day = day;
        totalCap = (index == null
                        ? market.securities().stream()
                        : weights.keySet().stream().sorted(Comparator.comparingInt(Security::id)))
                .filter(security -> index == null || weights.getOrDefault(security, 0.0) > 0)
                .mapToDouble(security -> security.marketCap(day))
                .filter(Double::isFinite)
                .sum();
        largestWeight =
                weights.values().stream().mapToDouble(weight -> weight).max().orElse(1);
    }

    public static WarningImpact on(ProForma proForma) {
        Map<Security, Double> weights = new HashMap<>();
        proForma.rows().forEach(row -> weights.put(row.security(), Math.max(row.weight(), row.currentWeight())));
        Review review = proForma.review();
        return new WarningImpact(
                review.market(), review.index().withRuleBook(review.ruleBook()), weights, review.asOf());
    }

    public static WarningImpact on(IndexHistory history) {
        Map<Security, Double> weights = new HashMap<>();
        history.events().forEach(event -> weights.put(event.change().security(), 0.0));
        history.holdings(history.lastDay()).forEach(holding -> weights.put(holding.security(), holding.weight()));
        return new WarningImpact(
                history.market(),
                history.index()
                        .withRuleBook(
                                history.index().ruleBookOn(history.market().date(history.lastDay()))),
                weights,
                history.lastDay());
    }

    /** For when no index gives a result: as if one held every security. */
    public static WarningImpact onWholeMarket(Market market) {
        return new WarningImpact(market, null, Map.of(), Math.max(0, market.lastDay()));
    }

    /** The problems with the largest impact that each has on any of the indexes, in the order of {@link Problem#BY_IMPACT}. */
    public static List<Problem> rank(List<Problem> problems, List<WarningImpact> indexes) {
        return problems.stream()
                .map(problem -> problem.withImpact(indexes.stream()
                        .mapToDouble(each -> each.of(problem))
                        .max()
                        .orElse(Double.NaN)))
                .sorted(Problem.BY_IMPACT)
                .toList();
    }

    /** The depositary receipts without a share count that pass the screens on what kind of security they are, largest first. */
    public List<Security> receiptsAtStake() {
        return Security.ranked(
                ScreenerCountChecks.uncountedReceipts(market).stream()
                        .filter(security -> wouldBelong(security, day))
                        .toList(),
                security -> ScreenerCountChecks.reportedCap(security, day),
                true,
                day);
    }

    /** NaN for an error, and for a warning about a whole day, a file or an unknown symbol. */
    double of(Problem warning) {
        if (DataCheckKind.of(warning).equals(Optional.of(DataCheckKind.RECEIPT_COUNT))) {
            double cap = receiptsAtStake().stream()
                    .mapToDouble(security -> ScreenerCountChecks.reportedCap(security, day))
                    .filter(Double::isFinite)
                    .sum();
            return points(cap / (cap + totalCap));
        }
        if (warning.isError() || securities(warning).findAny().isEmpty()) {
            return Double.NaN;
        }
        return points(securities(warning)
                .mapToDouble(security -> {
                    double weight = weight(security, dayOf(warning));
                    double stake = weight * doubt(warning, security, dayOf(warning));
                    return stake > weight ? stake / (1 + stake - weight) : stake;
                })
                .filter(Double::isFinite)
                .max()
                .orElse(0));
    }

    /** Whether the index holds or has held the warning's security. */
    boolean isAboutAMember(Problem warning) {
        return securities(warning).anyMatch(weights::containsKey);
    }

    boolean isAfterLastClose(Problem warning) {
        return warning.date() != null && dayOf(warning) > day;
    }

    private static double points(double weight) {
        return weight > 0 ? new BigDecimal(100 * weight, new MathContext(4)).doubleValue() : 0;
    }

    private int dayOf(Problem warning) {
        return warning.date() == null
                ? day
                : market.calendar().clamp(market.calendar().onOrAfter(warning.date()));
    }

    private Stream<Security> securities(Problem warning) {
        // Prices under BRK/B are missing from a constituent BRK.B, so punctuation is left aside.
        String key = CellText.matchKey(warning.symbol());
        return market.withSymbolLike(key)
                .filter(security -> warning.date() == null
                        || CellText.matchKey(security.symbol(dayOf(warning))).equals(key));
    }

    private double weight(Security security, int then) {
        double held = weights.getOrDefault(security, 0.0);
        if (held > 0 || !(weights.containsKey(security) || wouldBelong(security, then) || wouldBelong(security, day))) {
            return held;
        }
        double cap = weighedCap(security, then);
        return Math.min(largestWeight, cap / (totalCap + (index == null ? 0 : cap)));
    }

    /** The market cap that its weight stands for. The fault may be what keeps an outsider small, so its largest cap counts. */
    private double weighedCap(Security security, int then) {
        return weights.getOrDefault(security, 0.0) > 0
                ? security.marketCap(day)
                : DoubleStream.of(security.marketCap(then - 1), security.marketCap(then), security.marketCap(day))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
    }

    private boolean wouldBelong(Security security, int on) {
        ScreeningContext context = ScreeningContext.forOwnColumns(market, on, on);
        try {
            return security.exists(on)
                    && (index == null
                            || index.screensInForce().stream()
                                    .filter(screen -> screen.condition().readsOnlyOwnColumns()
                                            && screen.condition().measure().isEmpty()
                                            && screen.appliesTo() != Screen.Audience.INCUMBENTS)
                                    .allMatch(screen ->
                                            screen.test(context).apply(security).passes()));
        } catch (ProblemException unreadableCell) {
            return true;
        }
    }

    /** The share of a security's value that a warning puts in doubt. It is above 1 for a count that may be several times larger. */
    private double doubt(Problem warning, Security security, int then) {
        double share = switch (DataCheckKind.of(warning).orElse(DataCheckKind.STALE)) {
            case HELD_COUNT ->
                Math.abs(security.number(UniverseColumnType.REPORTED_SHARES, market.lastDay())
                                / security.shares(market.lastDay())
                        - 1);
            case SHARE_JUMP ->
                Math.abs(security.shares(then - 1) * security.shareFactor(then) - security.shares(then))
                        * security.price(then)
                        / weighedCap(security, then);
            case LARGE_DIVIDEND -> security.dividend(then) / security.price(then - 1);
            case REPEATED_ACTION ->
                security.dividend(then) / security.price(then - 1)
                        + Math.abs(1 - security.adjustedPreviousPrice(then) / security.price(then - 1));
            default -> 1;
        };
        return share > 0 ? share : 1;
    }
}
