package org.reweigh.api;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;

/**
 * A problem in the data or the rules, like a row of {@code problems.csv}.
 *
 * @param severity {@code error} or {@code warning}
 * @param check its kind, such as {@code spike}
 * @param symbol empty if it concerns no one security
 * @param date null if it concerns no one day
 * @param file within the workspace, or empty
 * @param line from 1, or 0 if it isn't known
 * @param message for a person to read; its wording may change
 */
public record Finding(
        String severity,
        String check,
        String symbol,
        @Nullable LocalDate date,
        String file,
        long line,
        String message) implements Serializable {

    static List<Finding> of(List<Problem> first, List<Problem> then) {
        return Stream.concat(first.stream(), then.stream())
                .map(problem -> new Finding(
                        EnglishText.id(problem.severity()),
                        problem.check(),
                        problem.symbol(),
                        problem.date(),
                        problem.location().file(),
                        problem.location().line(),
                        problem.message()))
                .toList();
    }
}
