package org.reweigh.core.wording;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.text.EnglishText;

/** Writes the sentence that says why a review puts a security in or out. */
public final class OutcomeSentences {
    private final Review review;
    private final Optional<IndexHistory> history;
    private final ChangesByHand byHand;
    private final Map<Security, SelectionResult.Candidate> candidates = new HashMap<>();
    private final Map<Security, BasketChange> removals = new HashMap<>();
    private final Map<Security, BasketChange> additions = new HashMap<>();

    /** With the index's history, a newcomer's sentence says what has changed since it was last left out. */
    public OutcomeSentences(Review review, IndexHistory history) {
        this(review, Optional.of(history));
    }

    /** Describes the review by itself. */
    public OutcomeSentences(Review review) {
        this(review, Optional.empty());
    }

    private OutcomeSentences(Review review, Optional<IndexHistory> history) {
        this.review = review;
        this.history = history;
        review.selection().ranking().forEach(candidate -> candidates.put(candidate.security(), candidate));
        review.changesSince().stream()
                .filter(BasketChange::removes)
                .forEach(change -> removals.put(change.security(), change));
        Set<Security> held = review.holdings().stream().map(Holding::security).collect(Collectors.toSet());
        review.changesSince().stream()
                .filter(change -> change.adds() && held.contains(change.security()))
                .filter(change -> review.scheduled().kind() != ReviewDates.Kind.NEXT_OPEN
                        || change.cause() != BasketChange.Cause.DAILY_ADDITION)
                .forEach(change -> additions.put(change.security(), change));
        byHand = new ChangesByHand(review.market(), review.index());
    }

    public String of(Security security) {
        BasketChange addition = additions.get(security);
        if (addition != null && addition.cause() != BasketChange.Cause.DAILY_ADDITION) {
            return (addition.cause() == BasketChange.Cause.REPLACEMENT ? "It is a replacement. " : "")
                    + "It is added on " + review.market().date(addition.day()) + ". " + addition.detail() + ".";
        }
        if (addition != null) {
            return "It joined on " + review.market().date(addition.day())
                    + ", since this rule book adds daily whoever passes every screen.";
        }
        BasketChange removal = removals.get(security);
        if (removal != null) {
            String lead = review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN
                    ? "It leaves on "
                    : "It was selected, but dropped out on ";
            return lead + review.market().date(removal.day()) + ". " + removal.detail() + ".";
        }
        if (review.ruleBook().maintenance().addsDaily()
                && byHand.keepsOut(security, review.universeDay())
                && !candidates.containsKey(security)) {
            return "The committee removed it, so it stays out until it is added again.";
        }
        if (!review.screening().considered(security)) {
            return notConsidered(security);
        }
        SelectionResult.Candidate candidate = candidates.get(security);
        if (candidate != null) {
            return whatChanged(candidate)
                    .map(change -> candidate.basis() == SelectionResult.Basis.ELIGIBLE
                            ? change
                            : change + " " + ranked(candidate).replace("passes every screen and ", ""))
                    .orElseGet(() -> ranked(candidate));
        }
        return review.screening()
                .firstFailure(security)
                .map(step -> excluded(security, step))
                .orElse("It passes every screen, but this rule book takes in no newcomers.");
    }

    /** Why a newcomer that the rules select isn't in the index already. */
    private Optional<String> whatChanged(SelectionResult.Candidate candidate) {
        Security security = candidate.security();
        if (history.isEmpty()
                || review.incumbents().contains(security)
                || candidate.basis() == SelectionResult.Basis.COMMITTEE
                || review.outcome(security) != Review.Outcome.SELECTED) {
            return Optional.empty();
        }
        IndexHistory past = history.get();
        Optional<Review> before = past.selectionBefore(review);
        int since = before.map(last -> last.scheduled().effectiveDay()).orElse(past.baseDay());
        return before.flatMap(last -> new EntrySentences(last, review, name(last.scheduled())).of(security))
                .or(() -> Stream.concat(
                                before.stream().flatMap(last -> last.changesSince().stream()),
                                IntStream.rangeClosed(since, review.asOf())
                                        .mapToObj(past::eventsOn)
                                        .flatMap(List::stream)
                                        .map(IndexEvent::change))
                        .filter(change -> change.removes() && change.security().equals(security))
                        .reduce((earlier, later) -> later)
                        .map(exit -> "It qualifies again, after it was taken out on %s (%s)."
                                .formatted(review.market().date(exit.day()), EnglishText.uncapitalized(exit.detail()))))
                .or(() -> Optional.of(
                                "It passes every screen, and wasn't among the constituents given for the base date.")
                        .filter(given -> candidate.basis() == SelectionResult.Basis.ELIGIBLE
                                && !review.index().constituents().isEmpty()
                                && past.reviews().stream()
                                        .noneMatch(applied -> applied.dates().kind() == ReviewDates.Kind.RECONSTITUTION
                                                && applied.dates().effectiveDay() <= review.asOf())
                                && review.scheduled().kind() != ReviewDates.Kind.NEXT_OPEN));
    }

    private static String name(ReviewDates earlier) {
        return earlier.kind() == ReviewDates.Kind.NEXT_OPEN ? "the last open" : "the " + earlier.title();
    }

    private String notConsidered(Security security) {
        int reference = review.dates().referenceDay();
        Optional<CorporateAction> exit = security.exit(reference + 1);
        if (exit.isPresent()) {
            return "It is gone from " + exit.get().exDate() + ". " + exit.get().describe() + ".";
        }
        return security.exists(reference)
                ? "It isn't in the index, and a rebalance takes in no newcomers."
                : "It wasn't in the universe on the reference date, "
                        + review.market().date(reference) + ".";
    }

    private String excluded(Security security, ScreenStep step) {
        Screen screen = step.screen();
        if (screen.id().equals(Screen.DECISION)) {
            return decided(security, "excluded");
        }
        ScreenVerdict verdict = step.verdict(security);
        ValueAgainstThreshold reading = verdict.reading();
        if (reading != null
                && verdict.note().isEmpty()
                && screen.condition().measure().isPresent()) {
            return "Its %s is %s, and must be %s %s."
                    .formatted(
                            screen.condition().measure().get().label(),
                            verdict.valueText(),
                            reading.comparison().words(),
                            reading.unit().formatDistinctFrom(reading.threshold(), reading.value()));
        }
        return "It fails the screen \"%s\" (%s). The rule: %s."
                .formatted(screen.label(), verdict.valueText(), EnglishText.uncapitalized(screen.title()));
    }

    private String ranked(SelectionResult.Candidate candidate) {
        SelectionResult selection = review.selection();
        if (selection.rule() instanceof SelectionRule.ByCompany rule
                && !review.decisions().containsKey(candidate.security())) {
            return CompanySelectionSentences.place(review, rule, candidate);
        }
        String rank = "ranks %s of %s by %s"
                .formatted(
                        candidate.rank(),
                        selection.ranking().size(),
                        selection.measure().label());
        for (SelectionResult.Swap swap : selection.swaps()) {
            String crowd = swap.removed().group() + " had " + swap.groupSize() + " of the "
                    + selection.selected().size() + " names";
            if (swap.removed().equals(candidate)) {
                return "It " + rank + ", but gives way to "
                        + review.symbol(swap.added().security()) + " because " + crowd + ".";
            }
            if (swap.added().equals(candidate)) {
                return "It " + rank + ", and replaces "
                        + review.symbol(swap.removed().security()) + " because " + crowd + ".";
            }
        }
        boolean vacancies = selection.rule() instanceof SelectionRule.Ranked rule && rule.incumbentsStay();
        return switch (candidate.basis()) {
            case COMMITTEE -> decided(candidate.security(), "included");
            case INCUMBENT -> "It is an incumbent and passes every screen, so it keeps its place.";
            case RANK -> "It passes every screen and " + rank + (vacancies ? ", which wins it a vacancy." : ".");
            case BUFFER -> "It is an incumbent and " + rank + ", which is within the buffer, so it keeps its place.";
            case NO_PLACE, VACANCY ->
                "It passes every screen, but " + rank
                        + (vacancies ? " and no vacancy is left." : crowdedOut(candidate));
            case ELIGIBLE ->
                review.screening()
                        .firstFailure(candidate.security())
                        .map(step -> step.screen().id().equals(Screen.DATA)
                                ? "It keeps its place, though its share count is no longer known."
                                : "It keeps its place: the screen \""
                                        + step.screen().label() + "\" removes nobody between reviews.")
                        .orElse("It passes every screen.");
        };
    }

    private String crowdedOut(SelectionResult.Candidate candidate) {
        SelectionResult selection = review.selection();
        if (selection.rule() instanceof SelectionRule.Ranked rule && rule.buffer() != null) {
            if (candidate.rank() <= rule.count()
                    && candidate.rank() > rule.buffer().enterWithin()
                    && selection.count(SelectionResult.Basis.BUFFER) > 0) {
                return ": it isn't within the first " + rule.buffer().enterWithin()
                        + ", and incumbents in the buffer come before it.";
            }
            if (review.incumbents().contains(candidate.security())
                    && candidate.rank() > rule.buffer().stayWithin()) {
                return ", and an incumbent stays only within the first "
                        + rule.buffer().stayWithin() + ".";
            }
        }
        return " and every place is taken.";
    }

    private String decided(Security security, String verb) {
        String reason = requireNonNull(review.decisions().get(security)).reason();
        return "The committee " + verb + " it"
                + (reason.isEmpty() ? "." : ": " + reason + (reason.endsWith(".") ? "" : "."));
    }
}
