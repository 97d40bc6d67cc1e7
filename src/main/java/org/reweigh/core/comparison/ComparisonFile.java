package org.reweigh.core.comparison;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.reweigh.core.problem.Problem;

/**
 * A file of weights or of levels to compare with: a fund's holdings, a published history or an earlier export.
 *
 * @param weights by symbol, summing to 1
 * @param levels by version of the index; a column that names no version serves for all
 * @param date the date of the weights, if the file states it
 */
public record ComparisonFile(
        String name,
        Map<String, Double> weights,
        Map<LevelComparison.Version, SortedMap<LocalDate, Double>> levels,
        Optional<LocalDate> date,
        List<String> notes,
        List<Problem> warnings) {}
