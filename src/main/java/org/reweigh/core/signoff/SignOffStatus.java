package org.reweigh.core.signoff;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * Where the committee stands on one review, as seen from one close.
 *
 * @param fingerprint the SHA-256 of the review as it is seen, in hexadecimal
 * @param members empty if the index names no committee, so that anyone may approve
 * @param approvals all that the review has had, oldest first
 * @param frozen its latest frozen version, which may be of another fingerprint
 */
public record SignOffStatus(
        String fingerprint,
        List<String> members,
        int quorum,
        List<Approval> approvals,
        Optional<FrozenVersion> frozen) {
    public static final SignOffStatus NONE = new SignOffStatus("", List.of(), 1, List.of(), Optional.empty());
    private static final int SHORT = 12;

    /** What an approval is worth now. */
    public enum State {
        /** It is of this very fingerprint. */
        HOLDS,
        /** It is of another as-of date, and the review as of that date is unchanged. */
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
        /** Whether it counts for the review as it is seen. */
        public boolean holds() {
            return state == State.HOLDS;
        }

        public Approval superseded(int version) {
            return new Approval(by, when, asOf, fingerprint, State.SUPERSEDED, "superseded by version " + version);
        }
    }

    /**
     * The files kept at quorum.
     *
     * @param folder within the workspace
     * @param holds whether the review as of its date still has its fingerprint
     */
    public record FrozenVersion(int version, String folder, LocalDate asOf, String fingerprint, boolean holds) {}

    /** Whether the review as it is seen is the latest frozen version. */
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

    /** Enough of a fingerprint to read aloud. */
    public static String shortFingerprint(String fingerprint) {
        return fingerprint.substring(0, Math.min(SHORT, fingerprint.length()));
    }

    /** {@code 1 of 2 approvals: Chair.} */
    public String sentence() {
        String who = EnglishText.and(validApprovals().stream().map(Approval::by).toList());
        if (approved()) {
            return "Approved" + (who.isEmpty() ? "" : " by " + who) + ", and frozen as version "
                    + frozen.orElseThrow().version() + ".";
        }
        String count = validApprovals().size() + " of " + NumberFormats.count(quorum, "approval", "approvals")
                + (who.isEmpty() ? "." : ": " + who + ".");
        return count
                + frozen.map(version -> " Version " + version.version() + " was approved as of " + version.asOf()
                                + (version.holds() ? ", and still holds." : ", and the review has changed since."))
                        .or(() -> otherDate().map(date -> " An approval as of " + date + " still holds."))
                        .orElse("");
    }
}
