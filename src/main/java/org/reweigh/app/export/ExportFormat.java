package org.reweigh.app.export;

/** The form in which a report is written. */
public enum ExportFormat {
    /** A file for each table. */
    CSV,
    /** One workbook, with a sheet for each table. */
    XLSX,
    /** The committee pack, which only a review has. */
    PDF,
    /** The committee's workbook, which only a review has. */
    COMMITTEE;

    public boolean isOnlyForReviews() {
        return this == PDF || this == COMMITTEE;
    }
}
