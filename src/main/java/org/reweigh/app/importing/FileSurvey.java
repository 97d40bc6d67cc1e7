package org.reweigh.app.importing;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;

/**
 * What one file would give to a workspace, as far as that shows before the files are read together.
 *
 * @param firstRows with a cell for each of the recognised file's columns: as written, and as read if that differs
 * @param gives the tables that it fills, the universe's columns, and {@code volume}
 * @param securities how many it describes
 * @param dates the first and last day of its closes, or the day of its holdings; empty if it has none
 */
public record FileSurvey(
        RecognisedFile recognition,
        List<List<String>> firstRows,
        Set<String> gives,
        int securities,
        List<LocalDate> dates) {
    /** Stands between a cell as written and as read. */
    public static final String READ_AS = " → ";
}
