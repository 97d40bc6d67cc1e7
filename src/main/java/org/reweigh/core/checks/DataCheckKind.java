package org.reweigh.core.checks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;

/** The data checks. {@code problems.csv} names each by its constant in lower case. */
public enum DataCheckKind {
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
    public static Optional<DataCheckKind> of(Problem problem) {
        return Arrays.stream(values())
                .filter(check -> EnglishText.id(check).equals(problem.check()))
                .findFirst();
    }

    Problem warning(FileLocation location, String symbol, LocalDate date, String message) {
        return Problem.warning(EnglishText.id(this), location, message).about(symbol, date);
    }
}
