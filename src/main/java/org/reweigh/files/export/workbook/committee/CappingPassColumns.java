package org.reweigh.files.export.workbook.committee;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.WeightingResult;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.SheetColour;
import org.reweigh.files.export.xlsx.SheetColumn;
import org.reweigh.files.export.xlsx.SheetColumn.Visibility;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.table.write.OutputTable.Format;

/**
 * The Capping sheet's columns for the passes, as formulas. In each pass, a weight at or above its cap is set to it, and those
 * below share the excess in proportion. A pass with no excess changes nothing, so spare ones are harmless.
 */
final class CappingPassColumns {
    /** The rows above the header that hold each pass's cap, excess and weight below the cap. */
    static final int ROWS_ABOVE = 3;

    private static final int SPARE_PASSES = 8;
    private static final int MOST_PRINTED = 12;

    /** Reweigh's own tolerance: a weight within it of a cap is at the cap. */
    private static final double TOLERANCE = 1e-12;

    private static final CellLook WORKING =
            CellLook.PLAIN.in(SheetColour.MUTED).with(Trait.RIGHT).formatted(CommitteeCappingSheet.WEIGHT);

    private final TableSheet<Integer> sheet;
    private final WeightingResult weighting;
    private final int kept;
    private final int firstRow;
    private final List<String> stillOver = new ArrayList<>();
    private String previous = CommitteeCappingSheet.INITIAL;
    private List<Double> weights;

    /** {@code kept} is how many names a two-stage cap keeps. */
    CappingPassColumns(TableSheet<Integer> sheet, WeightingResult weighting, int kept, int firstRow) {
        this.sheet = sheet;
        this.weighting = weighting;
        this.kept = kept;
        this.firstRow = firstRow;
        weights = weighting.passes().get(0).weights();
    }

    /** The title of the last column. */
    String last() {
        return previous;
    }

    /** An expression for how many weights are above their cap after their stage's last pass. */
    String stillOver() {
        return stillOver.isEmpty() ? "0" : String.join("+", stillOver);
    }

    /** The passes that Reweigh made and the last spare one are printed, as far as there is room. */
    void add(List<CappingStage> stages) {
        int labelsEnd = sheet.place(CommitteeCappingSheet.INITIAL);
        List<String> labels = stages.isEmpty()
                ? List.of()
                : List.of("Cap in this pass (100% for none)", "Excess above it", "Shared among weights of");
        IntStream.range(0, labels.size()).forEach(i -> sheet.put(firstRow + i, 0, labelsEnd, labels.get(i), WORKING));
        for (CappingStage stage : stages) {
            List<CappingPass> made = weighting.passes().stream()
                    .filter(pass -> pass.stage() == stage.number())
                    .toList();
            int count = made.size() + SPARE_PASSES;
            int printed = Math.min(Math.max(1, made.size()), MOST_PRINTED / stages.size() - 1);
            stage.limitOfLargest()
                    .ifPresent(limit -> sheet.put(firstRow - 1, 0, labelsEnd, "Cap of the largest names", WORKING));
            for (int pass = 1; pass <= count; pass++) {
                String title =
                        (stages.size() > 1 ? "Stage\u00A0" + stage.number() + ", pass\u00A0" : "Pass\u00A0") + pass;
                addPass(stage, title, pass <= made.size() ? made.get(pass - 1).weights() : weights)
                        .seen(pass <= printed || pass == count ? Visibility.PRINTED : Visibility.FOLDED);
            }
            String last = "{Capping:" + previous + "}";
            stillOver.add("SUMPRODUCT((" + last + ">" + limit(stage, previous, "{Capping:Rank}") + "*(1+" + TOLERANCE
                    + "))*" + movable(stage) + ")");
        }
    }

    private SheetColumn<Integer> addPass(CappingStage stage, String title, List<Double> after) {
        String own = "{" + previous + "}";
        String cap = limit(stage, title, "{Rank}");
        String capped = "IF(" + reaches(own, cap) + "," + cap + "," + own + "*(1+{Capping#Excess " + title
                + "}/{Capping#Below " + title + "}))";
        SheetColumn<Integer> column = sheet.add(title, Format.WEIGHT, after::get)
                .format(CommitteeCappingSheet.WEIGHT)
                .formula(
                        stage.keepsLargest()
                                ? "IF({Rank}<=" + CappingStage.KEPT + "," + own + "," + capped + ")"
                                : capped)
                .tinted("{" + title + "}<" + own + "*(1-" + TOLERANCE + ")", SheetColour.RED, SheetColour.PALE_RED);
        putSums(stage, title);
        previous = title;
        weights = after;
        return column;
    }

    private void putSums(CappingStage stage, String title) {
        double excess = 0;
        double below = 0;
        for (int place = stage.keepsLargest() ? kept : 0; place < weights.size(); place++) {
            double cap = (double) (place < kept ? stage.limitOfLargest().orElse(stage.limit()) : stage.limit()).value();
            excess += Math.max(0, weights.get(place) - cap);
            below += Tolerance.below(weights.get(place), cap) ? weights.get(place) : 0;
        }
        String all = "{Capping:" + previous + "}";
        String caps = limit(stage, title, "{Capping:Rank}");
        int at = sheet.place(title);
        stage.limitOfLargest()
                .ifPresent(
                        limit -> sheet.put(firstRow - 1, at, at, limit, WORKING).named("Cap of largest " + title));
        sheet.put(firstRow, at, at, stage.limit(), WORKING).named("Cap " + title);
        sheet.put(
                        firstRow + 1,
                        at,
                        at,
                        new FormulaCell(
                                "SUMPRODUCT((" + reaches(all, caps) + ")*(" + all + "-" + caps + ")*" + movable(stage)
                                        + ")",
                                excess),
                        WORKING)
                .named("Excess " + title);
        sheet.put(
                        firstRow + 2,
                        at,
                        at,
                        new FormulaCell(
                                "SUMPRODUCT((1-(" + reaches(all, caps) + "))*" + all + "*" + movable(stage) + ")",
                                below),
                        WORKING)
                .named("Below " + title);
    }

    private static String reaches(String weight, String cap) {
        return weight + ">" + cap + "*(1-" + TOLERANCE + ")";
    }

    /** The cap in a pass of the name with a rank, or of all names if {@code rank} is the whole column. */
    private static String limit(CappingStage stage, String title, String rank) {
        String any = "{Capping#Cap " + title + "}";
        return stage.limitOfLargest().isEmpty()
                ? any
                : "((%1$s<=%2$s)*{Capping#Cap of largest %3$s}+(%1$s>%2$s)*%4$s)"
                        .formatted(rank, CappingStage.KEPT, title, any);
    }

    private static String movable(CappingStage stage) {
        return stage.keepsLargest() ? "({Capping:Rank}>" + CappingStage.KEPT + ")" : "1";
    }
}
