package org.reweigh.ui.session;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.history.IndexNotices;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.problem.Problem;

/**
 * One of a history's notices, with what is left to do about it.
 *
 * @param security the one to add or remove; empty for concentration, and for a spun-off company that the data doesn't name
 * @param settled why nothing is left to do; empty if the notice is open
 */
public record ShownNotice(Problem problem, int day, Optional<Security> security, String settled) {
    /** Enough to reach back to the last month's end. */
    private static final int RECENT_DAYS = 25;

    /** The latest first. */
    static List<ShownNotice> of(IndexHistory history) {
        List<ChangesByHand.Dated> changes = new ChangesByHand(history.market(), history.index()).all();
        Set<Security> held = history.notices().isEmpty()
                ? Set.of()
                : Set.copyOf(history.basketAt(history.lastDay()).members());
        return history.notices().stream()
                .map(problem -> of(problem, history, held, changes))
                .sorted(Comparator.comparingInt(notice -> -notice.day))
                .toList();
    }

    private static ShownNotice of(
            Problem problem, IndexHistory history, Set<Security> held, List<ChangesByHand.Dated> changes) {
        Market market = history.market();
        int day = market.calendar().onOrBefore(Objects.requireNonNull(problem.date()));
        if (problem.check().equals(IndexNotices.CONCENTRATION)) {
            boolean reviewed =
                    history.reviews().stream().anyMatch(review -> review.dates().referenceDay() >= day);
            boolean planned = history.index().specialReviews().stream()
                    .anyMatch(special -> special.dates(market.calendar()).referenceDay() >= day);
            return new ShownNotice(
                    problem, day, Optional.empty(), reviewed ? "Reviewed since" : planned ? "Review added" : "");
        }
        boolean removes = problem.check().equals(IndexNotices.LOW_WEIGHT);
        Predicate<Security> recorded = security -> changes.stream()
                .anyMatch(change -> change.day() >= day
                        && (change.row().kind() == ChangeByHand.Kind.REMOVE) == removes
                        && change.security().equals(Optional.of(security)));
        Optional<Security> named = market.find(problem.symbol(), history.lastDay());
        // A company leaves with all its classes, so the notice stays open while one is left.
        Optional<Security> security = removes
                ? named.flatMap(one -> held.stream()
                                .filter(other -> other.issuerKey(day).equals(one.issuerKey(day)))
                                .filter(recorded.negate())
                                .min(Security.bySymbol(history.lastDay())))
                        .or(() -> named)
                : problem.check().equals(IndexNotices.SPIN_OFF)
                        ? named.flatMap(parent -> spunOff(parent, day, market))
                        : named;
        return new ShownNotice(
                problem,
                day,
                security,
                security.map(one -> recorded.test(one)
                                ? "Change recorded"
                                : held.contains(one) != removes
                                        ? removes ? "Has left" : "Has entered"
                                        : one.isGone(history.lastDay()) ? "No longer listed" : "")
                        .orElse(""));
    }

    private static Optional<Security> spunOff(Security parent, int day, Market market) {
        return parent.actionsOn(day, market.calendar()).stream()
                .filter(action -> action.type() == ActionType.SPIN_OFF
                        && !action.otherSymbol().isEmpty())
                .flatMap(action -> market.find(action.otherSymbol(), day).stream())
                .findFirst();
    }

    public boolean isConcentration() {
        return problem.check().equals(IndexNotices.CONCENTRATION);
    }

    /** Whether it is open, and recent at a close. Concentration counts until the next review. */
    public boolean isPressingAt(int close) {
        return settled.isEmpty() && day <= close && (isConcentration() || close - day < RECENT_DAYS);
    }

    /** What was found, in a few words. */
    public String headline() {
        return switch (problem.check()) {
            case IndexNotices.CONCENTRATION -> "The index is too concentrated";
            case IndexNotices.SPIN_OFF -> problem.symbol() + " spins off a company";
            case IndexNotices.LOW_WEIGHT -> problem.symbol() + " has too low a weight";
            default -> problem.symbol() + " is large enough for fast entry";
        };
    }

    /** The words on the remedy's button. */
    public String remedy(int close) {
        return isConcentration()
                ? "Add a special review…"
                : (problem.check().equals(IndexNotices.LOW_WEIGHT) ? "Remove " : "Add ")
                        + security.map(one -> one.symbol(close)).orElse("the new company") + "…";
    }
}
