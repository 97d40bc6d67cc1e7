package org.reweigh.files.export.workbook.committee;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.files.export.xlsx.FormulaCell;

/**
 * One stage of single and two-stage caps, as the Capping sheet's formulas need it. Limits are expressions over the sheet's
 * named cells, and include those of earlier stages, which still hold.
 *
 * @param keepsLargest whether it leaves the largest names alone
 * @param limit on any name; after a two-stage cap, on all but the largest
 * @param limitOfLargest another one for the largest names, if they have one
 */
record CappingStage(int number, boolean keepsLargest, FormulaCell limit, Optional<FormulaCell> limitOfLargest) {
    static final String KEPT = "{Capping#Largest names kept}";

    /** Whether formulas can apply these caps. */
    static boolean covers(List<Cap> caps) {
        return caps.stream().allMatch(cap -> cap instanceof Cap.Single || cap instanceof Cap.TwoStage)
                && caps.stream().filter(Cap.TwoStage.class::isInstance).count() <= 1;
    }

    /** The label of a single cap's cell. */
    static String label(List<Cap> caps, int place) {
        return caps.stream().filter(Cap.Single.class::isInstance).count() == 1 ? "Cap" : "Cap " + (place + 1);
    }

    /** {@code fires} is false if the two-stage cap's trigger hasn't. */
    static List<CappingStage> of(List<Cap> caps, boolean fires) {
        List<CappingStage> stages = new ArrayList<>();
        Optional<FormulaCell> any = Optional.empty();
        Optional<FormulaCell> largest = Optional.empty();
        for (int place = 0; place < caps.size(); place++) {
            if (caps.get(place) instanceof Cap.Single single) {
                FormulaCell own = new FormulaCell("{Capping#" + label(caps, place) + "}", single.limit());
                any = lower(any, own);
                largest = largest.flatMap(earlier -> lower(Optional.of(earlier), own));
                stages.add(new CappingStage(stages.size() + 1, false, any.orElseThrow(), largest));
            } else if (caps.get(place) instanceof Cap.TwoStage two) {
                largest = lower(any, triggered(two, "First cap", two.first(), fires));
                any = lower(largest, triggered(two, "Second cap", two.second(), fires));
                stages.add(new CappingStage(stages.size() + 1, false, largest.orElseThrow(), Optional.empty()));
                stages.add(new CappingStage(stages.size() + 1, true, any.orElseThrow(), Optional.empty()));
            }
        }
        return stages;
    }

    /** A cap that doesn't apply is one of 100%. */
    private static FormulaCell triggered(Cap.TwoStage cap, String label, double value, boolean fires) {
        String cell = "{Capping#" + label + "}";
        return new FormulaCell(
                cap.trigger() == null ? cell : "IF({Capping#The trigger fires}=\"yes\"," + cell + ",1)",
                fires ? value : 1.0);
    }

    private static Optional<FormulaCell> lower(Optional<FormulaCell> earlier, FormulaCell own) {
        return Optional.of(earlier.map(other -> new FormulaCell(
                        "MIN(" + other.expression() + "," + own.expression() + ")",
                        Math.min((double) other.value(), (double) own.value())))
                .orElse(own));
    }
}
