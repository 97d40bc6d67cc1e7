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

    /** Also takes off no-break spaces, and the invisible characters that web pages and joined files leave. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        if (c < 0x80) {
            return c <= ' ' && (c == 0 || c == 0x1A || Character.isWhitespace(c));
        }
        return Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }
}
