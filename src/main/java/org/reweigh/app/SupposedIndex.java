package org.reweigh.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.reweigh.core.analysis.Scenario;
import org.reweigh.core.analysis.Supposition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Committee;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.rules.Edition;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.ReviewCalendar;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.rulebook.RuleNumbers;

/** Lays a scenario's decisions and rules over its index. */
final class SupposedIndex {
    private static final String CHECK = "scenario";

    private SupposedIndex() {}

    static IndexDefinition of(IndexDefinition real, Scenario scenario, Market market) {
        Problems problems = new Problems();
        List<Decision> decisions = new ArrayList<>(real.decisions());
        SortedMap<LocalDate, List<Supposition.Rule>> rules = new TreeMap<>();
        for (Supposition change : scenario.changes()) {
            if (change instanceof Supposition.Ruling ruling) {
                problems.attempt(() -> decide(ruling, decisions, scenario, real, market));
            } else if (change instanceof Supposition.Rule rule) {
                rules.computeIfAbsent(rule.date(), date -> new ArrayList<>()).add(rule);
            }
        }
        problems.refuseOnError();
        IndexDefinition index = real.with(real.constituents(), List.copyOf(decisions));
        for (Map.Entry<LocalDate, List<Supposition.Rule>> from : rules.entrySet()) {
            index = changedFrom(from.getKey(), index, from.getValue(), scenario);
        }
        return index;
    }

    /** Every output says that a change holds from its date, so no later edition that has the number may set it back. */
    private static IndexDefinition changedFrom(
            LocalDate date, IndexDefinition before, List<Supposition.Rule> changes, Scenario scenario) {
        IndexDefinition index = before.withEdition(date, changed(before.rulesOn(date), changes, scenario));
        for (Edition later : before.editions()) {
            Set<String> known = RuleNumbers.of(later.methodology()).keySet();
            List<Supposition.Rule> reaching = changes.stream()
                    .filter(change -> known.contains(change.setting()))
                    .toList();
            if (later.from().isAfter(date) && !reaching.isEmpty()) {
                index = index.withEdition(later.from(), changed(later.methodology(), reaching, scenario));
            }
        }
        return index;
    }

    private static ReviewDates review(
            Supposition.Ruling ruling, Scenario scenario, IndexDefinition index, Market market) {
        return new ReviewCalendar(index, market.calendar())
                .named(ruling.review())
                .orElseThrow(() -> new Refusal(
                        CHECK,
                        scenario.locate(ruling),
                        index.id() + " has no review " + ruling.review() + ". reweigh calendar lists its reviews."));
    }

    private static void decide(
            Supposition.Ruling ruling,
            List<Decision> decisions,
            Scenario scenario,
            IndexDefinition index,
            Market market) {
        ReviewDates dates = review(ruling, scenario, index, market);
        Function<String, Optional<Security>> holder =
                symbol -> Committee.holder(symbol, dates, dates.referenceDay(), market);
        Optional<Security> meant = holder.apply(ruling.symbol());
        if (meant.isEmpty()) {
            throw new Refusal(
                    CHECK,
                    scenario.locate(ruling),
                    "No security has the symbol " + ruling.symbol() + " at this review."
                            + market.suggestSymbol(ruling.symbol(), dates.referenceDay()));
        }
        decisions.removeIf(made -> made.review().equals(ruling.review())
                && holder.apply(made.symbol()).equals(meant));
        if (ruling.kind() != Supposition.Ruling.Kind.CLEAR) {
            decisions.add(new Decision(
                    ruling.review(),
                    ruling.symbol(),
                    Decision.Kind.valueOf(ruling.kind().name()),
                    "Supposed in a scenario",
                    "the scenario",
                    scenario.locate(ruling)));
        }
    }

    private static Methodology changed(Methodology rules, List<Supposition.Rule> changes, Scenario scenario) {
        Set<String> known = RuleNumbers.of(rules).keySet();
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Supposition.Rule change : changes) {
            if (!known.contains(change.setting())) {
                throw new Refusal(
                        CHECK,
                        scenario.locate(change),
                        rules.id() + " has no number at " + change.setting() + "."
                                + (known.isEmpty() ? "" : " " + Words.remedy(change.setting(), known)));
            }
            numbers.put(change.setting(), change.value());
        }
        try {
            return RuleNumbers.with(rules, numbers);
        } catch (Refusal refusal) {
            Supposition.Rule last = changes.get(changes.size() - 1);
            throw new Refusal(refusal.problems().stream()
                    .map(problem -> Problem.error(
                            CHECK,
                            scenario.locate(last),
                            "With this change, " + problem.location().column() + " is wrong. " + problem.message()))
                    .toList());
        }
    }
}
