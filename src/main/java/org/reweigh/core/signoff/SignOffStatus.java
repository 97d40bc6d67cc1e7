package org.reweigh.core.signoff;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/**
 * The approvals of one review, as of one close.
 *
 * @param fingerprint the SHA-256 of the review as of that close, in hexadecimal
 * @param members empty if the index names no committee, so that anyone may approve
 * @param approvals every approval that the review has had, oldest first
 * @param frozen its latest frozen version, which may have another fingerprint
 */
public record SignOffStatus(
        String fingerprint,
        List<String> members,
        int quorum,
        List<Approval> approvals,
        Optional<FrozenVersion> frozen) {
    public static final SignOffStatus NONE = new SignOffStatus("", List.of(), 1, List.of(), Optional.empty());
    private static final int SHORT = 12;

    /** Whether an approval still counts. */
    public enum State {
        /** It is for the current fingerprint. */
        HOLDS,
        /** It is for another as-of date, and the review as of that date is unchanged. */
        OTHER_DATE,
        /** What it approved has changed, or its author has left the committee. */
        VOID,
        /** Another version has been frozen since. */
        SUPERSEDED
    }

    /**
     * One member's approval.
     *
     * @param stateText its state in words, with the cause: {@code void: the decisions have changed}
     */
    public record Approval(String by, Instant when, LocalDate asOf, String fingerprint, State state, String stateText) {
        /** Whether it counts toward the current fingerprint's quorum. */
        public boolean holds() {
            return state == State.HOLDS;
        }

        public Approval superseded(int version) {
            return new Approval(by, when, asOf, fingerprint, State.SUPERSEDED, "superseded by version " + version);
        }
    }

    /**
     * A version whose files were frozen when it reached quorum.
     *
     * @param folder relative to the workspace
     * @param holds whether the review as of its date still has the same fingerprint
     */
    public record FrozenVersion(int version, String folder, LocalDate asOf, String fingerprint, boolean holds) {}

    /** Whether the current fingerprint is that of the latest frozen version. */
    public boolean approved() {
        return frozen.filter(version -> version.fingerprint().equals(fingerprint))
                .isPresent();
    }

    public List<Approval> validApprovals() {
        return approvals.stream().filter(Approval::holds).toList();
    }

    /** The latest other as-of date at which the review has an approval that still holds. */
    public Optional<LocalDate> otherDate() {
        return approvals.stream()
                .filter(approval -> approval.state() == State.OTHER_DATE)
                .map(Approval::asOf)
                .reduce((earlier, later) -> later);
    }

    /** The first characters of a fingerprint, for display. */
    public static String shortFingerprint(String fingerprint) {
        return fingerprint.substring(0, Math.min(SHORT, fingerprint.length()));
    }
}
