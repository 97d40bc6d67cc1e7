package org.reweigh.core.comparison;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.text.EnglishText;

/**
 * Compares an index's levels with another series, on the days that both have.
 *
 * @param rows in order of date
 */
public record LevelComparison(Version version, List<Row> rows) {

    /** Which of an index's levels is meant. */
    public enum Version {
        PRICE_RETURN,
        TOTAL_RETURN,
        NET_TOTAL_RETURN;

        double of(IndexLevel level) {
            return switch (this) {
                case PRICE_RETURN -> level.priceReturn();
                case TOTAL_RETURN -> level.totalReturn();
                case NET_TOTAL_RETURN -> level.netTotalReturn();
            };
        }

        public String label() {
            return EnglishText.phrase(this);
        }
    }

    /** One close. */
    public record Row(LocalDate date, double level, double otherLevel) {
        public double difference() {
            return Tolerance.equal(level, otherLevel) ? 0 : level - otherLevel;
        }

        /** The difference as a fraction of the other level. */
        public double relative() {
            return difference() / otherLevel;
        }
    }

    public static LevelComparison of(IndexHistory history, Version version, Map<LocalDate, Double> other) {
        List<Row> rows = new ArrayList<>();
        for (IndexLevel level : history.levels()) {
            LocalDate date = history.market().date(level.day());
            Double theirs = other.get(date);
            if (theirs != null) {
                rows.add(new Row(date, version.of(level), theirs));
            }
        }
        return new LevelComparison(version, List.copyOf(rows));
    }

    public static LevelComparison of(IndexHistory history, Version version, IndexHistory other) {
        Map<LocalDate, Double> levels = new HashMap<>();
        other.levels().forEach(level -> levels.put(other.market().date(level.day()), version.of(level)));
        return of(history, version, levels);
    }

    /** The other side scaled to this side's level on the first day, for indexes with different bases. */
    public LevelComparison rebased() {
        double scale = first().level() / first().otherLevel();
        return new LevelComparison(
                version,
                rows.stream()
                        .map(row -> new Row(row.date(), row.level(), row.otherLevel() * scale))
                        .toList());
    }

    public Row first() {
        return rows.get(0);
    }

    public Row last() {
        return rows.get(rows.size() - 1);
    }

    /** The row with the largest relative difference. */
    public Row largest() {
        return Collections.max(rows, Comparator.comparingDouble(row -> Math.abs(row.relative())));
    }
}
