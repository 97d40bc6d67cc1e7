package org.reweigh.files.table.header;

import java.util.List;
import java.util.Optional;
import org.reweigh.files.table.source.TableLine;

/** Knows the header of one kind of table when it sees it. */
public interface TableLayout {
    /** The table's name, by which its sheet is found in a workbook. */
    String table();

    /** The header that starts on one of a file's first lines, if one does. */
    Optional<TableHeader> headerAt(List<TableLine> head, int index);

    /** The needed columns that a line lacks. */
    List<String> missingColumns(TableLine line);
}
