package org.reweigh.core.history;

import java.util.Optional;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.schedule.ReviewDates;

/**
 * A review that has taken effect, and how many securities it added and deleted.
 *
 * @param version of its approval; 0 if it has none
 * @param difference a warning, if today's files would give another basket than the approved one
 */
public record AppliedReview(ReviewDates dates, int added, int deleted, int version, Optional<Problem> difference) {
    /** Whether the history holds what was approved. */
    public enum Status {
        APPROVED,
        APPROVED_DIFFERS,
        NEVER_APPROVED
    }

    public Status status() {
        return version == 0 ? Status.NEVER_APPROVED : difference.isEmpty() ? Status.APPROVED : Status.APPROVED_DIFFERS;
    }
}
