package org.reweigh.core.checks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;

/** The data checks. {@code problems.csv} names each by its constant in lower case. */
public enum Check {
    SPIKE,
    MISSING_SPLIT,
    UNMATCHED_SPLIT,
    LARGE_DIVIDEND,
    SHARE_JUMP,
    STALE,
    UNKNOWN_SYMBOL,
    CLOSED_DAY,
    EMPTY_DAY;

    /** The check that gave a warning, if it is one of these. */
    public static Optional<Check> of(Problem problem) {
        return Arrays.stream(values())
                .filter(check -> Words.id(check).equals(problem.check()))
                .findFirst();
    }

    Problem warning(Location location, String symbol, LocalDate date, String message) {
        return Problem.warning(Words.id(this), location, message).about(symbol, date);
    }
}
