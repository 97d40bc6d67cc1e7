package org.reweigh.core.problem;

import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An error or a warning about the data or the rules.
 *
 * @param check the kind of problem, as {@code problems.csv} names it
 * @param symbol the security that it concerns, or empty
 * @param message what was found, and what to do about it
 * @param impact the points of index weight at stake; NaN if that isn't known
 */
public record Problem(
        Severity severity,
        String check,
        FileLocation location,
        String symbol,
        @Nullable LocalDate date,
        String message,
        double impact) {

    /** Errors first, then the warnings about whole days and files, then those about securities, largest impact first. */
    public static final Comparator<Problem> BY_IMPACT = Comparator.comparing(Problem::severity)
            .thenComparingDouble(
                    problem -> problem.isError() || (problem.symbol.isEmpty() && Double.isNaN(problem.impact))
                            ? Double.NEGATIVE_INFINITY
                            : Double.isNaN(problem.impact) ? 1 : -problem.impact);

    /** An error stops the run; a warning goes beside the result. */
    public enum Severity {
        ERROR,
        WARNING
    }

    public Problem(
            Severity severity,
            String check,
            FileLocation location,
            String symbol,
            @Nullable LocalDate date,
            String message) {
        this(severity, check, location, symbol, date, message, Double.NaN);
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

    public Problem withImpact(double points) {
        return new Problem(severity, check, location, symbol, date, message, points);
    }

    public Problem reworded(FileLocation place, String text) {
        return new Problem(severity, check, place, symbol, date, text, impact);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    @Override
    public String toString() {
        return location.file().isEmpty() ? message : location + ": " + message;
    }
}
