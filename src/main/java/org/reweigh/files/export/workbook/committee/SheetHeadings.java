package org.reweigh.files.export.workbook.committee;

import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.SheetColour;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.table.cells.CleanFormCodec;

/** The title, note and status above each sheet's table. The status says at once when anything is typed over. */
final class SheetHeadings {
    /** The row of the header of a table that has only these above it. */
    static final int HEADER_ROW = 3;

    private static final String TYPED_OVER = "TYPED OVER";

    private final ReviewPreview preview;
    private final DocumentLabels labels;
    private final String status;

    SheetHeadings(ReviewPreview preview) {
        this.preview = preview;
        labels = new DocumentLabels(preview);
        status = ((preview.isScenario() ? labels.stamp().alert() : labels.status()) + " "
                        + labels.confidentialityNotice())
                .strip();
    }

    /** Puts the title and the note in the first two rows, and the status in another. */
    void put(WorkbookSheet sheet, String note, int statusRow) {
        sheet.put(0, 0, WorkbookSheet.PAGE_EDGE, sheet.name() + " · " + labels.title(), CellLook.TITLE.sized(14));
        sheet.put(1, 0, WorkbookSheet.PAGE_EDGE, note.strip(), CellLook.NOTE);
        putStatus(sheet, statusRow, "{Summary#Status}");
    }

    /** Puts the status that the other sheets repeat, and in a column that isn't printed, the one that was exported. */
    void putOnSummary(WorkbookSheet sheet, int row, int workingColumn) {
        sheet.put(row - 1, 0, WorkbookSheet.PAGE_EDGE, labels.title(), CellLook.TITLE);
        sheet.put(row, workingColumn, workingColumn, "As exported:", CellLook.PLAIN.in(SheetColour.MUTED));
        sheet.put(row, workingColumn + 2, workingColumn + 2, status, CellLook.PLAIN.in(SheetColour.MUTED))
                .named("Exported status");
        String changed = TYPED_OVER + ": not the " + (preview.status().equals("approved") ? "approved" : "exported")
                + " figures." + (preview.confidential() ? " CONFIDENTIAL." : "");
        putStatus(
                sheet,
                row,
                "IF(IFERROR({Capping#Typed over}+SUM({Pro-forma:Typed over}),1)<1E-9,{Summary#Exported status},"
                        + FormulaCell.quoted(changed)
                        + "&IF({Capping#Check}=\"OK\",\"\",\" They are wrong: see the check on Capping.\"))");
    }

    private void putStatus(WorkbookSheet sheet, int row, String expression) {
        SheetColour colour = preview.isScenario()
                ? SheetColour.RED
                : switch (preview.status()) {
                    case "approved" -> SheetColour.GREEN;
                    case "indicative" -> SheetColour.AMBER;
                    default -> SheetColour.BLUE;
                };
        sheet.put(row, 0, WorkbookSheet.PAGE_EDGE, new FormulaCell(expression, status), CellLook.ALERT.on(colour))
                .named("Status")
                .redUnless("LEFT({" + sheet.name() + "#Status}," + TYPED_OVER.length() + ")<>"
                        + FormulaCell.quoted(TYPED_OVER));
    }

    /** An expression for how far a row's cell is from what was exported: as a fraction of that, if it is above 1. */
    static String moved(String column, double exported) {
        String number = CleanFormCodec.format(Double.isNaN(exported) ? 0 : exported);
        return exported > 1 ? "ABS({" + column + "}/" + number + "-1)" : "ABS({" + column + "}-(" + number + "))";
    }
}
