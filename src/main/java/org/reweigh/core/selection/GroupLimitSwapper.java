package org.reweigh.core.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.selection.SelectionResult.Basis;
import org.reweigh.core.selection.SelectionResult.Candidate;
import org.reweigh.core.selection.SelectionResult.Swap;
import org.reweigh.core.text.CellText;

/**
 * Enforces a selection's group limit by swapping names out of oversized groups, until none is over or no swap is left.
 */
final class GroupLimitSwapper {
    private final List<Candidate> ranking;
    private final double limit;
    private final NavigableSet<Candidate> placed = new TreeSet<>(Comparator.comparingInt(Candidate::rank));

    private final Map<String, Integer> sizes = new HashMap<>();

    private GroupLimitSwapper(List<Candidate> ranking, SelectionRule.GroupLimit rule) {
        this.ranking = ranking;
        ranking.stream()
                .filter(candidate -> candidate.basis() != Basis.NO_PLACE)
                .forEach(this::place);
        this.limit = rule.maxNames(placed.size());
    }

    static List<Swap> make(List<Candidate> ranking, SelectionRule.GroupLimit rule, Consumer<String> warnings) {
        GroupLimitSwapper groups = new GroupLimitSwapper(ranking, rule);
        List<Swap> swaps = new ArrayList<>();
        for (Optional<Swap> next = groups.next(); next.isPresent(); next = groups.next()) {
            swaps.add(next.get());
            groups.remove(next.get().removed());
            groups.place(next.get().added());
        }
        for (String group : groups.crowded()) {
            warnings.accept("%s keeps %s of the %s selected names, above the limit of %s: no swap is left."
                    .formatted(group, groups.size(group), groups.placed.size(), rule.limitText()));
        }
        return List.copyOf(swaps);
    }

    private Optional<Swap> next() {
        List<String> crowded = crowded();
        if (crowded.isEmpty()) {
            return Optional.empty();
        }
        Optional<Candidate> added = ranking.stream()
                .filter(candidate ->
                        !placed.contains(candidate) && !candidate.group().isEmpty() && !Double.isNaN(candidate.value()))
                .filter(candidate -> !Tolerance.above(size(candidate.group()) + 1, limit))
                .findFirst();
        return added.flatMap(newcomer -> crowded.stream()
                .flatMap(group -> placed.descendingSet().stream()
                        .filter(candidate -> candidate.group().equals(group) && candidate.basis() != Basis.COMMITTEE))
                .findFirst()
                .map(removed -> new Swap(removed, newcomer, size(removed.group()))));
    }

    /** The groups over the limit, the most crowded first. */
    private List<String> crowded() {
        return sizes.keySet().stream()
                .filter(group -> !group.isEmpty() && Tolerance.above(size(group), limit))
                .sorted(Comparator.comparingInt(this::size).reversed().thenComparing(CellText::groupKey))
                .toList();
    }

    private int size(String group) {
        return sizes.getOrDefault(group, 0);
    }

    private void place(Candidate candidate) {
        placed.add(candidate);
        sizes.put(candidate.group(), size(candidate.group()) + 1);
    }

    private void remove(Candidate candidate) {
        placed.remove(candidate);
        sizes.put(candidate.group(), size(candidate.group()) - 1);
    }
}
