package org.reweigh.files.table.source;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.fast.FastRowConsumer;

/** The lines of a text or of a sheet that aren't blank, one after another. */
public interface LineReader extends Closeable {
    /** Null at the end. */
    @Nullable
    TableLine next() throws IOException;

    /**
     * Lets a {@link FastRowConsumer}, if there is one, take the plain lines that come next. Call it only after a row of data.
     *
     * @param cells how many the first row has
     */
    default void passPlainRows(int cells) {}
}
