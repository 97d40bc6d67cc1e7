package org.reweigh.core.review;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.reweigh.core.basket.Basket;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.weighting.WeightingResult;

/** Warns of group limits and caps that a review's basket doesn't bear out. */
record ReviewResultChecks(
        IndexDefinition index, ReviewDates dates, ScreeningContext context, Consumer<Problem> warnings) {

    void run(SelectionResult selection, WeightingResult weighting, Basket basket) {
        RuleBook rules = index.ruleBookOn(context.market().date(dates.effectiveDay()));
        if (rules.selection() instanceof SelectionRule.Ranked ranked && ranked.groupLimit() != null) {
            groupLimit(ranked.groupLimit(), selection, basket.members());
        }
        for (Cap cap : rules.weighting().caps()) {
            if (cap instanceof Cap.Group group
                    && !UniverseColumnType.emptyMeansNone(group.by().column())) {
                namesWithoutGroup(group, weighting);
            }
        }
    }

    /** Those who drop out aren't replaced, so the groups of the others grow as a share of the names. */
    private void groupLimit(SelectionRule.GroupLimit limit, SelectionResult selection, List<Security> members) {
        // A ranked selection has warned of the groups that it left over the limit.
        List<String> warned = selection.rule() instanceof SelectionRule.Ranked
                ? List.copyOf(crowded(limit, selection.selected()).keySet())
                : List.of();
        crowded(limit, members).forEach((group, size) -> {
            if (!CellText.isAmong(group, warned)) {
                warn(
                        "%s has %s of the %s names that are left, above the limit of %s: nobody is swapped %s. The committee can exclude or include a name."
                                .formatted(
                                        group,
                                        size,
                                        members.size(),
                                        limit.limitText(),
                                        dates.kind() == ReviewDates.Kind.REBALANCE
                                                ? "at a rebalance"
                                                : "after a drop-out"));
            }
        });
    }

    private Map<String, Integer> crowded(SelectionRule.GroupLimit limit, List<Security> names) {
        Map<String, Integer> sizes = new TreeMap<>();
        limit.grouping().groupNames(names, context.columnDay()).forEach(group -> sizes.merge(group, 1, Integer::sum));
        sizes.entrySet()
                .removeIf(group ->
                        group.getKey().isEmpty() || !Tolerance.above(group.getValue(), limit.maxNames(names.size())));
        return sizes;
    }

    private void namesWithoutGroup(Cap.Group cap, WeightingResult weighting) {
        List<String> symbols =
                cap.by().positionsByGroup(weighting.securities(), weighting.day()).getOrDefault("", List.of()).stream()
                        .map(place -> weighting.securities().get(place).symbol(weighting.day()))
                        .toList();
        if (!symbols.isEmpty()) {
            warn("Selected with no known %s, and so outside the cap \"%s\": %s. Fill it in, or screen for it."
                    .formatted(cap.by().column(), cap.requirement(), EnglishText.andMore(symbols, 5)));
        }
    }

    private void warn(String finding) {
        warnings.accept(
                Problem.warning("selection", FileLocation.NOWHERE, index.id() + ", " + dates.title() + ": " + finding));
    }
}
