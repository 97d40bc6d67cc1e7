package org.reweigh.core.rules;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.rules.measure.CompanySize;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.text.NumberFormats;

/** How a reconstitution chooses among the eligible securities. */
public sealed interface SelectionRule {
    /** The measure that candidates are ranked by. */
    Measure by();

    boolean highestFirst();

    /** The columns that it needs. */
    Set<String> columns();

    /** Selects every eligible security. */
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
     * Selects a fixed number of securities by rank.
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

    /**
     * Selects a fixed number of companies by size, each with all its eligible securities. The buffer has a memory: it doesn't keep a
     * company that was outside the count at the last reconstitution too.
     *
     * @param rankReviews whether scheduled rebalances drop those beyond the buffer, and fill their places
     */
    record ByCompany(int count, CompanySize by, Buffer buffer, boolean rankReviews) implements SelectionRule {
        /** Yes for a base date's constituent that was within the count at the reconstitution before. */
        public String memoryColumn() {
            return "was_top_" + count;
        }

        /** The columns that it reads if there are any. */
        public List<String> optionalColumns() {
            return by.globalShares() == CompanySize.GlobalShares.NONE
                    ? List.of(memoryColumn())
                    : List.of(memoryColumn(), CompanySize.COLUMN);
        }

        @Override
        public boolean highestFirst() {
            return true;
        }

        @Override
        public Set<String> columns() {
            return by.columns();
        }
    }

    /**
     * Places go to any security ranked within {@code enterWithin}, then to incumbents within {@code stayWithin}, then
     * by rank.
     */
    record Buffer(int enterWithin, int stayWithin) {}

    /**
     * A limit on how many selected securities may share one value of a column.
     *
     * @param share the limit as a fraction of the selection; NaN if it is a number of names
     */
    record GroupLimit(String column, double share, int names) {
        public ColumnGrouping grouping() {
            return new ColumnGrouping(column);
        }

        /** The limit as a number of names, for a selection of the given size. */
        public double maxNames(int selected) {
            return Double.isNaN(share) ? names : share * selected;
        }

        /** {@code 30%}, or {@code 3} */
        public String limitText() {
            return Double.isNaN(share) ? NumberFormats.count(names) : NumberFormats.percent(share);
        }
    }
}
