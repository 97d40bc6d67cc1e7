package org.reweigh.files.table.cells;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One of two ways that holds for a whole file: its order of day and month, or its decimal mark. The first cell that can
 * be read in only one way settles it, and a later cell that needs the other way is an error.
 */
public final class NotationChoice {
    /** A way, and what showed it. */
    public record Evidence(boolean second, String reason) {
        public static Evidence of(boolean second, String text, long line) {
            return new Evidence(second, "\"" + text + "\" on line " + line);
        }
    }

    /** How far it is settled. It is {@code NEITHER} once the whole file has been found to show no way. */
    public enum State {
        OPEN,
        FIRST,
        SECOND,
        NEITHER
    }

    private final Supplier<Optional<Evidence>> survey;
    private @Nullable Evidence evidence;
    private boolean surveyed;
    private boolean reported;

    /** The survey looks ahead in the file, and runs only if a cell can be read both ways before any has settled it. */
    public NotationChoice(@Nullable Boolean stated, Supplier<Optional<Evidence>> survey) {
        this.survey = survey;
        this.evidence = stated == null ? null : new Evidence(stated, "its stated format");
    }

    /** Whether a cell's only reading is its second; empty if it has both, or none. */
    public static Optional<Boolean> onlyReading(@Nullable Object first, @Nullable Object second) {
        return (first == null) == (second == null) ? Optional.empty() : Optional.of(first == null);
    }

    /** Whether a cell that can be read in only one way agrees with the file. */
    public boolean agreesWith(boolean second, String text, long line) {
        if (evidence == null) {
            evidence = Evidence.of(second, text, line);
        }
        return evidence.second() == second;
    }

    /** Null if nothing in the file settles it. */
    public @Nullable Evidence settled() {
        if (evidence == null && !surveyed) {
            surveyed = true;
            evidence = survey.get().orElse(null);
        }
        return evidence;
    }

    public State state() {
        if (evidence == null) {
            return surveyed ? State.NEITHER : State.OPEN;
        }
        return evidence.second() ? State.SECOND : State.FIRST;
    }

    public String reason() {
        return evidence == null ? "" : evidence.reason();
    }

    /** True once: a doubt is one fault, however many cells it touches. */
    public boolean isFirstDoubt() {
        boolean first = !reported;
        reported = true;
        return first;
    }
}
