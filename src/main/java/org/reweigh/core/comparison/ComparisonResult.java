package org.reweigh.core.comparison;

import java.util.List;
import java.util.Optional;

/**
 * A comparison of two results: their weights, their levels, or both.
 *
 * @param side a short name for the first result
 * @param notes what a reader must know to judge the differences
 */
public record ComparisonResult(
        String side,
        String otherSide,
        Optional<WeightComparison> weights,
        Optional<LevelComparison> levels,
        List<String> notes) {}
