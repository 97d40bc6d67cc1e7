package org.reweigh.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;
import java.util.Optional;
import org.reweigh.core.index.Decision;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.DecisionAuditEntries;

/** Gives a sample's decisions their lines in the audit trail, as if each had been made on the first Friday of its month. */
final class SampleAuditTrail {
    private SampleAuditTrail() {}

    static void write(SamplePlan sample, Path folder) throws IOException {
        Files.deleteIfExists(folder.resolve(AuditTrail.FILE));
        Files.deleteIfExists(folder.resolve(AuditTrail.HEAD));
        WorkspaceChange.make(
                folder, change -> sample.decisions.forEach(row -> change.record(entry(row.split(",", -1)))));
        Files.delete(folder.resolve(".reweigh-lock"));
    }

    private static AuditEntry entry(String[] row) {
        Decision decision = new Decision(
                row[1],
                row[2],
                Decision.Kind.valueOf(row[3].toUpperCase(Locale.ROOT)),
                row[4],
                row[5],
                FileLocation.NOWHERE);
        AuditEntry now =
                DecisionAuditEntries.entry(new ReviewId(row[0], row[1]), row[2], Optional.of(decision), row[5], row[4]);
        LocalDate day = YearMonth.parse(row[1]).atDay(1).with(TemporalAdjusters.firstInMonth(DayOfWeek.FRIDAY));
        return new AuditEntry(
                Instant.parse(day + "T15:00:00Z"), now.who(), now.kind(), now.what(), now.why(), now.details());
    }
}
