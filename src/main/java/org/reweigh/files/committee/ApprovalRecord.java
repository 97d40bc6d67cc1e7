package org.reweigh.files.committee;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;

/**
 * An approval as recorded in the audit trail.
 *
 * @param line its line in the trail
 */
public record ApprovalRecord(int line, AuditEntry entry, LocalDate asOf) {
    private static final String KIND = "approval";

    public static List<ApprovalRecord> in(AuditTrail trail, ReviewId reviewId) {
        return trail.lines(KIND).stream()
                .filter(line -> ReviewAuditEntries.reviewOf(line.entry()).is(reviewId))
                .flatMap(line ->
                        asOf(line.entry()).map(date -> new ApprovalRecord(line.line(), line.entry(), date)).stream())
                .toList();
    }

    static Optional<LocalDate> asOf(AuditEntry entry) {
        try {
            return Optional.of(LocalDate.parse(entry.detail("as_of")));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public static AuditEntry entry(ReviewId reviewId, LocalDate asOf, FingerprintText seen, String by) {
        String fingerprint = seen.fingerprint();
        AuditEntry entry = ReviewAuditEntries.of(
                        reviewId,
                        KIND,
                        by,
                        "approved " + SignOffStatus.shortFingerprint(fingerprint) + ", as of " + asOf,
                        "")
                .with("as_of", asOf)
                .with("fingerprint", fingerprint);
        for (FingerprintText.Part part : FingerprintText.Part.values()) {
            entry = entry.with(key(part), seen.digest(part));
        }
        return entry;
    }

    private static String key(FingerprintText.Part part) {
        return EnglishText.id(part) + "_digest";
    }

    public String fingerprint() {
        return entry.detail("fingerprint");
    }

    /**
     * Names what has changed since, as in {@code a change in the decisions}. The result is named only if none of its
     * inputs changed.
     */
    public String describeChangeTo(FingerprintText now) {
        List<String> causes = Stream.of(FingerprintText.Part.values())
                .filter(part -> part != FingerprintText.Part.RESULT
                        && !entry.detail(key(part)).equals(now.digest(part)))
                .map(FingerprintText.Part::words)
                .toList();
        return "a change in " + (causes.isEmpty() ? FingerprintText.Part.RESULT.words() : EnglishText.and(causes));
    }
}
