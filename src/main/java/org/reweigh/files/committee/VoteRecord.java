package org.reweigh.files.committee;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.AuditEntry;

/**
 * A vote as recorded in the audit trail.
 *
 * @param line its line in the trail
 */
public record VoteRecord(int line, AuditEntry entry, Vote.Kind kind, LocalDate asOf) {
    private static final String APPROVAL = "approval";
    private static final String OTHER_VOTE = "vote";

    static Optional<VoteRecord> of(int line, AuditEntry entry) {
        return Stream.of(Vote.Kind.values())
                .filter(kind -> kind == Vote.Kind.APPROVE
                        ? entry.kind().equals(APPROVAL)
                        : entry.kind().equals(OTHER_VOTE)
                                && entry.detail(OTHER_VOTE).equals(EnglishText.id(kind)))
                .findFirst()
                .flatMap(kind -> ReviewAuditEntries.asOf(entry).map(date -> new VoteRecord(line, entry, kind, date)));
    }

    public static AuditEntry entry(Review review, FingerprintText seen, Vote.Kind kind, String note, String by) {
        String fingerprint = seen.fingerprint();
        boolean approves = kind == Vote.Kind.APPROVE;
        String what = kind.pastTense() + (approves ? " " + SignOffStatus.shortFingerprint(fingerprint) : "")
                + ", as of " + review.asOfDate();
        AuditEntry entry = ReviewAuditEntries.of(ReviewId.of(review), approves ? APPROVAL : OTHER_VOTE, by, what, note)
                .with("as_of", review.asOfDate())
                .with("fingerprint", fingerprint);
        if (!approves) {
            return entry.with(OTHER_VOTE, EnglishText.id(kind));
        }
        for (FingerprintText.Part part : FingerprintText.Part.values()) {
            entry = entry.with(key(part), seen.digest(part));
        }
        return RuleBookRevisions.of(review.index()).addTo(entry);
    }

    private static String key(FingerprintText.Part part) {
        return EnglishText.id(part) + "_digest";
    }

    public String fingerprint() {
        return entry.detail("fingerprint");
    }

    public RuleBookRevisions revisions() {
        return RuleBookRevisions.in(entry);
    }

    /** Names what has changed since an approval, as in {@code a change in the decisions}. The result is named only if none of its inputs changed. */
    public String describeChangeTo(FingerprintText now) {
        List<String> causes = Stream.of(FingerprintText.Part.values())
                .filter(part -> part != FingerprintText.Part.RESULT
                        && !entry.detail(key(part)).equals(now.digest(part)))
                .map(FingerprintText.Part::words)
                .toList();
        return "a change in " + (causes.isEmpty() ? FingerprintText.Part.RESULT.words() : EnglishText.and(causes));
    }
}
