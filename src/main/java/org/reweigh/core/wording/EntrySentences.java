package org.reweigh.core.wording;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.rules.screen.condition.FullMonthsCondition;
import org.reweigh.core.rules.screen.condition.SeasoningCondition;
import org.reweigh.core.screening.ScreenStep;

/** Writes what has changed for a security that one run of the rules left out, and a later one selects. */
final class EntrySentences {
    private final Review before;
    private final Review now;
    private final String then;

    /** {@code then} names the earlier run, such as "the June 2025 reconstitution". */
    EntrySentences(Review before, Review now, String then) {
        this.before = before;
        this.now = now;
        this.then = then;
    }

    /** Empty if the earlier run selected it too, or had another reason not to consider it than that it didn't exist. */
    Optional<String> of(Security security) {
        if (!before.screening().considered(security)) {
            return security.exists(before.dates().referenceDay())
                    ? Optional.empty()
                    : Optional.of("It is new to the universe since " + then + ".");
        }
        return switch (before.outcome(security)) {
            case SELECTED -> Optional.empty();
            case EXCLUDED -> before.screening().firstFailure(security).map(failed -> screen(security, failed));
            case ELIGIBLE ->
                before.selection().ranking().stream()
                        .filter(candidate -> candidate.security().equals(security))
                        .findFirst()
                        .map(candidate -> "At " + then + " it ranked " + candidate.rank() + ", and had no place.");
        };
    }

    private String screen(Security security, ScreenStep failed) {
        Screen screen = failed.screen();
        if (screen.id().equals(Screen.DECISION)) {
            return "The committee's exclusion at " + then + " has lapsed.";
        }
        ScreenVerdict was = failed.verdict(security);
        if (screen.id().equals(Screen.DATA)) {
            return "It had no " + (was.note().endsWith("price") ? "price" : "share count") + " at " + then
                    + ", and has one now.";
        }
        String failure = "At %s it failed the screen \"%s\" (%s)".formatted(then, screen.label(), was.valueText());
        ScreenStep step = now.screening().steps().stream()
                .filter(each -> each.screen().id().equals(screen.id()))
                .filter(each -> each.verdict(security).result() == ScreenVerdict.Result.PASS)
                .findFirst()
                .orElse(null);
        if (step == null) {
            return failure + ", which doesn't apply to it now.";
        }
        ScreenVerdict is = step.verdict(security);
        ScreenCondition condition = step.screen().condition();
        if ((condition instanceof SeasoningCondition || condition instanceof FullMonthsCondition)
                && condition.equals(screen.condition())
                && was.result() == ScreenVerdict.Result.FAIL) {
            return "It is now " + condition.requirement() + ".";
        }
        if (was.reading() != null
                && is.reading() != null
                && condition.measure().isPresent()
                && condition.measure().equals(screen.condition().measure())) {
            return measureChange(condition.measure().get().label(), was, is);
        }
        return failure + ". It now passes (" + is.valueText() + ").";
    }

    private String measureChange(String measure, ScreenVerdict was, ScreenVerdict is) {
        ValueAgainstThreshold old = requireNonNull(was.reading());
        ValueAgainstThreshold fresh = requireNonNull(is.reading());
        String move = Tolerance.equal(old.value(), fresh.value())
                ? "stayed at "
                : (fresh.value() > old.value() ? "rose" : "fell") + " from " + was.valueText() + " to ";
        String threshold = is.thresholdText()
                + (Tolerance.equal(old.threshold(), fresh.threshold()) ? "" : " now, " + was.thresholdText() + " then");
        boolean known = !is.thresholdText().isEmpty() && !was.thresholdText().isEmpty();
        return "Since %s, its %s %s%s%s."
                .formatted(then, measure, move, is.valueText(), known ? " (" + threshold + ")" : "");
    }
}
