package org.reweigh.core.weighting;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;

/**
 * A review's target weights, with each capping pass that led to them.
 *
 * @param day the close at which they were set
 * @param securities largest market cap first
 * @param passes the initial weights, then each capping pass
 * @param tests of the caps with a trigger and a target, in the order in which they were made
 */
public record WeightingResult(
        int day,
        List<Security> securities,
        Optional<CapTriggerResult> trigger,
        List<CappingPass> passes,
        List<TriggeredCapResult> tests,
        Start start) {
    /** Where the initial weights come from. */
    public enum Start {
        /** The rule book's scheme. */
        SCHEME,
        /** The index's own index shares, brought up to date with share counts. No cap fires on them. */
        CARRIED,
        /** The scheme, since a cap would fire on the carried weights. The first test is of those. */
        SCHEME_AFTER_CARRIED
    }

    /** Weights by the scheme, under no cap with a trigger and a target. */
    public WeightingResult(
            int day, List<Security> securities, Optional<CapTriggerResult> trigger, List<CappingPass> passes) {
        this(day, securities, trigger, passes, List.of(), Start.SCHEME);
    }

    /** The same, as the result of a rebalance that couldn't be carried. */
    public WeightingResult after(TriggeredCapResult ofCarried) {
        return new WeightingResult(
                day,
                securities,
                trigger,
                passes,
                Stream.concat(Stream.of(ofCarried), tests.stream()).toList(),
                Start.SCHEME_AFTER_CARRIED);
    }

    /** The tests of its own weights, which leaves out that of carried weights which were given up. */
    public List<TriggeredCapResult> ownTests() {
        return start == Start.SCHEME_AFTER_CARRIED ? tests.subList(1, tests.size()) : tests;
    }

    public List<Double> targets() {
        return passes.get(passes.size() - 1).weights();
    }

    /** The pass that last set a security to a cap. */
    public Optional<CappingPass> cappedIn(Security security) {
        return passes.stream()
                .filter(pass -> pass.cappedNow().contains(security))
                .reduce((earlier, later) -> later);
    }
}
