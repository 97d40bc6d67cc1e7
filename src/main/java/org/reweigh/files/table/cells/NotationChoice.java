package org.reweigh.files.table.cells;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decides one two-way question for a whole file: day or month first, or decimal point or comma. The first cell with
 * only one possible reading decides it, and a later cell that needs the other is an error.
 */
public final class NotationChoice {
    /** An answer, and the cell or setting that gave it. */
    public record Evidence(boolean second, String reason) {
        public static Evidence of(boolean second, String text, long line) {
            return new Evidence(second, "\"" + text + "\" on line " + line);
        }
    }

    /** The answer so far. It is {@code NEITHER} if the whole file has been scanned without finding one. */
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

    /** {@code survey} scans ahead in the file. It runs only if an ambiguous cell comes before any deciding one. */
    public NotationChoice(@Nullable Boolean stated, Supplier<Optional<Evidence>> survey) {
        this.survey = survey;
        this.evidence = stated == null ? null : new Evidence(stated, "its stated format");
    }

    /** Whether a cell's only valid reading is the second; empty if both or neither are valid. */
    public static Optional<Boolean> onlyReading(@Nullable Object first, @Nullable Object second) {
        return (first == null) == (second == null) ? Optional.empty() : Optional.of(first == null);
    }

    /** Whether an unambiguous cell agrees with the answer. The first such cell sets it. */
    public boolean agreesWith(boolean second, String text, long line) {
        if (evidence == null) {
            evidence = Evidence.of(second, text, line);
        }
        return evidence.second() == second;
    }

    /** The answer, scanning ahead if need be; null if nothing in the file decides it. */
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

    /** True only on the first call, so that an ambiguous file is reported once. */
    public boolean isFirstDoubt() {
        boolean first = !reported;
        reported = true;
        return first;
    }
}
