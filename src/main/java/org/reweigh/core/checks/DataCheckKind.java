package org.reweigh.core.checks;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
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
    EMPTY_DAY,
    THIN_DAY,
    REPEATED_ACTION,
    REPEATED_MERGER,
    UNMATCHED_ACTION,
    WEEKLY_PRICES,
    NO_VOLUME,
    DOUBTFUL_UNIT,
    HELD_COUNT,
    SHARED_COUNT,
    RECEIPT_COUNT;

    private static final Map<String, DataCheckKind> BY_NAME =
            Arrays.stream(values()).collect(Collectors.toMap(EnglishText::id, check -> check));

    /** The check that gave a warning, if it is one of these. */
    public static Optional<DataCheckKind> of(Problem problem) {
        return Optional.ofNullable(BY_NAME.get(problem.check()));
    }

    Problem warning(FileLocation location, String symbol, @Nullable LocalDate date, String message) {
        return Problem.warning(EnglishText.id(this), location, message).about(symbol, date);
    }
}
