package org.reweigh.core.rules;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.text.NumberFormats;

/** How a reconstitution chooses among the eligible. */
public sealed interface SelectionRule {
    /** What the candidates are put in order of. */
    Measure by();

    boolean highestFirst();

    /** The columns that it can't do without. */
    Set<String> columns();

    /** Everyone who passes. */
    record All() implements SelectionRule {
        @Override
        public Measure by() {
            return Measure.Size.MARKET_CAP;
        }

        @Override
        public boolean highestFirst() {
            return true;
        }

        @Override
        public Set<String> columns() {
            return Set.of();
        }
    }

    /**
     * The first so many by a measure.
     *
     * @param incumbentsStay whether eligible incumbents keep their places, so that only vacancies are filled
     */
    record Ranked(
            int count,
            Measure by,
            boolean highestFirst,
            boolean incumbentsStay,
            @Nullable Buffer buffer,
            @Nullable GroupLimit groupLimit)
            implements SelectionRule {
        @Override
        public Set<String> columns() {
            return by.columns();
        }
    }

    /** Places go to anyone ranked within the first number, then to incumbents within the second, then by rank. */
    record Buffer(int enterWithin, int stayWithin) {}

    /**
     * The most that one value of a column may have of the selected names.
     *
     * @param share NaN if the limit is a number of names
     */
    record GroupLimit(String column, double share, int names) {
        public ColumnGrouping grouping() {
            return new ColumnGrouping(column);
        }

        /** In names, of so many selected. */
        public double maxNames(int selected) {
            return Double.isNaN(share) ? names : share * selected;
        }

        /** {@code 30%}, or {@code 3} */
        public String limitText() {
            return Double.isNaN(share) ? NumberFormats.count(names) : NumberFormats.percent(share);
        }
    }
}
