package org.reweigh.files.table;

import java.io.IOException;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.files.disk.Failures;

/** A file can't be read from some line on. The message is ready for the user. */
final class BadFile extends IOException {
    private static final long serialVersionUID = 1L;

    private final String check;
    private final long line;

    BadFile(String check, long line, String message) {
        super(message);
        this.check = check;
        this.line = line;
    }

    boolean isLimit() {
        return check.equals(Limits.CHECK);
    }

    static Problem problem(TableFile file, IOException failure) {
        return failure instanceof BadFile bad
                ? Problem.error(bad.check, file.line(bad.line), String.valueOf(bad.getMessage()))
                : Problem.error(
                        "unreadable",
                        Location.of(file.name()),
                        "It can't be read: " + Failures.describe(failure) + ".");
    }
}
