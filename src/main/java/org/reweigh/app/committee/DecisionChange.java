package org.reweigh.app.committee;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.trial.ChangeConsequences;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.core.signoff.DecisionEffect;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.DecisionAuditEntries;
import org.reweigh.files.workspace.edit.CommitteeTableEditor;

/** Changes the decision on one security at one review. */
final class DecisionChange {

    private final ProgressListener progress;
    private final Workbench workbench;
    private final IndexDefinition index;
    private final ReviewDates dates;
    private final ReviewId reviewId;
    private final String symbol;

    /** The rows about the security, under any of its symbols. */
    private final List<Decision> rows;

    DecisionChange(Workbench workbench, ReviewId asked, String symbol, ProgressListener progress) {
        this.progress = progress;
        this.symbol = symbol;
        this.workbench = workbench;
        index = workbench.index(asked.index());
        Market market = workbench.market();
        ReviewCalendar reviews = new ReviewCalendar(index, market.calendar());
        if (reviews.isEmpty()) {
            throw new InvalidRequestException(index.id() + " has no reviews, so there is none to decide on.");
        }
        // For an unknown name, the workbench throws the best error message.
        dates = reviews.named(asked.review())
                .orElseGet(() -> review(index, asked.review()).scheduled());
        reviewId = new ReviewId(index.id(), dates.name());
        int asOf = Math.max(0, Math.min(market.lastDay(), dates.effectiveDay() - 1));
        Optional<Security> security = CommitteeDecisions.securityFor(symbol, dates, asOf, market);
        rows = index.decisions().stream()
                .filter(row -> row.review().equals(dates.name()))
                .filter(row -> row.symbol().equals(symbol)
                        || (security.isPresent()
                                && CommitteeDecisions.securityFor(row.symbol(), dates, asOf, market)
                                        .equals(security)))
                .toList();
        if (security.isEmpty() && rows.isEmpty()) {
            throw new ProblemException(
                    "decision",
                    FileLocation.NOWHERE,
                    "No security has the symbol " + symbol + " at the review " + reviewId + "."
                            + market.suggestSymbol(symbol, dates.referenceDay()) + " Nothing was changed.");
        }
    }

    Optional<Decision> current() {
        return rows.stream().findFirst();
    }

    /** Throws if the review gives no result with the decision. */
    List<String> consequences(Optional<Decision> decision) {
        tryOn(decided(decision), decision.isEmpty());
        return ChangeConsequences.of(workbench, index, decided(decision), progress);
    }

    private IndexDefinition decided(Optional<Decision> decision) {
        return index.withConstituentsAndDecisions(
                index.constituents(),
                Stream.concat(index.decisions().stream().filter(row -> !rows.contains(row)), decision.stream())
                        .toList());
    }

    /** The workbench must have been opened within the change. */
    DecisionResult put(WorkspaceChange change, Optional<Decision> decision, String by, String why) {
        String written = current().map(Decision::symbol).orElse(symbol);
        if (rows.size() < 2 && DecisionResult.same(current(), decision)) {
            return new DecisionResult(reviewId, written, by, current(), decision, List.of());
        }
        List<String> notes = tryOn(decided(decision), decision.isEmpty());
        notes.addAll(ChangeConsequences.of(workbench, index, decided(decision), progress));
        CommitteeTableEditor.replaceDecisions(change, index.id(), rows, decision);
        rows.stream()
                .map(Decision::symbol)
                .distinct()
                .filter(other -> !other.equals(written))
                .forEach(
                        other -> change.record(DecisionAuditEntries.entry(reviewId, other, Optional.empty(), by, why)));
        change.record(DecisionAuditEntries.entry(reviewId, written, decision, by, why));
        // If there were several rows, an undo restores one that differs from the new decision.
        return new DecisionResult(
                reviewId,
                written,
                by,
                rows.stream()
                        .filter(row -> !DecisionResult.same(Optional.of(row), decision))
                        .findFirst(),
                decision,
                notes);
    }

    /**
     * Runs the review with the new decision. Throws if it gives no result; otherwise describes the consequences.
     * Clearing is allowed even if the review still fails, since that is how faulty rows are removed.
     */
    private List<String> tryOn(IndexDefinition decided, boolean clearing) {
        boolean past = dates.effectiveDay() <= workbench.market().lastDay();
        Optional<ReviewWithHistory> before = attempt(() -> workbench.review(index, dates.name(), null, progress));
        List<String> notes = new ArrayList<>();
        try {
            Review after = review(decided, dates.name());
            if (past && attempt(() -> review(index, null)).isPresent()) {
                review(decided, null);
            }
            before.ifPresent(
                    was -> notes.add(SignOffSentences.decisionEffect(DecisionEffect.between(was.review(), after))));
        } catch (ProblemException refusal) {
            if (before.isPresent() || !clearing) {
                throw new ProblemException(Stream.concat(
                                refusal.problems().stream()
                                        .filter(Problem::isError)
                                        .map(DecisionChange::ofNewRow),
                                Stream.of(Problem.error(
                                        "decision",
                                        FileLocation.NOWHERE,
                                        "The rules give no result with this decision, so nothing was changed.")))
                        .toList());
            }
            notes.add("The review still gives no result: the list of problems says why.");
        }
        if (past && index.committee().approved(dates.name()).isEmpty()) {
            notes.add("The review took effect on " + workbench.market().date(dates.effectiveDay())
                    + ", so the history from then on follows this decision.");
        }
        return notes;
    }

    /** The new decision has no row yet that could be removed. */
    private static Problem ofNewRow(Problem problem) {
        return problem.location().file().isEmpty()
                ? Problem.error(
                        problem.check(),
                        problem.location(),
                        problem.message().replace(" Correct its data, or remove the decision.", ""))
                : problem;
    }

    private Review review(IndexDefinition definition, @Nullable String name) {
        return workbench.review(definition, name, null, progress).review();
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (ProblemException refusal) {
            return Optional.empty();
        }
    }
}
