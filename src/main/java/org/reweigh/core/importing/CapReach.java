package org.reweigh.core.importing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.weighting.Cap;

/**
 * Which of a fund's holdings the caps of some indexes may have touched.
 *
 * @param weight the company weight from which a cap may hold it; infinite if no rule book has a cap
 * @param since the first close at which a cap may have set index shares that still stand
 * @param groupCaps the caps on industries and the like, which scale a whole group whatever its members weigh
 */
public record CapReach(double weight, int since, List<String> groupCaps) {
    /** Just below the 4.4% to 5% at which concentration rules start. */
    static final double USUAL_WEIGHT = 0.04;

    private static final double MARGIN = 0.9;
    private static final int DAYS_IN_YEAR = 253;

    /** For holdings of one day. */
    public static CapReach of(List<IndexDefinition> indexes, TradingCalendar calendar, int day) {
        double weight = Double.POSITIVE_INFINITY;
        int since = day;
        Set<String> groupCaps = new LinkedHashSet<>();
        for (IndexDefinition index : indexes) {
            List<Cap> caps = index.ruleBooks().stream()
                    .flatMap(rules -> rules.weighting().caps().stream())
                    .toList();
            for (Cap cap : caps) {
                weight = Math.min(weight, Math.min(USUAL_WEIGHT, MARGIN * lowestLimit(cap)));
                if (!cap.columns().isEmpty()) {
                    groupCaps.add(cap.requirement());
                }
            }
            since = caps.isEmpty() ? since : Math.min(since, lastReconstitution(index, calendar, day));
        }
        return new CapReach(weight, since, List.copyOf(groupCaps));
    }

    public boolean hasCaps() {
        return Double.isFinite(weight);
    }

    boolean reaches(double companyWeight) {
        return hasCaps() && !Tolerance.below(companyWeight, weight);
    }

    /** The lowest weight at which a cap holds one name or company; 1 if it states none. */
    private static double lowestLimit(Cap cap) {
        if (cap instanceof Cap.Single single) {
            return single.limit();
        }
        if (cap instanceof Cap.TwoStage stages) {
            return stages.second();
        }
        if (cap instanceof Cap.Aggregate aggregate) {
            return aggregate.thoseAbove();
        }
        return cap instanceof Cap.Group group && group.columns().isEmpty() ? group.limit() : 1;
    }

    /** Its reference day, or a year back if there was none in that year. */
    private static int lastReconstitution(IndexDefinition index, TradingCalendar calendar, int day) {
        int yearBefore = Math.max(0, day - DAYS_IN_YEAR);
        return new ReviewCalendar(index, calendar)
                .between(yearBefore, day).stream()
                        .filter(review -> review.kind() == ReviewDates.Kind.RECONSTITUTION)
                        .mapToInt(ReviewDates::referenceDay)
                        .max()
                        .orElse(yearBefore);
    }
}
