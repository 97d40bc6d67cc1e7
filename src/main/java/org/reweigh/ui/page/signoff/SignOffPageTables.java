package org.reweigh.ui.page.signoff;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.app.committee.AuditTrailRow;
import org.reweigh.app.committee.WorkspaceVerification;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.DecisionEffect;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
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
                .forEach(security -> effects.put(security, SignOffSentences.decisionEffect(review, security)));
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

    static TableContent changes(Market market, IndexDefinition index) {
        return TableContent.lastFirst(new ChangesByHand(market, index).all())
                .selects(ChangesByHand.Dated::security)
                .column("Date", TableContent.Kind.TEXT, change -> market.date(change.day()))
                .column("Symbol", TableContent.Kind.KEY, change -> change.row().symbol())
                .column(
                        "Change",
                        TableContent.Kind.CATEGORY,
                        change -> new Badge(
                                EnglishText.label(change.row().kind()),
                                change.row().kind() == ChangeByHand.Kind.ADD ? ColourRole.GOOD : ColourRole.BAD))
                .column("By", TableContent.Kind.TEXT, change -> change.row().by())
                .column(
                        "Reason",
                        TableContent.Kind.PROSE,
                        change -> change.row().reason())
                .build("No name has been removed or added between reviews.");
    }

    /** The votes and the comments, latest first. */
    static TableContent minutes(SignOffStatus signOff) {
        record Line(String by, Instant when, Badge what, String text, String standing) {}
        return TableContent.lastFirst(Stream.concat(
                                signOff.votes().stream()
                                        .map(vote -> new Line(
                                                vote.by(),
                                                vote.when(),
                                                new Badge(EnglishText.label(vote.kind()), tone(vote)),
                                                vote.note(),
                                                EnglishText.capitalized(vote.stateText()))),
                                signOff.comments().stream()
                                        .map(comment -> new Line(
                                                comment.by(),
                                                comment.when(),
                                                new Badge("Comment", ColourRole.MUTED),
                                                (comment.symbol().isEmpty() ? "" : comment.symbol() + ": ")
                                                        + comment.text(),
                                                "")))
                        .sorted(Comparator.comparing(Line::when))
                        .toList())
                .column("By", TableContent.Kind.KEY, Line::by)
                .column(WHEN, TableContent.Kind.TEXT, line -> TIME.format(line.when()))
                .column("What", TableContent.Kind.CATEGORY, Line::what)
                .column("Standing", TableContent.Kind.PROSE, Line::standing)
                .column("Note", TableContent.Kind.PROSE, Line::text)
                .build("Nobody has voted or commented on this review yet.");
    }

    static ColourRole tone(Vote vote) {
        if (!vote.stands()) {
            return ColourRole.MUTED;
        }
        return vote.kind() == Vote.Kind.APPROVE
                ? ColourRole.GOOD
                : vote.kind() == Vote.Kind.DISSENT ? ColourRole.BAD : ColourRole.NORMAL;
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
                .column("What", TableContent.Kind.PROSE, row -> inPlainWords(row.what()))
                .column("Why", TableContent.Kind.PROSE, row -> row.why())
                .build("Reweigh has changed nothing in this workspace yet.");
    }

    /** An entry of the trail without columns' own names, imports' ids, or the files that an import made. */
    private static String inPlainWords(String what) {
        return UniverseColumnType.withLabels(what.replaceFirst("^Remove (from )?import \\w+: ", "Remove the import of ")
                .replaceAll("\\b([a-z]+)/import_[\\w-]+\\.csv", "$1"));
    }

    static TableContent verification(WorkspaceVerification verification) {
        List<Map.Entry<Badge, String>> rows = new ArrayList<>();
        verification
                .problems()
                .forEach(problem -> rows.add(Map.entry(
                        problem.isError()
                                ? new Badge("Differs", ColourRole.BAD)
                                : new Badge("Warning", ColourRole.ACTIVE),
                        problem.toString())));
        verification.confirmed().forEach(line -> rows.add(Map.entry(new Badge("Holds", ColourRole.GOOD), line)));
        return TableContent.of(rows)
                .column("Result", TableContent.Kind.CATEGORY, Map.Entry::getKey)
                .column("Finding", TableContent.Kind.PROSE, Map.Entry::getValue)
                .build("");
    }
}
