package org.reweigh.core.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.text.Figures;

/** Applies a selection rule. */
final class Selector {
    private final Setting setting;
    private final Predicate<Security> included;
    private final Consumer<String> warnings;

    /** The setting's passing securities are the candidates: the eligible, and the committee's inclusions. */
    Selector(Setting setting, Predicate<Security> included, Consumer<String> warnings) {
        this.setting = setting;
        this.included = included;
        this.warnings = warnings;
    }

    Selection select(SelectionRule rule) {
        if (rule instanceof SelectionRule.Ranked ranked) {
            return byRank(ranked);
        }
        List<Selection.Candidate> ranking = rank(
                Measure.Size.MARKET_CAP,
                true,
                "",
                security -> included.test(security) ? Selection.Ground.COMMITTEE : Selection.Ground.ELIGIBLE);
        return new Selection(rule, ranking, List.of(), setting.passing());
    }

    private Selection byRank(SelectionRule.Ranked rule) {
        Predicate<Security> stays =
                security -> rule.incumbentsStay() && setting.incumbents().contains(security);
        AtomicLong vacancies = new AtomicLong(rule.count()
                - setting.passing().stream().filter(included.or(stays)).count());
        SelectionRule.GroupLimit limit = rule.groupLimit();
        List<Selection.Candidate> ranking =
                rank(rule.by(), rule.highestFirst(), limit == null ? "" : limit.column(), security -> {
                    if (included.test(security)) {
                        return Selection.Ground.COMMITTEE;
                    }
                    if (stays.test(security)) {
                        return Selection.Ground.INCUMBENT;
                    }
                    return vacancies.getAndDecrement() > 0 ? Selection.Ground.RANK : Selection.Ground.NO_PLACE;
                });
        if (ranking.size() < rule.count()) {
            warnings.accept("Only %s eligible for %s places, so all are selected."
                    .formatted(Figures.count(ranking.size(), "security is", "securities are"), rule.count()));
        }
        List<Selection.Swap> swaps = limit == null ? List.of() : GroupSwaps.make(ranking, limit, warnings);
        List<Security> selected = new Selection(rule, ranking, swaps, List.of())
                .afterSwaps(swaps.size()).stream()
                        .map(Selection.Candidate::security)
                        .sorted(Comparator.comparingInt(Security::id))
                        .toList();
        return new Selection(rule, ranking, swaps, selected);
    }

    /** Ranks the candidates, and asks for each one's ground in that order. */
    private List<Selection.Candidate> rank(
            Measure by, boolean highestFirst, String groupColumn, Function<Security, Selection.Ground> ground) {
        ToDoubleFunction<Security> value = by.remembered(setting);
        List<Selection.Candidate> ranking = new ArrayList<>();
        for (Security security : setting.passing().stream()
                .sorted(setting.ranking(value, highestFirst))
                .toList()) {
            String group = security.text(groupColumn, setting.columnDay());
            ranking.add(new Selection.Candidate(
                    security, ranking.size() + 1, value.applyAsDouble(security), group, ground.apply(security)));
        }
        return List.copyOf(ranking);
    }
}
