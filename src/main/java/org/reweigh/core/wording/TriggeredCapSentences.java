package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.TriggeredCapTest;
import org.reweigh.core.weighting.WeightingResult;

/** Writes the sentences about carried rebalances, and about caps with a trigger and a target. */
public final class TriggeredCapSentences {
    private TriggeredCapSentences() {}

    static List<String> rules(WeightingRule rule) {
        List<String> sentences = new ArrayList<>();
        for (TriggeredCap cap : rule.triggeredCaps()) {
            sentences.add("Cap " + (sentences.size() + 1)
                    + (cap.scope().reconstitutionsOnly() ? ", at reconstitutions only" : "") + ": " + cap.requirement()
                    + "."
                    + (cap.scope().repeats()
                            ? " It is tested again, with its neighbours that repeat, until none fires."
                            : ""));
        }
        if (rule.carriesRebalances()) {
            sentences.add(
                    "A scheduled rebalance is carried: each incumbent's index shares only follow its share count, and newcomers enter on their scale. If a cap would then fire, weights start afresh.");
        }
        return sentences;
    }

    /** Where a review's weights start, and what each cap found the first time. */
    static String of(WeightingResult weighting) {
        boolean afresh = weighting.start() == WeightingResult.Start.SCHEME_AFTER_CARRIED;
        String start = switch (weighting.start()) {
            case SCHEME -> "";
            case CARRIED -> "The rebalance is carried: index shares only follow share counts. ";
            case SCHEME_AFTER_CARRIED ->
                "Weights start afresh, since if they were carried "
                        + finding(weighting.tests().get(0)) + ". ";
        };
        Set<TriggeredCap> seen = new HashSet<>();
        List<String> findings = weighting.tests().stream()
                .skip(afresh ? 1 : 0)
                .filter(test -> seen.add(test.cap()))
                .map(TriggeredCapSentences::finding)
                .toList();
        return (start
                        + (findings.isEmpty() ? "" : "As each cap is tested, " + String.join("; ", findings) + ".")
                        + (weighting.passes().size() == 1 ? " No cap applies." : ""))
                .strip();
    }

    /** {@code the companies above 4.5% sum to 53.1%, above 48%} */
    public static String finding(TriggeredCapTest test) {
        return "%s %s, %s %s"
                .formatted(
                        test.cap() instanceof TriggeredCap.OnGroup group
                                ? group.group() + " sum to"
                                : "the largest " + test.cap().scope().unit() + " has",
                        MeasureUnit.FRACTION.formatDistinctFrom(
                                test.found(), test.cap().trigger()),
                        test.fires() ? "above" : "within",
                        NumberFormats.percent(test.cap().trigger()));
    }
}
