package org.reweigh.files.table;

import java.io.IOException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.LineReader;

/** A faster way to read the plain lines of a text file. {@link TableReader} uses it where the file allows. */
public interface FastLineSource {
    /** Opens a UTF-8 or Windows-1252 file. The reader returns every line that it doesn't consume itself. */
    LineReader open(FileReadState state, ProgressListener progress) throws IOException;
}
