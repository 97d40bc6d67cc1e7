package org.reweigh.files.committee;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditLine;
import org.reweigh.files.audit.AuditTrail;

/** Writes the audit entries for decisions, and compares them with the decisions table. */
public final class DecisionAuditEntries {
    private static final String KIND = "decision";
    private static final String CLEAR = "clear";

    private DecisionAuditEntries() {}

    /**
     * The entry for a security's new or cleared decision.
     *
     * @param by who makes the change; for an undo, this may not be the decision's author
     */
    public static AuditEntry entry(
            ReviewId reviewId, String symbol, Optional<Decision> decision, String by, String why) {
        String what = decision.map(made -> (made.kind() == Decision.Kind.INCLUDE ? "included " : "excluded ") + symbol)
                .orElse("cleared the decision on " + symbol);
        return ReviewAuditEntries.of(reviewId, KIND, by, what, why)
                .with("symbol", symbol)
                .with(
                        "decision",
                        decision.map(made -> EnglishText.id(made.kind())).orElse(CLEAR))
                .with("reason", decision.map(Decision::reason).orElse(""))
                .with("by", decision.map(Decision::by).orElse(""));
    }

    /** Warnings for rows that differ from the audit trail, and for decisions in the trail that the table lacks. */
    public static List<Problem> editedByHand(AuditTrail trail, IndexDefinition index) {
        Map<List<String>, AuditLine> last = new LinkedHashMap<>();
        trail.lines(KIND).stream()
                .filter(line -> line.entry().detail("index").equalsIgnoreCase(index.id()))
                .forEach(line -> last.put(
                        List.of(line.entry().detail("review"), line.entry().detail("symbol")), line));
        last.values().removeIf(line -> line.entry().detail("decision").equals(CLEAR));
        Map<List<String>, AuditLine> missing = new LinkedHashMap<>(last);
        List<Problem> warnings = new ArrayList<>();
        for (Decision row : index.decisions()) {
            List<String> key = List.of(row.review(), row.symbol());
            AuditLine line = last.get(key);
            missing.remove(key);
            String now = words(EnglishText.id(row.kind()), row.reason(), row.by());
            String start = "The decision on " + row.symbol() + " for " + new ReviewId(index.id(), row.review());
            if (line == null) {
                warnings.add(Problem.warning(
                        KIND, row.location(), start + " has no line in the audit trail, as when it is added by hand."));
            } else if (!words(line.entry()).equals(now)) {
                warnings.add(Problem.warning(
                        KIND,
                        row.location(),
                        start + " was edited by hand. It is " + now + ", and the audit trail has " + words(line.entry())
                                + "."));
            }
        }
        missing.values()
                .forEach(line -> warnings.add(Problem.warning(
                        KIND,
                        new FileLocation(AuditTrail.FILE, line.line(), ""),
                        "The decision on " + line.entry().detail("symbol") + " for "
                                + ReviewAuditEntries.reviewOf(line.entry()) + " was removed by hand. It was "
                                + words(line.entry()) + ".")));
        return warnings;
    }

    private static String words(AuditEntry entry) {
        return words(entry.detail("decision"), entry.detail("reason"), entry.detail("by"));
    }

    private static String words(String kind, String reason, String by) {
        return kind + " (\"" + reason + "\", by " + by + ")";
    }
}
