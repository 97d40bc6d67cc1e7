package org.reweigh.files.table.header;

import java.util.List;
import java.util.Optional;
import org.reweigh.files.table.source.TableLine;

/** Recognises the header of one kind of table. */
public interface TableLayout {
    /** The table's name, by which its sheet is found in a workbook. */
    String table();

    /** The header that starts at {@code head.get(index)}, if there is one. */
    Optional<TableHeader> headerAt(List<TableLine> head, int index);

    /** Whether further tables may follow the first in one file, and are then left out. */
    default boolean hasSections() {
        return false;
    }

    /** The required columns that a line lacks. */
    List<String> missingColumns(TableLine line);
}
