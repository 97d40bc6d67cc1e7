package org.reweigh.core.signoff;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.index.MemberNames;

/**
 * The votes and comments on one review, and its approval as seen from one close.
 *
 * @param fingerprint the SHA-256 of the review as of that close, in hexadecimal
 * @param members empty if the index names no committee, so that anyone may vote
 * @param votes every vote that the review has had, oldest first
 * @param frozen its latest frozen version, which may be of another date or no longer hold
 */
public record SignOffStatus(
        String fingerprint,
        LocalDate asOf,
        List<String> members,
        int quorum,
        List<Vote> votes,
        List<ReviewComment> comments,
        Optional<FrozenVersion> frozen) {
    public static final SignOffStatus NONE =
            new SignOffStatus("", LocalDate.MIN, List.of(), 1, List.of(), List.of(), Optional.empty());

    private static final int SHORT = 12;

    /**
     * A version whose files were frozen when it reached quorum.
     *
     * @param folder relative to the workspace
     * @param holds whether the review as of its date still has the same names, weights, index shares, rules and decisions
     * @param unchanged whether it even has the same fingerprint
     */
    public record FrozenVersion(
            int version, String folder, LocalDate asOf, String fingerprint, boolean holds, boolean unchanged) {}

    /** The version that approves the review as it is shown: one that holds, of this close or an earlier one. */
    public Optional<FrozenVersion> approvedVersion() {
        return frozen.filter(version -> version.holds() && !version.asOf().isAfter(asOf));
    }

    public boolean approved() {
        return approvedVersion().isPresent();
    }

    /** Whether it is approved as of this very close. */
    public boolean frozenAsShown() {
        return approvedVersion().filter(version -> version.asOf().equals(asOf)).isPresent();
    }

    /** Whether the frozen files are those of the review as it is shown, so that approving again would add nothing. */
    public boolean frozenAndUnchanged() {
        return frozenAsShown() && frozen.orElseThrow().unchanged();
    }

    /** Whether it is approved, and nobody has begun to approve it anew as of another close. Its votes are then final. */
    public boolean isClosed() {
        return frozen.filter(version -> version.holds()
                        && votes.stream()
                                .noneMatch(vote -> vote.kind() == Vote.Kind.APPROVE
                                        && vote.stands()
                                        && !vote.asOf().equals(version.asOf())))
                .isPresent();
    }

    /** The approvals that count toward the quorum as of this close, one for each member. */
    public List<Vote> validApprovals() {
        List<Vote> valid = new ArrayList<>();
        for (Vote vote : votes) {
            if (vote.counts() && valid.stream().noneMatch(other -> MemberNames.same(other.by(), vote.by()))) {
                valid.add(vote);
            }
        }
        return valid;
    }

    /** Who has a vote of one kind that stands, as of any date. */
    public List<String> voters(Vote.Kind kind) {
        return votes.stream()
                .filter(vote -> vote.kind() == kind && vote.stands())
                .map(Vote::by)
                .distinct()
                .toList();
    }

    /** The latest other as-of date at which the review has an approval that still holds. */
    public Optional<LocalDate> otherDate() {
        return votes.stream()
                .filter(vote -> vote.state() == Vote.State.OTHER_DATE)
                .map(Vote::asOf)
                .reduce((earlier, later) -> later);
    }

    /** For a run under other rules, to which the committee has said nothing. */
    public SignOffStatus withoutRecord() {
        return new SignOffStatus(fingerprint, asOf, members, quorum, List.of(), List.of(), Optional.empty());
    }

    /** The first characters of a fingerprint, for display. */
    public static String shortFingerprint(String fingerprint) {
        return fingerprint.substring(0, Math.min(SHORT, fingerprint.length()));
    }
}
