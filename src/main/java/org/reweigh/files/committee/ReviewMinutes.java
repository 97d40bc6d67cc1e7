package org.reweigh.files.committee;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.reweigh.core.signoff.ReviewComment;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.Vote;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;

/** The votes, comments and frozen versions of one review in the audit trail, each oldest first. */
public final class ReviewMinutes {
    private static final String COMMENT = "comment";

    private final NavigableMap<Integer, AuditEntry> byLine;

    private ReviewMinutes(NavigableMap<Integer, AuditEntry> byLine) {
        this.byLine = byLine;
    }

    public static ReviewMinutes in(AuditTrail trail, ReviewId reviewId) {
        NavigableMap<Integer, AuditEntry> byLine = new TreeMap<>();
        trail.lines().stream()
                .filter(line -> line.intact()
                        && ReviewAuditEntries.reviewOf(line.entry()).is(reviewId))
                .forEach(line -> byLine.put(line.line(), line.entry()));
        return new ReviewMinutes(byLine);
    }

    /** The reviews of an index that anyone has approved, each with the date of its latest approval. */
    public static Map<ReviewId, LocalDate> approvedReviews(AuditTrail trail, String index) {
        Map<ReviewId, LocalDate> latest = new LinkedHashMap<>();
        trail.lines().stream()
                .filter(line -> line.intact() && line.entry().detail("index").equalsIgnoreCase(index))
                .flatMap(line -> VoteRecord.of(line.line(), line.entry()).stream())
                .filter(vote -> vote.kind() == Vote.Kind.APPROVE)
                .forEach(vote -> latest.put(new ReviewId(index, vote.entry().detail("review")), vote.asOf()));
        return latest;
    }

    /** The symbol may be empty. */
    public static AuditEntry comment(ReviewId reviewId, String symbol, String text, String by) {
        return ReviewAuditEntries.of(
                        reviewId, COMMENT, by, "commented" + (symbol.isEmpty() ? "" : " on " + symbol), text)
                .with("symbol", symbol);
    }

    /** As they will be once an entry is saved. */
    public ReviewMinutes with(AuditEntry entry) {
        NavigableMap<Integer, AuditEntry> more = new TreeMap<>(byLine);
        more.put(byLine.isEmpty() ? 1 : byLine.lastKey() + 1, entry);
        return new ReviewMinutes(more);
    }

    public List<VoteRecord> votes() {
        return byLine.entrySet().stream()
                .flatMap(line -> VoteRecord.of(line.getKey(), line.getValue()).stream())
                .toList();
    }

    public List<FrozenVersionRecord> versions() {
        return byLine.entrySet().stream()
                .flatMap(line -> FrozenVersionRecord.of(line.getKey(), line.getValue()).stream())
                .toList();
    }

    public List<ReviewComment> comments() {
        return byLine.values().stream()
                .filter(entry -> entry.kind().equals(COMMENT))
                .map(entry -> new ReviewComment(entry.who(), entry.when(), entry.detail("symbol"), entry.why()))
                .toList();
    }
}
