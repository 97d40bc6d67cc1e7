package org.reweigh.app.trial;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.basket.WeightChanges;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MemberNames;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.committee.ReviewMinutes;

/** Says which approvals a change voids, and by how much it moves levels that were already calculated. */
public final class ChangeConsequences {
    private static final double SAME_LEVEL = 1e-10;

    /** An index in a workspace, before or after the change. */
    private record Side(Workbench workbench, IndexDefinition index) {}

    private final Side before;
    private final Side after;
    private final ProgressListener progress;

    private ChangeConsequences(Side before, Side after, ProgressListener progress) {
        this.before = before;
        this.after = after;
        this.progress = progress;
    }

    /** Of a change to an index's definition. Empty if it does neither. */
    public static List<String> of(
            Workbench workbench, IndexDefinition before, IndexDefinition after, ProgressListener progress) {
        return new ChangeConsequences(new Side(workbench, before), new Side(workbench, after), progress).sentences();
    }

    /** Of a change to the data, for one index that both workspaces have. */
    static List<String> of(Workbench before, Workbench after, String index, ProgressListener progress) {
        return new ChangeConsequences(
                        new Side(before, before.index(index)), new Side(after, after.index(index)), progress)
                .sentences();
    }

    private List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        AuditTrail trail = AuditTrail.read(before.workbench().folder());
        ReviewMinutes.approvedReviews(trail, before.index().id())
                .forEach((reviewId, asOf) -> voided(reviewId, asOf, ReviewMinutes.in(trail, reviewId))
                        .ifPresent(sentences::add));
        attempt(() -> history(before)).flatMap(this::movedLevels).ifPresent(sentences::add);
        return sentences;
    }

    private Optional<String> voided(ReviewId reviewId, LocalDate asOf, ReviewMinutes minutes) {
        Function<Side, Optional<ReviewWithHistory>> run =
                side -> attempt(() -> side.workbench().review(side.index(), reviewId.reviewName(), asOf, progress));
        Optional<ReviewWithHistory> was = run.apply(before);
        if (was.isEmpty()) {
            return Optional.empty();
        }
        SignOffStatus signOff = before.workbench().signOffs().of(was.get(), minutes);
        List<String> voided = new ArrayList<>(signOff.voters(Vote.Kind.APPROVE));
        Optional<ReviewWithHistory> now = run.apply(after);
        now.ifPresent(reviewed -> voided.removeAll(
                after.workbench().signOffs().of(reviewed, minutes).voters(Vote.Kind.APPROVE)));
        if (voided.isEmpty()) {
            return voidedByCommittee(reviewId, signOff);
        }
        String basket = now.map(reviewed -> new WeightChanges(
                        was.get().review().weights(), reviewed.review().weights()))
                .map(changes -> changes.exceed(1e-12)
                        ? "its basket " + changes.describe()
                        : "its weights stay, but other figures or rules that were approved change.")
                .orElse("it then gives no result.");
        return Optional.of("This voids the approval of " + EnglishText.and(voided) + " for " + reviewId + ": " + basket
                + signOff.frozen()
                        .map(version -> " The index keeps running version " + version.version()
                                + " until the review is approved again.")
                        .orElse(""));
    }

    /** Until a version is frozen, an approval counts only while its giver is a member. */
    private Optional<String> voidedByCommittee(ReviewId reviewId, SignOffStatus signOff) {
        List<String> members = after.index().committee().members();
        List<String> outsiders = signOff.voters(Vote.Kind.APPROVE).stream()
                .filter(voter -> members.stream().noneMatch(member -> MemberNames.same(member, voter)))
                .toList();
        return members.isEmpty() || outsiders.isEmpty() || signOff.approved()
                ? Optional.empty()
                : Optional.of("This voids the approval of " + EnglishText.and(outsiders) + " for " + reviewId
                        + ": only members may approve.");
    }

    private Optional<String> movedLevels(IndexHistory old) {
        String id = before.index().id();
        IndexHistory now = attempt(() -> history(after)).orElse(null);
        if (now == null) {
            return Optional.of(id + "'s history then gives no result.");
        }
        Map<LocalDate, IndexLevel> levels = new HashMap<>();
        now.levels().forEach(level -> levels.put(now.market().date(level.day()), level));
        for (boolean total : List.of(false, true)) {
            ToDoubleFunction<IndexLevel> figure = total ? IndexLevel::totalReturn : IndexLevel::priceReturn;
            ToDoubleFunction<IndexLevel> moved = level ->
                    figure.applyAsDouble(levels.getOrDefault(old.market().date(level.day()), level));
            ToDoubleFunction<IndexLevel> move = level -> moved.applyAsDouble(level) / figure.applyAsDouble(level) - 1;
            List<IndexLevel> changed = old.levels().stream()
                    .filter(level -> Math.abs(move.applyAsDouble(level)) > SAME_LEVEL)
                    .toList();
            if (!changed.isEmpty()) {
                IndexLevel most = Collections.max(
                        changed, Comparator.comparingDouble(level -> (float) Math.abs(move.applyAsDouble(level))));
                return Optional.of(
                        "This changes %s's past %s on %s from %s on. The largest change is on %s, from %s to %s (%s)."
                                .formatted(
                                        id,
                                        total ? "total return" : "level",
                                        NumberFormats.count(changed.size(), "day", "days"),
                                        old.market().date(changed.get(0).day()),
                                        old.market().date(most.day()),
                                        NumberFormats.withDecimals(figure.applyAsDouble(most), 2),
                                        NumberFormats.withDecimals(moved.applyAsDouble(most), 2),
                                        NumberFormats.signedPercent(move.applyAsDouble(most), 4)));
            }
        }
        return Optional.empty();
    }

    private IndexHistory history(Side side) {
        return side.workbench().history(side.index(), null, progress);
    }

    private static <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (ProblemException | InvalidRequestException refusal) {
            return Optional.empty();
        }
    }
}
