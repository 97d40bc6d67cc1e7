package org.reweigh.files.export.workbook.committee;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.weighting.CapTriggerResult;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.table.cells.CleanFormCodec;

/** The lines at the top of the Capping sheet: the caps and their trigger, to type over, and what they find. */
final class CappingSettingCells {
    private static final int FIRST_ROW = 2;

    /** The column of the values. Their labels have those before it. */
    static final int VALUES = 3;

    private static final CellLook LABEL = CellLook.PLAIN.with(Trait.RULED);
    private static final CellLook VALUE = LABEL.with(Trait.RIGHT);
    private static final String PERCENT = "0.00%";

    /** A line with a number to type over, or a {@link FormulaCell}. Formulas refer to it by its label. */
    private record Line(String label, Object value, String format) {}

    private final List<Line> lines = new ArrayList<>();

    CappingSettingCells(List<Cap> caps, Optional<CapTriggerResult> test) {
        for (int place = 0; place < caps.size(); place++) {
            if (caps.get(place) instanceof Cap.Single single) {
                lines.add(new Line(CappingStage.label(caps, place), single.limit(), PERCENT));
            } else if (caps.get(place) instanceof Cap.TwoStage two) {
                test.ifPresent(this::addTrigger);
                lines.add(new Line("First cap", two.first(), PERCENT));
                lines.add(new Line("Second cap", two.second(), PERCENT));
                lines.add(new Line("Largest names kept", (double) two.keptLargest(), "0"));
            }
        }
    }

    private void addTrigger(CapTriggerResult test) {
        WeightingRule.Trigger trigger = test.trigger();
        String initial = "{Capping:" + CommitteeCappingSheet.INITIAL + "}";
        String sumLabel = (trigger.needsBoth() ? "and" : "or") + " if that sum is above";
        lines.add(new Line("Largest initial weight", new FormulaCell("MAX(" + initial + ")", test.largest()), PERCENT));
        lines.add(new Line("Trigger if it is above", trigger.largestAbove(), PERCENT));
        lines.add(new Line("Initial weights above", trigger.heavyAbove(), PERCENT));
        lines.add(new Line(
                "sum to",
                new FormulaCell(
                        "SUMPRODUCT((" + above(initial, "Initial weights above") + ")*" + initial + ")",
                        test.heavySum()),
                PERCENT));
        lines.add(new Line(sumLabel, trigger.heavySumAbove(), PERCENT));
        lines.add(new Line(
                "The trigger fires",
                new FormulaCell(
                        "IF(" + (trigger.needsBoth() ? "AND(" : "OR(")
                                + above("{Capping#Largest initial weight}", "Trigger if it is above") + ","
                                + above("{Capping#sum to}", sumLabel) + "),\"yes\",\"no\")",
                        test.fires() ? "yes" : "no"),
                "General"));
    }

    private static String above(String value, String label) {
        return value + ">{Capping#" + label + "}*(1+1E-12)";
    }

    /** The row after its last. */
    int endRow() {
        return FIRST_ROW + lines.size();
    }

    void putOn(WorkbookSheet sheet) {
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            CellLook look = line.value() instanceof FormulaCell ? VALUE : VALUE.input();
            sheet.put(FIRST_ROW + i, 0, VALUES - 1, line.label(), LABEL);
            sheet.put(FIRST_ROW + i, VALUES, VALUES, line.value(), look.formatted(line.format()))
                    .named(line.label());
        }
    }

    /** Terms to add to a sum, which are 0 while the numbers are as exported. */
    String typedOver() {
        return lines.stream()
                .map(line -> line.value() instanceof Double number
                        ? "+ABS({Capping#" + line.label() + "}-" + CleanFormCodec.format(number) + ")"
                        : "")
                .collect(Collectors.joining());
    }

    /** A condition that holds if one of its numbers has been deleted, which a formula would pass over. */
    String anyMissing() {
        List<String> cells = lines.stream()
                .filter(line -> line.value() instanceof Double)
                .map(line -> "{Capping#" + line.label() + "}")
                .toList();
        return cells.isEmpty() ? "FALSE" : "COUNT(" + String.join(",", cells) + ")<" + cells.size();
    }
}
