package org.reweigh.app.committee;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditLine;
import org.reweigh.files.audit.AuditTrail;

/**
 * One line of the audit trail, for display.
 *
 * @param when empty if the line can't be read
 * @param intact whether its text still matches its hash
 */
public record AuditTrailRow(int line, Optional<Instant> when, String who, String what, String why, boolean intact) {
    /** A workspace's whole trail as it is on disk, oldest first. */
    public static List<AuditTrailRow> readAll(Path folder) {
        return AuditTrail.read(folder).lines().stream().map(AuditTrailRow::of).toList();
    }

    private static AuditTrailRow of(AuditLine line) {
        AuditEntry entry = line.entry();
        Optional<Instant> when = line.number() == 0 ? Optional.empty() : Optional.of(entry.when());
        return new AuditTrailRow(line.line(), when, entry.who(), entry.what(), entry.why(), line.intact());
    }
}
