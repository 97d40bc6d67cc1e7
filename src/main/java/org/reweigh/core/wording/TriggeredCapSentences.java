package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.weighting.TriggeredCapResult;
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
        String start = switch (weighting.start()) {
            case SCHEME -> "";
            case CARRIED -> "The rebalance is carried: index shares only follow share counts. ";
            case SCHEME_AFTER_CARRIED ->
                "Weights start afresh, since if they were carried "
                        + weighting.tests().get(0).finding() + ". ";
        };
        Set<TriggeredCap> seen = new HashSet<>();
        List<String> findings = weighting.ownTests().stream()
                .filter(test -> seen.add(test.cap()))
                .map(TriggeredCapResult::finding)
                .toList();
        return (start
                        + (findings.isEmpty() ? "" : "As each cap is tested, " + String.join("; ", findings) + ".")
                        + (weighting.passes().size() == 1 ? " No cap applies." : ""))
                .strip();
    }
}
