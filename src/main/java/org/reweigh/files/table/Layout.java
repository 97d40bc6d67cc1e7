package org.reweigh.files.table;

import java.util.List;
import java.util.Optional;

/** Knows the header of one kind of table when it sees it. */
public interface Layout {
    /** The table's name, by which its sheet is found in a workbook. */
    String table();

    /** The header that starts on one of a file's first lines, if one does. */
    Optional<Header> at(List<Line> head, int index);

    /** The needed columns that a line lacks. */
    List<String> lacks(Line line);
}
