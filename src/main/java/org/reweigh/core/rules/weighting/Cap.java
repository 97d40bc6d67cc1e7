package org.reweigh.core.rules.weighting;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** A limit on weights. */
public sealed interface Cap permits Cap.Single, Cap.Group, Cap.TwoStage, Cap.Aggregate, TriggeredCap {
    /** What it asks, as part of a sentence: {@code no name above 10%}. */
    String requirement();

    /** The universe columns that it reads. */
    default Set<String> columns() {
        return Set.of();
    }

    /** A cap on each security. */
    record Single(double limit) implements Cap {
        @Override
        public String requirement() {
            return "no name above " + NumberFormats.percent(limit);
        }
    }

    /**
     * A cap on each issuer, industry or other group.
     *
     * @param values the groups that it applies to; empty for all
     */
    record Group(ColumnGrouping by, double limit, List<String> values) implements Cap {
        public boolean limits(String group) {
            return values.isEmpty() || CellText.isAmong(group, values);
        }

        @Override
        public String requirement() {
            return (values.isEmpty()
                            ? "no " + by.label() + " above "
                            : by.label() + " " + EnglishText.and(values) + (values.size() > 1 ? " each" : "")
                                    + " at most ")
                    + NumberFormats.percent(limit);
        }

        @Override
        public Set<String> columns() {
            return by.columns();
        }
    }

    /**
     * A cap on every weight, then a lower one on all but the largest.
     *
     * @param keptLargest how many of the largest by market cap keep their weights of the first stage
     * @param trigger null if it always applies
     */
    record TwoStage(double first, double second, int keptLargest, WeightingRule.@Nullable Trigger trigger)
            implements Cap {
        @Override
        public String requirement() {
            return "no name above %s, and only the %s largest above %s"
                    .formatted(NumberFormats.percent(first), keptLargest, NumberFormats.percent(second));
        }
    }

    /** A cap on each weight, and another on the sum of the weights above a threshold: UCITS 5/10/40, or RIC 25/5/50. */
    record Aggregate(double limit, double thoseAbove, double sumLimit, boolean perIssuer) implements Cap {
        /** {@code issuer} or {@code name} */
        public String unit() {
            return perIssuer ? "issuer" : "name";
        }

        @Override
        public String requirement() {
            return "no %s above %s, and those above %s at most %s together"
                    .formatted(
                            unit(),
                            NumberFormats.percent(limit),
                            NumberFormats.percent(thoseAbove),
                            NumberFormats.percent(sumLimit));
        }
    }
}
