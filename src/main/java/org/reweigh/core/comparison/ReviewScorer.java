package org.reweigh.core.comparison;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.reweigh.core.comparison.Scorecard.Change;
import org.reweigh.core.comparison.Scorecard.Verdict;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Scores a review against a fund's holdings or a list of announced changes. */
public final class ReviewScorer {
    private static final int NAMED = 8;

    private final Review review;
    private final Function<Security, String> reasons;
    private final Map<Security, Change> predictions = new HashMap<>();

    /** {@code reasons} says why the review puts a security in or out. */
    public ReviewScorer(ProForma proForma, Function<Security, String> reasons) {
        this.review = proForma.review();
        this.reasons = reasons;
        proForma.rows()
                .forEach(row -> predictions.put(
                        row.security(), Change.valueOf(row.move().name())));
    }

    /**
     * The actual changes are the holdings against the running index at the as-of close.
     *
     * @param day the day of the holdings
     */
    public Scorecard againstHoldings(WeightComparison weights, int day, List<String> cautions) {
        Map<Security, Change> held = new HashMap<>();
        weights.rows().stream()
                .filter(row -> row.otherWeight() > 0)
                .flatMap(row -> row.security().stream())
                .forEach(security -> held.put(security, isMember(security) ? Change.KEEP : Change.ADD));
        Map<String, Change> unknown = new HashMap<>();
        weights.unknown().forEach(symbol -> unknown.put(symbol, Change.ADD));

        List<String> notes = new ArrayList<>(cautions);
        List<Security> members =
                predictions.keySet().stream().filter(this::isMember).toList();
        long lacking = members.stream().filter(each -> !held.containsKey(each)).count();
        if (lacking * 2 > members.size()) {
            notes.add(
                    "The file lacks %s of the index's %s names, and they count as deleted. Check that it is whole, and of this index."
                            .formatted(NumberFormats.count((int) lacking), NumberFormats.count(members.size())));
        }
        if (!unknown.isEmpty() && lacking > 0) {
            notes.add("A rename that the workspace lacks counts as a deletion and an unknown addition.");
        }
        return score(held, unknown, Change.DELETE, day, notes);
    }

    /** The actual changes are the list's. Its symbols are read as of the announcement date. */
    public Scorecard againstList(ComparisonFile file) {
        Map<String, Change> changes = file.changes().orElseThrow();
        Map<String, Security> known = OutsideSymbolLookup.securities(
                review,
                changes.keySet(),
                Optional.of(review.market().date(review.scheduled().announcementDay())));
        Map<Security, Change> listed = new HashMap<>();
        Map<String, Change> unknown = new HashMap<>();
        List<String> renamed = new ArrayList<>();
        List<String> impossible = new ArrayList<>();
        new TreeMap<>(changes).forEach((symbol, change) -> {
            Security security = known.get(symbol);
            if (security == null) {
                unknown.put(symbol, change);
                return;
            }
            if (listed.computeIfAbsent(security, key -> change) != change) {
                throw new ProblemException(
                        "compare",
                        FileLocation.of(file.name()),
                        "It both adds and deletes " + review.symbol(security) + ", under two of its symbols. "
                                + "Remove the wrong row, or both if they are only a rename.");
            }
            if (!CellText.matchKey(symbol).equals(CellText.matchKey(review.symbol(security)))) {
                renamed.add("the list's " + symbol + " is " + review.symbol(security));
            }
            if (isImpossible(security, change)) {
                impossible.add(symbol);
            }
        });
        List<String> notes = new ArrayList<>();
        LocalDate first = review.market().date(review.scheduled().screeningDay());
        LocalDate effective = review.market().date(review.scheduled().effectiveDay());
        file.date()
                .filter(date -> date.isBefore(first) || date.isAfter(effective))
                .ifPresent(date -> notes.add("The list is of " + date + ", and this review takes effect on " + effective
                        + ". Check that it is the right review."));
        note(
                notes,
                "Added though already in the index, or deleted though not in it, and so missed: %s. Check the index's"
                        + " constituents, and that the list is of this review.",
                impossible);
        note(notes, "Matched across a rename: %s.", renamed);
        return score(listed, unknown, Change.KEEP, review.scheduled().effectiveDay(), notes);
    }

    /** {@code ofOtherMembers} is what became of the members that the file doesn't name. */
    private Scorecard score(
            Map<Security, Change> named,
            Map<String, Change> unknown,
            Change ofOtherMembers,
            int day,
            List<String> notes) {
        List<Scorecard.Row> rows = new ArrayList<>();
        List<String> gone = new ArrayList<>();
        for (Security security : review.market().securities()) {
            Change predicted = predictions.getOrDefault(security, Change.OUT);
            Change actual = named.getOrDefault(security, isMember(security) ? ofOtherMembers : Change.OUT);
            if (!predicted.isChange() && !actual.isChange()) {
                continue;
            }
            // A file that lacks a security that has since gone doesn't say what the review did with it.
            if (!named.containsKey(security) && security.isGone(day) && !security.isGone(review.universeDay())) {
                gone.add(review.symbol(security));
            } else {
                String reason = Verdict.of(predicted, actual) == Verdict.HIT ? "" : reason(security, actual);
                rows.add(new Scorecard.Row(review.symbol(security), Optional.of(security), predicted, actual, reason));
            }
        }
        unknown.forEach((symbol, actual) ->
                rows.add(new Scorecard.Row(symbol, Optional.empty(), Change.OUT, actual, whyUnknown(symbol))));
        rows.sort(Comparator.comparing(Scorecard.Row::symbol));
        note(notes, "Not scored, since they left by merger or delisting after the as-of close: %s.", gone);
        return new Scorecard(List.copyOf(rows), List.copyOf(notes));
    }

    private String reason(Security security, Change actual) {
        String lead = "It is %s the index on %s. "
                .formatted(actual == Change.ADD ? "already in" : "not in", review.asOfDate());
        return (isImpossible(security, actual) ? lead : "") + reasons.apply(security);
    }

    private String whyUnknown(String symbol) {
        boolean ever = review.market().securities().stream()
                .anyMatch(each -> each.symbols().contains(symbol));
        return "The workspace doesn't have this symbol" + (ever ? " on " + review.asOfDate() + "." : ".");
    }

    private boolean isImpossible(Security security, Change change) {
        return change == (isMember(security) ? Change.ADD : Change.DELETE);
    }

    /** Whether the running index has it at the as-of close. */
    private boolean isMember(Security security) {
        return predictions.getOrDefault(security, Change.ADD) != Change.ADD;
    }

    private static void note(List<String> notes, String sentence, List<String> items) {
        if (!items.isEmpty()) {
            notes.add(sentence.formatted(
                    EnglishText.andMore(items.stream().sorted().toList(), NAMED)));
        }
    }
}
