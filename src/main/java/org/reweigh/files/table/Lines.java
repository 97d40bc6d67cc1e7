package org.reweigh.files.table;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The lines of a text or of a sheet that aren't blank, one after another. */
interface Lines extends Closeable {
    /** Null at the end. */
    @Nullable
    Line next() throws IOException;
}
