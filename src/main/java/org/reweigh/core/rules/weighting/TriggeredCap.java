package org.reweigh.core.rules.weighting;

import org.reweigh.core.text.NumberFormats;

/** A cap that waits until weights pass a trigger, and then cuts them to a lower target. It doesn't bind the caps that follow it. */
public sealed interface TriggeredCap extends Cap {
    double trigger();

    double target();

    Scope scope();

    /**
     * To what a cap applies, and when.
     *
     * @param perIssuer whether it weighs companies, whose securities keep their proportions
     * @param reconstitutionsOnly whether rebalances leave it out. The base date counts as a reconstitution
     * @param repeats whether it is tested again, with its neighbours that repeat, until none fires
     */
    record Scope(boolean perIssuer, boolean reconstitutionsOnly, boolean repeats) {
        public String unit() {
            return perIssuer ? "company" : "name";
        }

        public String units() {
            return perIssuer ? "companies" : "names";
        }
    }

    /** If any weight is above the trigger, none may stay above the target. */
    record OnEach(double trigger, double target, Scope scope) implements TriggeredCap {
        @Override
        public String requirement() {
            return "if a %s is above %s, none stays above %s"
                    .formatted(scope.unit(), NumberFormats.percent(trigger), NumberFormats.percent(target));
        }
    }

    /**
     * If a group's sum is above the trigger, it is scaled to the target. The others may then be no heavier than its lightest.
     *
     * @param thoseAbove the weight above which one is in the group; NaN if the group is the {@code heaviest}
     * @param ceiling a further limit on the others; 1 for none
     */
    record OnGroup(double thoseAbove, int heaviest, double trigger, double target, double ceiling, Scope scope)
            implements TriggeredCap {
        /** {@code the companies above 4.5%} */
        public String group() {
            return Double.isNaN(thoseAbove)
                    ? "the " + heaviest + " heaviest " + scope.units()
                    : "the " + scope.units() + " above " + NumberFormats.percent(thoseAbove);
        }

        @Override
        public String requirement() {
            return "if %s sum to more than %s, they are scaled to %s, and no other stays above the lightest of them%s"
                    .formatted(
                            group(),
                            NumberFormats.percent(trigger),
                            NumberFormats.percent(target),
                            ceiling < 1 ? " or " + NumberFormats.percent(ceiling) : "");
        }
    }
}
