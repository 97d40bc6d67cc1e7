package org.reweigh.app.committee;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.error.RequiredTextCheck;
import org.reweigh.app.trial.ChangeConsequences;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.ChangeAuditEntries;
import org.reweigh.files.workspace.edit.CommitteeTableEditor;

/** Records removals and additions between reviews. Each is tried on the history first, and saved under the workspace's lock. */
public final class ChangeRecorder {
    /**
     * A change to record.
     *
     * @param index null for the only one
     * @param kind empty to take back the security's changes of that day
     */
    public record Request(
            @Nullable String index,
            String symbol,
            Optional<ChangeByHand.Kind> kind,
            LocalDate date,
            String reason,
            String by) {}

    /**
     * A change that has been tried.
     *
     * @param sentence what it is, and the weight that it concerns
     * @param consequences the approvals that it voids, and the past levels that it moves
     */
    public record Tried(String sentence, List<String> notes, List<String> consequences) {
        public List<String> sentences() {
            return Stream.of(List.of(sentence), notes, consequences)
                    .flatMap(List::stream)
                    .toList();
        }
    }

    private final Workbench workbench;
    private final IndexDefinition index;
    private final Market market;
    private final ProgressListener progress;
    private final int day;
    private final String symbol;
    private final Optional<ChangeByHand> row;

    /** The security's rows of that day that it takes the place of. */
    private final List<ChangeByHand> old;

    private ChangeRecorder(Workbench workbench, Request request, ProgressListener progress) {
        this.workbench = workbench;
        this.progress = progress;
        index = workbench.index(request.index());
        market = workbench.market();
        day = market.calendar().onOrAfter(DateRangeCheck.check(request.date()));
        symbol = CellText.symbolOf(request.symbol());
        String reason = RequiredTextCheck.check(request.reason(), "reason");
        String by = RequiredTextCheck.check(request.by(), "name");
        row = request.kind()
                .map(kind -> new ChangeByHand(request.date(), symbol, kind, reason, by, FileLocation.NOWHERE));
        old = index.committee().changes().stream()
                .filter(each ->
                        each.symbol().equals(symbol) && market.calendar().onOrAfter(each.date()) == day)
                .toList();
    }

    /** Tries a change on an open workspace, and saves nothing. Throws if it can't be made. */
    public static Tried tryOut(Workbench workbench, Request request, ProgressListener progress) {
        return new ChangeRecorder(workbench, request, progress).tryOut();
    }

    public static Tried record(Path folder, Request request, ProgressListener progress) {
        return WorkspaceChange.makeAndGet(folder, progress, change -> {
            ChangeRecorder recorder =
                    new ChangeRecorder(Workbench.openFor(folder, request.index(), progress), request, progress);
            Tried tried = recorder.tryOut();
            String id = recorder.index.id();
            CommitteeTableEditor.replaceChanges(change, id, recorder.old, recorder.row);
            recorder.old.forEach(cleared ->
                    change.record(ChangeAuditEntries.entry(id, cleared, true, request.by(), request.reason())));
            recorder.row.ifPresent(
                    made -> change.record(ChangeAuditEntries.entry(id, made, false, made.by(), made.reason())));
            return tried;
        });
    }

    private Tried tryOut() {
        if (row.isEmpty() && old.isEmpty()) {
            throw refusal(index.id() + " has no change of " + symbol + " on " + market.date(day) + " to take back.");
        }
        if (row.isPresent()
                && !old.isEmpty()
                && old.stream().noneMatch(each -> each.kind() == row.get().kind())) {
            throw refusal(old.get(0).describe() + " is recorded already. Take that back, or choose another date.");
        }
        IndexDefinition changed = with(row);
        List<String> notes = new ArrayList<>();
        String sentence =
                row.map(made -> check(made, notes)).orElseGet(() -> old.get(0).describe() + " is taken back.");
        row.flatMap(made -> reversal(made, changed)).ifPresent(notes::add);
        return new Tried(sentence, notes, ChangeConsequences.of(workbench, index, changed, progress));
    }

    /** A note if the next review undoes the change: it knows only of those after its reference date. */
    private Optional<String> reversal(ChangeByHand made, IndexDefinition changed) {
        boolean adds = made.kind() == ChangeByHand.Kind.ADD;
        try {
            return new ReviewCalendar(changed, market.calendar())
                    .next(day)
                    .filter(next -> next.referenceDay() >= day && day <= market.lastDay())
                    .map(next -> workbench
                            .review(changed, next.name(), null, progress)
                            .review())
                    .filter(review -> adds
                            != review.holdings().stream()
                                    .anyMatch(holding ->
                                            holding.security().symbol(day).equals(symbol)))
                    .map(review -> "The %s %s on %s, unless the committee %s it there."
                            .formatted(
                                    review.scheduled().title(),
                                    adds ? "deletes it again" : "brings it back",
                                    market.date(review.scheduled().effectiveDay()),
                                    adds ? "includes" : "excludes"));
        } catch (ProblemException reportedByThatReview) {
            return Optional.empty();
        }
    }

    private IndexDefinition with(Optional<ChangeByHand> made) {
        return index.withCommittee(index.committee()
                .withChanges(Stream.concat(
                                index.committee().changes().stream().filter(each -> !old.contains(each)), made.stream())
                        .toList()));
    }

    /** A change that is further ahead than the next open is tried at the next open, and only warned of, since the data may change. */
    private String check(ChangeByHand made, List<String> notes) {
        if (day <= market.calendar().onOrBefore(index.base().date())) {
            throw refusal(
                    index.id() + " starts only at the close of " + index.base().date() + ". Choose a later date.");
        }
        Security security = ChangesByHand.securityFor(symbol, day, market)
                .orElseThrow(() -> refusal("No security has the symbol " + symbol + " on " + market.date(day) + "."
                        + market.suggestSymbol(symbol, day)));
        boolean adds = made.kind() == ChangeByHand.Kind.ADD;
        String lead = symbol + (adds ? " enters " : " leaves ") + index.id() + " at the open of " + market.date(day);
        int open = Math.min(day, market.lastDay() + 1);
        ChangeByHand tried = new ChangeByHand(
                market.date(open), security.symbol(open), made.kind(), made.reason(), made.by(), made.location());
        IndexHistory before = workbench.history(index, market.date(open - 1), progress);
        try {
            IndexHistory history = before.rerun(market, with(Optional.of(tried)), Integer.MAX_VALUE, open, progress);
            List<Problem> warnings = history.committeeWarnings(open).stream()
                    .filter(warning -> warning.location().equals(made.location())
                            && warning.symbol().equals(tried.symbol()))
                    .toList();
            for (Problem warning : warnings) {
                if (warning.check().equals(ChangesByHand.CHECK)) {
                    throw new ProblemException(
                            List.of(Problem.error(warning.check(), warning.location(), warning.message())));
                }
                notes.add(warning.message());
            }
            return (adds
                            ? history.basketAt(open).holdings(each -> each.adjustedPreviousPrice(open))
                            : before.holdings(open - 1))
                    .stream()
                            .filter(holding -> holding.security().equals(security))
                            .findFirst()
                            .map(holding -> lead + (adds ? ", at " : ", from ") + NumberFormats.weight(holding.weight())
                                    + (open < day ? " by the last close" : "") + ". Nobody else's index shares move.")
                            .orElse(symbol + " isn't in " + index.id() + " now, and is kept out from "
                                    + market.date(day) + " on.");
        } catch (ProblemException refusal) {
            String why = refusal.problems().get(0).message().replace(", or remove the change.", ".");
            if (open == day) {
                throw refusal(why);
            }
            notes.add("If it were due at the next open: " + why);
            return lead + ".";
        }
    }

    private static ProblemException refusal(String message) {
        return new ProblemException(ChangesByHand.CHECK, FileLocation.NOWHERE, message + " Nothing was changed.");
    }
}
