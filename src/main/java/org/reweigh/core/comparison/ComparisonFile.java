package org.reweigh.core.comparison;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.reweigh.core.problem.Problem;

/**
 * A file to compare with: a fund's holdings, a list of announced changes, a published history or an earlier export.
 *
 * @param weights by symbol, summing to 1
 * @param levels by version of the index; a column that names no version serves for all
 * @param changes by symbol, if the file is a list of additions and deletions
 * @param ownProForma whether it is a review's export from Reweigh
 * @param date the date of the weights or changes, if the file states it
 */
public record ComparisonFile(
        String name,
        Map<String, Double> weights,
        Map<LevelComparison.Version, SortedMap<LocalDate, Double>> levels,
        Optional<Map<String, Scorecard.Change>> changes,
        boolean ownProForma,
        Optional<LocalDate> date,
        List<String> notes,
        List<Problem> warnings) {
    public boolean hasLevels() {
        return !levels.isEmpty();
    }

    public ComparisonFile withNotes(List<String> others) {
        return new ComparisonFile(name, weights, levels, changes, ownProForma, date, others, warnings);
    }

    /** These weights, from a file that is also a list of changes. */
    public ComparisonFile withChangesOf(ComparisonFile list) {
        List<String> both = Stream.concat(notes.stream(), list.notes.stream()).toList();
        return new ComparisonFile(name, weights, levels, list.changes, ownProForma, date, both, warnings);
    }
}
