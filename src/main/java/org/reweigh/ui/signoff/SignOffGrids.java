package org.reweigh.ui.signoff;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.reweigh.app.committee.Verification;
import org.reweigh.core.analysis.DecisionEffect;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.files.audit.AuditLine;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.Tone;

/** The tables of the Sign-off page. */
final class SignOffGrids {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final String WHEN = "When (UTC)";

    private SignOffGrids() {}

    static Grid decisions(Review review) {
        Map<Security, String> effects = new HashMap<>();
        review.decisions()
                .keySet()
                .forEach(security -> effects.put(
                        security,
                        DecisionEffect.of(review, Set.of(security))
                                .map(DecisionEffect::sentence)
                                .orElse("Without it the rules give no result.")));
        return Grid.of(review.decisions().entrySet().stream()
                        .sorted(Map.Entry.comparingByKey(Security.bySymbol(review.asOf())))
                        .toList())
                .selects(row -> Optional.of(row.getKey()))
                .column("Symbol", Grid.Kind.KEY, row -> review.symbol(row.getKey()))
                .column(
                        "Decision",
                        Grid.Kind.CATEGORY,
                        row -> row.getValue().kind() == Decision.Kind.INCLUDE
                                ? new Badge("Include", Tone.GOOD)
                                : new Badge("Exclude", Tone.BAD))
                .column("By", Grid.Kind.TEXT, row -> row.getValue().by())
                .column("Reason", Grid.Kind.PROSE, row -> row.getValue().reason())
                .column("Effect", Grid.Kind.PROSE, row -> effects.getOrDefault(row.getKey(), ""))
                .build("The committee has made no decision for this review, so the rules stand.");
    }

    static Grid effect(Review review, Optional<DecisionEffect> effect) {
        return Grid.of(effect.map(DecisionEffect::shifts).orElse(List.of()))
                .security(DecisionEffect.Shift::security, review)
                .number("By the rules", DecisionEffect.Shift::before, Figures::weight)
                .number("As decided", DecisionEffect.Shift::after, Figures::weight)
                .points("Difference", DecisionEffect.Shift::change)
                .build(
                        effect.isEmpty()
                                ? "Without the decisions the rules give no result to compare with."
                                : "With no decisions, every weight is as the rules give it.");
    }

    static Grid approvals(SignOff signOff) {
        return Grid.lastFirst(signOff.approvals())
                .column("By", Grid.Kind.KEY, SignOff.Approval::by)
                .column(WHEN, Grid.Kind.TEXT, row -> TIME.format(row.when()))
                .column("As of", Grid.Kind.TEXT, SignOff.Approval::asOf)
                .column("Fingerprint", Grid.Kind.TEXT, row -> SignOff.brief(row.fingerprint()))
                .column("Standing", Grid.Kind.PROSE, row -> Words.capitalized(row.standing()))
                .build("Nobody has approved this review yet.");
    }

    static Grid trail(AuditTrail trail) {
        return Grid.lastFirst(trail.lines())
                .number("Line", AuditLine::line, Figures::count)
                .column(
                        WHEN,
                        Grid.Kind.TEXT,
                        row -> row.number() == 0 ? "" : TIME.format(row.entry().when()))
                .column(
                        "Who",
                        Grid.Kind.CATEGORY,
                        row -> row.intact() ? row.entry().who() : new Badge("Changed", Tone.BAD))
                .column("What", Grid.Kind.PROSE, row -> row.entry().what())
                .column("Why", Grid.Kind.PROSE, row -> row.entry().why())
                .build("Reweigh has changed nothing in this workspace yet.");
    }

    static Grid verification(Verification verification) {
        List<Map.Entry<Badge, String>> rows = new ArrayList<>();
        verification
                .problems()
                .forEach(problem -> rows.add(Map.entry(
                        problem.isError() ? new Badge("Differs", Tone.BAD) : new Badge("Note", Tone.NORMAL),
                        problem.toString())));
        verification.sound().forEach(line -> rows.add(Map.entry(new Badge("Holds", Tone.GOOD), line)));
        return Grid.of(rows)
                .column("Result", Grid.Kind.CATEGORY, Map.Entry::getKey)
                .column("Finding", Grid.Kind.PROSE, Map.Entry::getValue)
                .build("");
    }
}
