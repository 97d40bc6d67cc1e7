package org.reweigh.app.scenario;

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
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.index.RuleBookEdition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.rulebook.RuleBookNumbers;

/** Applies a scenario's decisions and rule changes to its index. */
public final class ScenarioRuleChanges {
    private static final String CHECK = "scenario";

    private ScenarioRuleChanges() {}

    static IndexDefinition of(IndexDefinition real, Scenario scenario, Market market) {
        ProblemCollector problems = new ProblemCollector();
        List<Decision> decisions = new ArrayList<>(real.decisions());
        SortedMap<LocalDate, List<ScenarioChange.RuleSetting>> rules = new TreeMap<>();
        for (ScenarioChange change : scenario.changes()) {
            if (change instanceof ScenarioChange.DecisionOverride ruling) {
                problems.collectFrom(() -> decide(ruling, decisions, scenario, real, market));
            } else if (change instanceof ScenarioChange.RuleSetting rule) {
                rules.computeIfAbsent(rule.date(), date -> new ArrayList<>()).add(rule);
            }
        }
        problems.throwIfErrors();
        IndexDefinition index = real.withConstituentsAndDecisions(real.constituents(), List.copyOf(decisions));
        for (Map.Entry<LocalDate, List<ScenarioChange.RuleSetting>> from : rules.entrySet()) {
            index = changedFrom(from.getKey(), index, from.getValue(), scenario);
        }
        return index;
    }

    /**
     * Applies rule changes from a date on, including in later editions, since outputs say that they hold from that
     * date.
     */
    private static IndexDefinition changedFrom(
            LocalDate date, IndexDefinition before, List<ScenarioChange.RuleSetting> changes, Scenario scenario) {
        IndexDefinition index = before.withEdition(date, changed(before.ruleBookOn(date), changes, scenario));
        for (RuleBookEdition later : before.editions()) {
            Set<String> known = RuleBookNumbers.of(later.ruleBook()).keySet();
            List<ScenarioChange.RuleSetting> reaching = changes.stream()
                    .filter(change -> known.contains(change.setting()))
                    .toList();
            if (later.from().isAfter(date) && !reaching.isEmpty()) {
                index = index.withEdition(later.from(), changed(later.ruleBook(), reaching, scenario));
            }
        }
        return index;
    }

    private static ReviewDates review(
            ScenarioChange.DecisionOverride ruling, Scenario scenario, IndexDefinition index, Market market) {
        return new ReviewCalendar(index, market.calendar())
                .named(ruling.review())
                .orElseThrow(() -> new ProblemException(
                        CHECK,
                        scenario.locate(ruling),
                        index.id() + " has no review " + ruling.review() + ". Choose one from its calendar."));
    }

    private static void decide(
            ScenarioChange.DecisionOverride ruling,
            List<Decision> decisions,
            Scenario scenario,
            IndexDefinition index,
            Market market) {
        ReviewDates dates = review(ruling, scenario, index, market);
        Function<String, Optional<Security>> holder =
                symbol -> CommitteeDecisions.securityFor(symbol, dates, dates.referenceDay(), market);
        Optional<Security> meant = holder.apply(ruling.symbol());
        if (meant.isEmpty()) {
            throw new ProblemException(
                    CHECK,
                    scenario.locate(ruling),
                    "No security has the symbol " + ruling.symbol() + " at this review."
                            + market.suggestSymbol(ruling.symbol(), dates.referenceDay()));
        }
        decisions.removeIf(made -> made.review().equals(ruling.review())
                && holder.apply(made.symbol()).equals(meant));
        if (ruling.kind() != ScenarioChange.DecisionOverride.Kind.CLEAR) {
            decisions.add(new Decision(
                    ruling.review(),
                    ruling.symbol(),
                    Decision.Kind.valueOf(ruling.kind().name()),
                    "Supposed in a scenario",
                    "the scenario",
                    scenario.locate(ruling)));
        }
    }

    private static RuleBook changed(RuleBook rules, List<ScenarioChange.RuleSetting> changes, Scenario scenario) {
        Set<String> known = RuleBookNumbers.of(rules).keySet();
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (ScenarioChange.RuleSetting change : changes) {
            if (!known.contains(change.setting())) {
                throw new ProblemException(
                        CHECK,
                        scenario.locate(change),
                        rules.id() + " has no number at " + change.setting() + "."
                                + (known.isEmpty()
                                        ? ""
                                        : " " + SpellingSuggestions.didYouMean(change.setting(), known)));
            }
            numbers.put(change.setting(), change.value());
        }
        try {
            return RuleBookNumbers.with(rules, numbers);
        } catch (ProblemException refusal) {
            ScenarioChange.RuleSetting last = changes.get(changes.size() - 1);
            throw new ProblemException(refusal.problems().stream()
                    .map(problem -> Problem.error(
                            CHECK,
                            scenario.locate(last),
                            "With this change, " + problem.location().column() + " is wrong. " + problem.message()))
                    .toList());
        }
    }

    /** The numbers of a rule book that a scenario can change, by path. */
    public static Map<String, Double> changeableNumbers(RuleBook ruleBook) {
        return RuleBookNumbers.of(ruleBook);
    }
}
