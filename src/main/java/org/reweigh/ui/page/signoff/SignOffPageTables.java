package org.reweigh.ui.page.signoff;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reweigh.app.committee.AuditTrailRow;
import org.reweigh.app.committee.WorkspaceVerification;
import org.reweigh.core.index.Decision;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.DecisionEffect;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.table.TableContent;

/** The tables of the Sign-off page. */
final class SignOffPageTables {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final String WHEN = "When (UTC)";

    private SignOffPageTables() {}

    static TableContent decisions(Review review) {
        Map<Security, String> effects = new HashMap<>();
        review.decisions()
                .keySet()
                .forEach(security -> effects.put(
                        security,
                        DecisionEffect.of(review, Set.of(security))
                                .map(SignOffSentences::decisionEffect)
                                .orElse("Without it the rules give no result.")));
        return TableContent.of(review.decisions().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(Security.bySymbol(review.asOf())))
                        .toList())
                .selects(row -> Optional.of(row.getKey()))
                .column("Symbol", TableContent.Kind.KEY, row -> review.symbol(row.getKey()))
                .column(
                        "Decision",
                        TableContent.Kind.CATEGORY,
                        row -> row.getValue().kind() == Decision.Kind.INCLUDE
                                ? new Badge("Include", ColourRole.GOOD)
                                : new Badge("Exclude", ColourRole.BAD))
                .column("By", TableContent.Kind.TEXT, row -> row.getValue().by())
                .column("Reason", TableContent.Kind.PROSE, row -> row.getValue().reason())
                .column("Effect", TableContent.Kind.PROSE, row -> effects.getOrDefault(row.getKey(), ""))
                .build("The committee has made no decision for this review, so the rules stand.");
    }

    static TableContent effect(Review review, Optional<DecisionEffect> effect) {
        return TableContent.of(effect.map(DecisionEffect::changes).orElse(List.of()))
                .security(DecisionEffect.WeightChange::security, review)
                .number("By the rules", DecisionEffect.WeightChange::before, NumberFormats::weight)
                .number("As decided", DecisionEffect.WeightChange::after, NumberFormats::weight)
                .points("Difference", DecisionEffect.WeightChange::change)
                .build(
                        effect.isEmpty()
                                ? "Without the decisions the rules give no result to compare with."
                                : "With no decisions, every weight is as the rules give it.");
    }

    static TableContent approvals(SignOffStatus signOff) {
        return TableContent.lastFirst(signOff.approvals())
                .column("By", TableContent.Kind.KEY, SignOffStatus.Approval::by)
                .column(WHEN, TableContent.Kind.TEXT, row -> TIME.format(row.when()))
                .column("As of", TableContent.Kind.TEXT, SignOffStatus.Approval::asOf)
                .column("Fingerprint", TableContent.Kind.TEXT, row -> SignOffStatus.shortFingerprint(row.fingerprint()))
                .column("Standing", TableContent.Kind.PROSE, row -> EnglishText.capitalized(row.stateText()))
                .build("Nobody has approved this review yet.");
    }

    static TableContent trail(List<AuditTrailRow> trail) {
        return TableContent.lastFirst(trail)
                .number("Line", AuditTrailRow::line, NumberFormats::count)
                .column(
                        WHEN,
                        TableContent.Kind.TEXT,
                        row -> row.when().map(TIME::format).orElse(""))
                .column(
                        "Who",
                        TableContent.Kind.CATEGORY,
                        row -> row.intact() ? row.who() : new Badge("Changed", ColourRole.BAD))
                .column("What", TableContent.Kind.PROSE, row -> row.what())
                .column("Why", TableContent.Kind.PROSE, row -> row.why())
                .build("Reweigh has changed nothing in this workspace yet.");
    }

    static TableContent verification(WorkspaceVerification verification) {
        List<Map.Entry<Badge, String>> rows = new ArrayList<>();
        verification
                .problems()
                .forEach(problem -> rows.add(Map.entry(
                        problem.isError() ? new Badge("Differs", ColourRole.BAD) : new Badge("Note", ColourRole.NORMAL),
                        problem.toString())));
        verification.confirmed().forEach(line -> rows.add(Map.entry(new Badge("Holds", ColourRole.GOOD), line)));
        return TableContent.of(rows)
                .column("Result", TableContent.Kind.CATEGORY, Map.Entry::getKey)
                .column("Finding", TableContent.Kind.PROSE, Map.Entry::getValue)
                .build("");
    }
}
