package org.reweigh.core.history;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.index.ApprovedBasket;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MemberNames;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;

/** Warns where a history and its committee's record part ways. */
final class CommitteeWarnings {
    private final IndexHistory history;
    private final IndexDefinition index;
    private final Market market;
    private final List<Problem> found = new ArrayList<>();

    private CommitteeWarnings(IndexHistory history) {
        this.history = history;
        index = history.index();
        market = history.market();
    }

    /** Those about the opens up to a day. */
    static List<Problem> upTo(int lastDay, IndexHistory history) {
        CommitteeWarnings warnings = new CommitteeWarnings(history);
        history.reviews().stream()
                .filter(review -> review.dates().effectiveDay() <= lastDay)
                .forEach(warnings::check);
        warnings.checkLostReviews();
        warnings.checkChanges(lastDay);
        return warnings.found;
    }

    private void check(AppliedReview review) {
        review.difference().ifPresent(found::add);
        List<Decision> decisions = index.decisions().stream()
                .filter(row -> row.review().equals(review.dates().name()))
                .toList();
        if (review.version() == 0
                && !decisions.isEmpty()
                && !index.committee().members().isEmpty()) {
            warn(
                    ReviewApplier.CHECK,
                    decisions.get(0).location(),
                    "%s %s was never approved, yet the history applies its %s on %s. Approve the review, or clear %s."
                            .formatted(
                                    index.id(),
                                    review.dates().name(),
                                    decisions.size() == 1 ? "decision" : "decisions",
                                    EnglishText.andMore(
                                            decisions.stream()
                                                    .map(Decision::symbol)
                                                    .toList(),
                                            5),
                                    decisions.size() == 1 ? "it" : "them"));
        }
    }

    private void checkLostReviews() {
        for (ApprovedBasket approved : index.committee().approved()) {
            if (!approved.asOf().isBefore(index.base().date())
                    && approved.dates(index, market.calendar()).isEmpty()) {
                warn(
                        ReviewApplier.CHECK,
                        FileLocation.of(approved.folder()),
                        "%s no longer has the review %s, so this approved basket never takes effect. Restore its schedule or its special review."
                                .formatted(index.id(), approved.review()));
            }
        }
    }

    private void checkChanges(int lastDay) {
        index.committee().changes().stream()
                .filter(row -> market.calendar().onOrAfter(row.date()) <= history.baseDay())
                .forEach(row -> warn(
                        ChangesByHand.CHECK,
                        row,
                        row.describe() + " is ignored, since " + index.id() + " starts only at the close of "
                                + index.base().date() + ". Remove the row."));
        ChangesByHand changes = new ChangesByHand(market, index);
        for (ChangesByHand.Dated change :
                changes.all().stream().filter(each -> !each.atSpecialReview()).toList()) {
            ChangeByHand row = change.row();
            List<String> members = index.committee().members();
            if (change.security().isEmpty()) {
                warn(ChangesByHand.CHECK, row, changes.unknownSymbol(change).message());
            } else if (change.day() <= lastDay && !changesSomething(change, changes)) {
                warn(
                        ChangesByHand.CHECK,
                        row,
                        row.describe() + " changes nothing, since "
                                + (row.kind() == ChangeByHand.Kind.ADD ? "it is already" : "it isn't") + " in "
                                + index.id() + " then. Check its symbol and date.");
            } else if (!members.isEmpty() && members.stream().noneMatch(member -> MemberNames.same(member, row.by()))) {
                warn(
                        ReviewApplier.CHECK,
                        row,
                        row.describe() + " is applied without the committee's approval: "
                                + (row.by().isEmpty() ? "it has no name" : row.by() + " isn't a member")
                                + ". Have a member record it.");
            }
        }
    }

    private boolean changesSomething(ChangesByHand.Dated change, ChangesByHand changes) {
        int day = change.day();
        Security security = change.security().orElseThrow();
        boolean adds = change.row().kind() == ChangeByHand.Kind.ADD;
        Predicate<BasketChange> isIt = made -> made.cause() == BasketChange.Cause.BY_HAND
                && made.day() == day
                && made.security().equals(security)
                && made.adds() == adds;
        if (history.eventsOn(day).stream().map(IndexEvent::change).anyMatch(isIt)) {
            return true;
        }
        if (!adds && index.ruleBookOn(market.date(day)).maintenance().addsDaily()) {
            return security.exists(day) && !changes.keepsOut(security, day - 1);
        }
        try {
            return new ReviewCalendar(index, market.calendar())
                    .next(day, 2).stream()
                            .filter(waiting -> waiting.referenceDay() < day)
                            .anyMatch(waiting -> history.proForma(waiting, day).review().changesSince().stream()
                                    .anyMatch(isIt));
        } catch (ProblemException reportedByThatReview) {
            return true;
        }
    }

    private void warn(String check, FileLocation location, String message) {
        found.add(Problem.warning(check, location, message));
    }

    private void warn(String check, ChangeByHand row, String message) {
        found.add(Problem.warning(check, row.location(), message).about(row.symbol(), row.date()));
    }
}
