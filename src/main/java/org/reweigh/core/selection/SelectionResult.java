package org.reweigh.core.selection;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.Measure;

/**
 * Which eligible securities a review selected, and why.
 *
 * @param rule the rule that applied; a rebalance selects all, whatever the rule book says
 * @param ranking every candidate, best first; by market cap if the rule doesn't rank
 * @param selected in order of id, after all swaps
 */
public record SelectionResult(SelectionRule rule, List<Candidate> ranking, List<Swap> swaps, List<Security> selected) {

    /** Why a candidate has a place, before any swap. */
    public enum Basis {
        COMMITTEE,
        INCUMBENT,
        RANK,
        /** An incumbent that ranks after the count, and within the buffer. */
        BUFFER,
        ELIGIBLE,
        NO_PLACE,
        /** A company that gets a place which is left after the incumbents have theirs. */
        VACANCY
    }

    /**
     * One line of the ranking.
     *
     * @param rank where companies are ranked, its company's, whose size is then the value; 0 for an inclusion that failed a screen
     * @param group its value in the column that the rule limits, or its company, or empty
     */
    public record Candidate(Security security, int rank, double value, String group, Basis basis) {}

    /**
     * One security swapped out of an oversized group, and its replacement.
     *
     * @param groupSize how many selected securities the group had before
     */
    public record Swap(Candidate removed, Candidate added, int groupSize) {}

    /** What the ranking is by. */
    public Measure measure() {
        return rule.by();
    }

    /** The candidates that have a place after the first {@code count} swaps, in rank order. */
    public List<Candidate> afterSwaps(int count) {
        Set<Candidate> placed = ranking.stream()
                .filter(candidate -> candidate.basis() != Basis.NO_PLACE)
                .collect(Collectors.toCollection(HashSet::new));
        for (Swap swap : swaps.subList(0, count)) {
            placed.remove(swap.removed());
            placed.add(swap.added());
        }
        return ranking.stream().filter(placed::contains).toList();
    }

    public long count(Basis ground) {
        return ranking.stream().filter(candidate -> candidate.basis() == ground).count();
    }
}
