package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.selection.SelectionResult.Basis;
import org.reweigh.core.selection.SelectionResult.Candidate;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.NumberFormats;

/** Writes the sentences about a selection by company: its rule, its steps, and each company's place. */
public final class CompanySelectionSentences {
    private CompanySelectionSentences() {}

    static List<String> rule(SelectionRule.ByCompany rule) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                "Companies are ranked by size: the screening date's price times the reference date's shares, summed over their eligible securities."
                        + switch (rule.by().globalShares()) {
                            case NONE -> "";
                            case RECEIPTS ->
                                " For a depositary receipt with “Global shares”, that count gives the size instead.";
                            case ALL -> " For a security with “Global shares”, that count gives the size instead.";
                        });
        sentences.add(
                "%s are selected, each with all its eligible securities. Places go to the top %s; then to incumbents within the top %1$s; then to incumbents within the top %s, unless they were outside the top %1$s at the last reconstitution too; and then by rank."
                        .formatted(
                                rule.count(),
                                rule.buffer().enterWithin(),
                                rule.buffer().stayWithin()));
        sentences.add(
                "At the first reconstitution after given constituents, “%s” says where they stood. Without that column, the buffer may keep any."
                        .formatted(UniverseColumnType.label(rule.memoryColumn())));
        if (rule.rankReviews()) {
            sentences.add(
                    "A scheduled rebalance ranks the whole universe too. Incumbents face only the screens that run between reviews, and stay within the top %s. The largest newcomers then bring the count up to %s."
                            .formatted(rule.buffer().stayWithin(), rule.count()));
        }
        return sentences;
    }

    /** Who gets a place on one basis, as part of a sentence. */
    public static String step(SelectionRule.ByCompany rule, Basis basis) {
        return switch (basis) {
            case COMMITTEE -> "included by the committee";
            case RANK -> "in the top " + rule.buffer().enterWithin();
            case INCUMBENT -> "incumbents in the top " + rule.count();
            case BUFFER ->
                "incumbents that the buffer keeps, in the top " + rule.buffer().stayWithin();
            case VACANCY -> "the largest of the others";
            case ELIGIBLE, NO_PLACE -> "without a place";
        };
    }

    /** How many companies have their place on one basis. */
    public static int companies(SelectionResult selection, Basis basis) {
        return (int) selection.ranking().stream()
                .filter(each -> each.basis() == basis)
                .map(each -> CellText.groupKey(each.group()))
                .distinct()
                .count();
    }

    static String summary(SelectionRule.ByCompany rule, SelectionResult selection) {
        List<Basis> steps = Stream.of(Basis.COMMITTEE, Basis.RANK, Basis.INCUMBENT, Basis.BUFFER, Basis.VACANCY)
                .filter(basis -> companies(selection, basis) > 0)
                .toList();
        return "%s selected, with %s: %s."
                .formatted(
                        NumberFormats.count(
                                steps.stream()
                                        .mapToInt(basis -> companies(selection, basis))
                                        .sum(),
                                "company is",
                                "companies are"),
                        NumberFormats.count(selection.selected().size(), "security", "securities"),
                        steps.stream()
                                .map(basis -> step(rule, basis) + " (" + companies(selection, basis) + ")")
                                .collect(Collectors.joining("; ")));
    }

    /** Why the company of a security that the committee didn't include has a place, or has none. */
    static String place(Review review, SelectionRule.ByCompany rule, Candidate candidate) {
        String rank = "Its company ranks %s by size, at %s"
                .formatted(candidate.rank(), NumberFormats.money(candidate.value()));
        return switch (candidate.basis()) {
            case COMMITTEE -> "The committee included another of its company's securities, which brings it in too.";
            case RANK -> rank + ", and the top " + rule.buffer().enterWithin() + " are always selected.";
            case INCUMBENT -> rank + ". It is an incumbent within the top " + rule.count() + ", so it keeps its place.";
            case BUFFER ->
                rank + ". It is an incumbent within the top " + rule.buffer().stayWithin()
                        + ", so the buffer keeps it.";
            case VACANCY -> rank + ", and gets one of the places that the incumbents leave.";
            case ELIGIBLE, NO_PLACE -> rank + whyNot(review, rule, candidate);
        };
    }

    private static String whyNot(Review review, SelectionRule.ByCompany rule, Candidate candidate) {
        int day = review.dates().referenceDay();
        List<Security> held = review.incumbents().stream()
                .filter(security ->
                        security.issuerKey(day).equals(candidate.security().issuerKey(day)))
                .toList();
        if (held.isEmpty()) {
            return candidate.rank() <= rule.count()
                    ? ", but incumbents take the places that are left."
                    : ", and every place is taken.";
        }
        if (candidate.rank() > rule.buffer().stayWithin()) {
            return ", and an incumbent stays only within the top "
                    + rule.buffer().stayWithin() + ".";
        }
        return candidate.rank() > rule.count() && review.marked().containsAll(held)
                ? ". It was outside the top " + rule.count()
                        + " at the last reconstitution too, so the buffer doesn't keep it."
                : ", and the places are taken before its turn comes.";
    }
}
