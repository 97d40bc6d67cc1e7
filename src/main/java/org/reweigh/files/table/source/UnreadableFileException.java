package org.reweigh.files.table.source;

import java.io.IOException;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.files.disk.IoErrorMessages;

/** Thrown when a file can't be read beyond some line. Its message is written for the user. */
public final class UnreadableFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String check;
    private final long line;

    public UnreadableFileException(String check, long line, String message) {
        super(message);
        this.check = check;
        this.line = line;
    }

    public boolean isLimit() {
        return check.equals(InputLimits.CHECK);
    }

    public static Problem problem(TableFile file, IOException failure) {
        return failure instanceof UnreadableFileException bad
                ? Problem.error(bad.check, file.line(bad.line), String.valueOf(bad.getMessage()))
                : Problem.error(
                        "unreadable",
                        FileLocation.of(file.name()),
                        "It can't be read: " + IoErrorMessages.describe(failure) + ".");
    }
}
