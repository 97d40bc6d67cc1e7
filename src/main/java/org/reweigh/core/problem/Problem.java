package org.reweigh.core.problem;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning about the data or the rules.
 *
 * @param check the kind of problem, as {@code problems.csv} names it
 * @param symbol the security that it concerns, or empty
 * @param message what was found, and what to do about it
 */
public record Problem(
        Severity severity,
        String check,
        FileLocation location,
        String symbol,
        @Nullable LocalDate date,
        String message) {

    /** An error stops the run; a warning goes beside the result. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public static Problem error(String check, FileLocation location, String message) {
        return new Problem(Severity.ERROR, check, location, "", null, message);
    }

    public static Problem warning(String check, FileLocation location, String message) {
        return new Problem(Severity.WARNING, check, location, "", null, message);
    }

    public Problem about(String security, @Nullable LocalDate day) {
        return new Problem(severity, check, location, security, day, message);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return location.file().isEmpty() ? message : location + ": " + message;
    }
}
