package org.reweigh.files.committee;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.text.Words;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;

/**
 * An approval as the audit trail has it.
 *
 * @param line its place in the trail
 */
public record Signature(int line, AuditEntry entry, LocalDate asOf) {
    private static final String KIND = "approval";

    public static List<Signature> in(AuditTrail trail, Subject subject) {
        return trail.lines(KIND).stream()
                .filter(line -> Subject.of(line.entry()).is(subject))
                .flatMap(
                        line -> asOf(line.entry()).map(date -> new Signature(line.line(), line.entry(), date)).stream())
                .toList();
    }

    static Optional<LocalDate> asOf(AuditEntry entry) {
        try {
            return Optional.of(LocalDate.parse(entry.detail("as_of")));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public static AuditEntry entry(Subject subject, LocalDate asOf, Statement seen, String by) {
        String fingerprint = seen.fingerprint();
        AuditEntry entry = subject.entry(KIND, by, "approved " + SignOff.brief(fingerprint) + ", as of " + asOf, "")
                .with("as_of", asOf)
                .with("fingerprint", fingerprint);
        for (Statement.Part part : Statement.Part.values()) {
            entry = entry.with(key(part), seen.digest(part));
        }
        return entry;
    }

    private static String key(Statement.Part part) {
        return Words.id(part) + "_digest";
    }

    public String fingerprint() {
        return entry.detail("fingerprint");
    }

    /** {@code a change in the decisions}. The result is named only if nothing that leads to it has changed. */
    public String changeTo(Statement now) {
        List<String> causes = Stream.of(Statement.Part.values())
                .filter(part -> part != Statement.Part.RESULT
                        && !entry.detail(key(part)).equals(now.digest(part)))
                .map(Statement.Part::words)
                .toList();
        return "a change in " + (causes.isEmpty() ? Statement.Part.RESULT.words() : Words.and(causes));
    }
}
