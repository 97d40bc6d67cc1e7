package org.reweigh.files.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines of a text or of a sheet that aren't blank, one after another. */
interface Lines extends Closeable {
    /** Null at the end. */
    @Nullable
    Line next() throws IOException;

    /**
     * Lets a {@link Shortcut}, if there is one, take the plain lines that come next. Call it only after a row of data.
     *
     * @param cells how many the first row has
     */
    default void passPlainRows(int cells) {}
}
