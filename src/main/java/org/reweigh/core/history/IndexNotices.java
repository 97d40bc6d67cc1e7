package org.reweigh.core.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.screening.HasDataCondition;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.selection.RankedCompany;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.TriggeredCapResult;

/** Finds what a rule book leaves for the user to time by hand, close by close. Each notice is a warning whose check is its kind. */
public final class IndexNotices {
    public static final String CONCENTRATION = "concentration";
    public static final String SPIN_OFF = "spin_off";
    public static final String LOW_WEIGHT = "low_weight";
    public static final String FAST_ENTRY = "fast_entry";

    private final IndexHistory history;
    private final Market market;
    private final IndexDefinition index;
    private final List<Problem> found = new ArrayList<>();
    private final Set<String> toldOfEntry = new HashSet<>();
    private Set<String> lightAtMonthEnd = Set.of();
    private boolean concentrated;

    private IndexNotices(IndexHistory history) {
        this.history = history;
        market = history.market();
        index = history.index();
    }

    /** Whether any of an index's rule books gives notices. */
    public static boolean areGiven(IndexDefinition index) {
        return index.ruleBooks().stream()
                .anyMatch(rules -> !rules.maintenance().notices().equals(MaintenanceRule.Notices.NONE));
    }

    /** In order of date. */
    static List<Problem> of(IndexHistory history) {
        IndexNotices notices = new IndexNotices(history);
        if (areGiven(history.index())) {
            history.forEachClose(notices::check);
        }
        return List.copyOf(notices.found);
    }

    private void check(Basket basket, int day) {
        RuleBook rules = index.ruleBookOn(market.date(day));
        MaintenanceRule.Notices wanted = rules.maintenance().notices();
        List<Holding> holdings = basket.holdings(day);
        concentration(wanted.concentration() ? rules.weighting().triggeredCaps() : List.of(), holdings, day);
        if (wanted.spinOffs() && day > history.baseDay()) {
            market.withEventsOn(day).stream().filter(basket::contains).forEach(security -> spinOff(security, day));
        }
        if (market.date(day).getMonth() != market.date(day + 1).getMonth()) {
            lowWeights(wanted.lowWeight(), holdings, day);
        }
        if (wanted.fastEntryRank() > 0 && rules.selection() instanceof SelectionRule.ByCompany rule) {
            fastEntries(rules, rule, basket, day);
        }
    }

    private void concentration(List<TriggeredCap> caps, List<Holding> holdings, int day) {
        Optional<TriggeredCapResult> fired = TriggeredCapResult.atRebalance(
                        caps,
                        holdings.stream().map(Holding::security).toList(),
                        holdings.stream().map(Holding::weight).toList(),
                        day)
                .stream()
                .filter(TriggeredCapResult::fires)
                .findFirst();
        fired.filter(test -> !concentrated)
                .ifPresent(test -> add(
                        CONCENTRATION,
                        "",
                        day,
                        "%s is too concentrated: %s. If the publisher calls a special rebalance, add it as a special review."
                                .formatted(index.id(), test.finding())));
        concentrated = fired.isPresent();
    }

    private void spinOff(Security security, int day) {
        if (security.actionsOn(day, market.calendar()).stream()
                .anyMatch(action -> action.type() == ActionType.SPIN_OFF)) {
            add(
                    SPIN_OFF,
                    security.symbol(history.lastDay()),
                    day,
                    security.symbol(history.lastDay()) + " spins off a company. If the publisher takes that into "
                            + index.id() + ", add it by hand.");
        }
    }

    private void lowWeights(double least, List<Holding> holdings, int day) {
        Map<String, List<Holding>> companies = holdings.stream()
                .sorted(Comparator.comparing(Holding::security, Security.bySymbol(history.lastDay())))
                .collect(Collectors.groupingBy(
                        holding -> holding.security().issuerKey(day), LinkedHashMap::new, Collectors.toList()));
        companies
                .values()
                .removeIf(company -> !Tolerance.below(
                        company.stream().mapToDouble(Holding::weight).sum(), least));
        companies.forEach((key, company) -> {
            String symbol = company.get(0).security().symbol(history.lastDay());
            if (lightAtMonthEnd.contains(key)) {
                add(
                        LOW_WEIGHT,
                        symbol,
                        day,
                        "%s is below %s of %s at two month ends in a row. When the publisher drops it, remove it by hand."
                                .formatted(symbol, NumberFormats.percent(least), index.id()));
            }
        });
        lightAtMonthEnd = companies.keySet();
    }

    private void fastEntries(RuleBook rules, SelectionRule.ByCompany rule, Basket basket, int day) {
        List<Security> listed = market.securities().stream()
                .filter(security -> security.exists(day))
                .toList();
        ScreeningContext context =
                new ScreeningContext(market, day, day, day, listed, Set.copyOf(basket.members()), listed);
        List<Screen> screens = Stream.concat(
                        Stream.of(new HasDataCondition(true, day, day).asScreen()),
                        rules.screens().stream().filter(Screen::betweenReviews))
                .toList();
        List<RankedCompany> inside = RankedCompany.all(context.withPassing(basket.members()), rule.by());
        int rank = rules.maintenance().notices().fastEntryRank();
        if (inside.size() < rank) {
            return;
        }
        Set<String> held = inside.stream().map(RankedCompany::key).collect(Collectors.toSet());
        RankedCompany.all(
                        context.withPassing(
                                ScreeningResult.run(index, screens, context).eligible()),
                        rule.by())
                .stream()
                .takeWhile(company ->
                        Tolerance.above(company.size(), inside.get(rank - 1).size()))
                .filter(company -> !held.contains(company.key()) && toldOfEntry.add(company.key()))
                .map(company -> company.securities().stream()
                        .map(security -> security.symbol(history.lastDay()))
                        .min(String::compareTo)
                        .orElseThrow())
                .forEach(symbol -> add(
                        FAST_ENTRY,
                        symbol,
                        day,
                        "%s is outside %s, and as large as its first %s companies. When the publisher takes it in, add it by hand."
                                .formatted(symbol, index.id(), rank)));
    }

    private void add(String check, String symbol, int day, String message) {
        found.add(Problem.warning(check, FileLocation.NOWHERE, "On " + market.date(day) + ", " + message)
                .about(symbol, market.date(day)));
    }
}
