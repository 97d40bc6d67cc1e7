package org.reweigh.files.committee;

import java.time.LocalDate;
import java.util.Optional;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.table.cells.CleanFormCodec;

/** Builds audit entries about one review, and finds which review an entry is about. */
final class ReviewAuditEntries {
    private ReviewAuditEntries() {}

    static ReviewId reviewOf(AuditEntry entry) {
        return new ReviewId(entry.detail("index"), entry.detail("review"));
    }

    static AuditEntry of(ReviewId id, String kind, String by, String what, String why) {
        return AuditEntry.of(kind, by, id + ": " + what, why)
                .with("index", id.index())
                .with("review", id.review());
    }

    static Optional<LocalDate> asOf(AuditEntry entry) {
        return CleanFormCodec.parseDate(entry.detail("as_of")).filter(TradingCalendar::covers);
    }
}
