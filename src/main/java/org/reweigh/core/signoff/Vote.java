package org.reweigh.core.signoff;

import java.time.Instant;
import java.time.LocalDate;

/**
 * One member's vote on a review.
 *
 * @param asOf the close as of which the member saw the review
 * @param stateText its state in words, with the cause: {@code void after a change in the decisions}
 */
public record Vote(
        Kind kind,
        String by,
        Instant when,
        String note,
        LocalDate asOf,
        String fingerprint,
        State state,
        String stateText) {
    /** What a member can say. Only approvals count toward the quorum. */
    public enum Kind {
        APPROVE("approved"),
        DISSENT("dissented"),
        ABSTAIN("abstained"),
        RECUSE("stood aside"),
        WITHDRAW("withdrew their vote");

        private final String pastTense;

        Kind(String pastTense) {
            this.pastTense = pastTense;
        }

        public String pastTense() {
            return pastTense;
        }
    }

    /** Whether a vote still counts. */
    public enum State {
        /** An approval is for the review as it is shown; any other vote is the member's latest. */
        HOLDS,
        /** An approval is for another as-of date, and the review as of that date is unchanged. */
        OTHER_DATE,
        /** What it approved has changed, or its author has left the committee. */
        VOID,
        /** The member has voted otherwise since, or another version has been frozen. */
        SUPERSEDED
    }

    /** Whether it counts toward the quorum of the review as it is shown. */
    public boolean counts() {
        return kind == Kind.APPROVE && state == State.HOLDS;
    }

    /** Whether it is the member's word now, as of whichever date. */
    public boolean stands() {
        return kind != Kind.WITHDRAW && (state == State.HOLDS || state == State.OTHER_DATE);
    }
}
