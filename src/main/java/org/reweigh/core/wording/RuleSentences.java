package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.screen.ThresholdOperator;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.rules.weighting.WeightingScheme;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Writes the sentences for a rule book's selection, weighting and maintenance. */
final class RuleSentences {
    private RuleSentences() {}

    static List<String> selection(SelectionRule rule) {
        if (rule instanceof SelectionRule.ByCompany companies) {
            return CompanySelectionSentences.rule(companies);
        }
        if (!(rule instanceof SelectionRule.Ranked ranked)) {
            return List.of("Every security that passes is selected.");
        }
        List<String> sentences = new ArrayList<>();
        String order =
                (ranked.highestFirst() ? "highest " : "lowest ") + ranked.by().label();
        sentences.add(
                ranked.incumbentsStay()
                        ? "Every incumbent that passes stays. The vacancies, up to "
                                + NumberFormats.count(ranked.count(), "name", "names")
                                + ", go to the newcomers with the "
                                + order + "."
                        : "Of those that pass, the " + NumberFormats.count(ranked.count()) + " with the " + order
                                + (ranked.count() == 1 ? " is" : " are") + " selected.");
        SelectionRule.Buffer buffer = ranked.buffer();
        if (buffer != null) {
            sentences.add("Places go first to the top %s, then to incumbents within the top %s, and then by rank."
                    .formatted(NumberFormats.count(buffer.enterWithin()), NumberFormats.count(buffer.stayWithin())));
        }
        SelectionRule.GroupLimit limit = ranked.groupLimit();
        if (limit != null) {
            sentences.add(
                    "No %s may have more than %s of the names. One that has gives up its worst-ranked to the best-ranked from a group with room."
                            .formatted(limit.grouping().label(), limit.limitText()));
        }
        return sentences;
    }

    static List<String> weighting(RuleBook rules) {
        WeightingRule rule = rules.weighting();
        List<String> sentences = new ArrayList<>();
        sentences.add("Constituents get " + rule.scheme().label() + ranks(rule.scheme()) + ", at "
                + (rule.strike() == WeightingRule.StrikeClose.REFERENCE_CLOSE
                        ? "the reference close."
                        : "the last close before the effective date."));
        sentences.addAll(TriggeredCapSentences.rules(rule));
        for (Cap cap : rule.triggeredCaps().isEmpty() ? rule.caps() : List.<Cap>of()) {
            sentences.add((cap instanceof Cap.TwoStage stages && stages.trigger() != null
                            ? trigger(stages.trigger()) + ", a cap applies: "
                            : "A cap applies: ")
                    + cap.requirement() + ".");
        }
        sentences.add(
                rule.caps().isEmpty()
                        ? "No weight is capped."
                        : "What a cap takes off is shared among the others in proportion to their weights.");
        return sentences;
    }

    private static String ranks(WeightingScheme scheme) {
        return scheme instanceof WeightingScheme.ByRank fixed
                ? " ("
                        + EnglishText.and(fixed.weights().stream()
                                .map(NumberFormats::percent)
                                .toList())
                        + (fixed.rest() > 0
                                ? "; later names share " + NumberFormats.percent(fixed.rest()) + " equally)"
                                : ")")
                : "";
    }

    private static String trigger(WeightingRule.Trigger trigger) {
        return "If one weight is above %s, %s those above %s sum to more than %s"
                .formatted(
                        NumberFormats.percent(trigger.largestAbove()),
                        trigger.needsBoth() ? "and" : "or",
                        NumberFormats.percent(trigger.heavyAbove()),
                        NumberFormats.percent(trigger.heavySumAbove()));
    }

    static List<String> maintenance(MaintenanceRule rule) {
        String method = switch (rule.method()) {
            case MARKET_CAP ->
                "Index shares follow splits, stock dividends and rights. The divisor takes up any change of value, as from a spin-off or a special dividend.";
            case WEIGHT_NEUTRAL ->
                "A corporate action moves index shares against the price, so that the weight stays as it was.";
            case ONE_SHARE ->
                "Every constituent has one index share, so a corporate action moves only the price and the divisor.";
        };
        return Stream.of(
                        method,
                        policy(rule.sharePolicy()),
                        rule.addsDaily()
                                ? "Any security that passes the screens joins at the next open, and one that is gone leaves."
                                : rule.replaces()
                                        ? "While the index has fewer companies than it selects, the largest outside that passes a newcomer's screens enters, by the sizes of the last month's end. Those that the committee has removed or excluded since the last reconstitution are left out."
                                        : "A constituent that leaves between reviews isn't replaced.",
                        notices(rule.notices()))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private static String notices(MaintenanceRule.Notices notices) {
        List<String> events = Stream.of(
                        notices.concentration() ? "when a cap would fire" : "",
                        notices.spinOffs() ? "when a constituent spins off a company" : "",
                        notices.lowWeight() > 0
                                ? "when a company is below " + NumberFormats.percent(notices.lowWeight())
                                        + " at two month ends in a row"
                                : "",
                        notices.fastEntryRank() > 0
                                ? "when a company outside is as large as the index's first " + notices.fastEntryRank()
                                : "")
                .filter(event -> !event.isEmpty())
                .toList();
        return events.isEmpty()
                ? ""
                : "A notice is given " + EnglishText.and(events) + ". Nothing changes until you act on it.";
    }

    private static String policy(MaintenanceRule.@Nullable SharePolicy policy) {
        if (policy == null) {
            return "Between reviews, index shares ignore other changes of shares outstanding.";
        }
        return policy.change() == 0
                ? "Index shares follow every change of shares outstanding at once."
                : "Index shares follow at once when shares outstanding have changed by "
                        + (policy.comparison() == ThresholdOperator.ABOVE ? "more than " : "at least ")
                        + NumberFormats.percent(policy.change()) + ".";
    }
}
