package org.reweigh.files.table.source;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The trimmed cells of one line of text or one row of a sheet.
 *
 * @param numeric the cells that a workbook stores as numbers, so that their decimal mark is certain; null for a text
 *     file
 */
public record TableLine(
        long number, List<String> cells, @Nullable BitSet numeric) {

    /** A cell's text; empty past the end of the line. */
    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    public List<String> nonEmptyCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).toList();
    }

    public boolean isNumeric(int index) {
        return numeric != null && numeric.get(index);
    }

    /** The count of cells up to the last that isn't empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }
}
