package org.reweigh.files.table.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the non-blank lines of a text file or a sheet, in order. */
public interface LineReader extends Closeable {
    /** The next line, or null at the end. */
    @Nullable
    TableLine next() throws IOException;

    /**
     * Lets the fast parser, if there is one, consume the plain lines that come next. Call it only after a data row.
     *
     * @param cells the number of cells in the file's first row
     */
    default void passPlainRows(int cells) {}

    /** Warnings about the cells read so far, by line. */
    default Map<Long, String> warnings() {
        return Map.of();
    }

    /** Gives lines that have been read already. */
    static LineReader of(List<TableLine> lines) {
        Iterator<TableLine> rest = lines.iterator();
        return new LineReader() {
            @Override
            public @Nullable TableLine next() {
                return rest.hasNext() ? rest.next() : null;
            }

            @Override
            public void close() {}
        };
    }
}
