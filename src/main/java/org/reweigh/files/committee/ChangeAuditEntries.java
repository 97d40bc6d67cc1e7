package org.reweigh.files.committee;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditLine;
import org.reweigh.files.audit.AuditTrail;

/** Writes the audit entries for changes by hand, and compares them with the changes table. */
public final class ChangeAuditEntries {

    private static final String KIND = "change";
    private static final String CLEAR = "clear";

    private ChangeAuditEntries() {}

    /** The entry for a row that is added, or with {@code cleared} taken out. */
    public static AuditEntry entry(String index, ChangeByHand row, boolean cleared, String by, String why) {
        return AuditEntry.of(
                        KIND,
                        by,
                        index + ": " + (cleared ? "took back " : "recorded ")
                                + EnglishText.uncapitalized(row.describe()),
                        why)
                .with("index", index)
                .with("date", row.date())
                .with("symbol", row.symbol())
                .with(KIND, EnglishText.id(row.kind()))
                .with(CLEAR, cleared);
    }

    /** Warnings for rows that the audit trail lacks, and for changes in the trail that the table lacks. */
    public static List<Problem> editedByHand(AuditTrail trail, IndexDefinition index) {
        Map<String, AuditLine> recorded = new LinkedHashMap<>();
        trail.lines(KIND).stream()
                .filter(line -> line.entry().detail("index").equalsIgnoreCase(index.id()))
                .forEach(line -> recorded.put(key(line.entry()), line));
        recorded.values().removeIf(line -> Boolean.parseBoolean(line.entry().detail(CLEAR)));
        List<Problem> warnings = new ArrayList<>();
        for (ChangeByHand row : index.committee().changes()) {
            if (recorded.remove(key(entry(index.id(), row, false, "", ""))) == null) {
                warnings.add(Problem.warning(
                        KIND,
                        row.location(),
                        row.describe() + " has no line in the audit trail, as when it is added or edited by hand."));
            }
        }
        recorded.forEach((words, line) -> warnings.add(Problem.warning(
                KIND,
                new FileLocation(AuditTrail.FILE, line.line(), ""),
                index.id() + "'s change \"" + words + "\" has been removed from its table by hand.")));
        return warnings;
    }

    private static String key(AuditEntry entry) {
        return entry.detail(KIND) + " " + entry.detail("symbol") + " on " + entry.detail("date");
    }
}
