package org.reweigh.core.rules.screen;

import org.jspecify.annotations.Nullable;

/**
 * The result of one screen for one security.
 *
 * @param note the value in words, or a remark to show beside the reading
 * @param reading the value and its threshold, if the screen compares a number
 */
public record ScreenVerdict(
        Result result, String note, @Nullable ValueAgainstThreshold reading) {
    public static final ScreenVerdict NO_DATA = new ScreenVerdict(Result.NO_DATA, "no data", null);
    public static final ScreenVerdict WAIVED = new ScreenVerdict(Result.WAIVED, "waived", null);

    /** Only {@code FAIL} and {@code NO_DATA} keep a security out. */
    public enum Result {
        PASS,
        FAIL,
        NO_DATA,
        WAIVED,
        EXEMPT
    }

    public static ScreenVerdict of(boolean passes, String found) {
        return new ScreenVerdict(passes ? Result.PASS : Result.FAIL, found, null);
    }

    public static ScreenVerdict of(ValueAgainstThreshold reading) {
        if (!Double.isFinite(reading.value())) {
            return NO_DATA;
        }
        return new ScreenVerdict(
                reading.comparison().holds(reading.value(), reading.threshold()) ? Result.PASS : Result.FAIL,
                "",
                reading);
    }

    public boolean passes() {
        return result != Result.FAIL && result != Result.NO_DATA;
    }

    /** The security's value: {@code $199.9M}. */
    public String valueText() {
        if (reading == null) {
            return note;
        }
        String value = reading.unit().formatDistinctFrom(reading.value(), reading.threshold());
        return note.isEmpty() ? value : value + ", " + note;
    }

    /** The threshold, such as {@code min $200M}; empty if there is none. */
    public String thresholdText() {
        return reading == null || Double.isNaN(reading.threshold())
                ? ""
                : reading.comparison().shortWords() + " "
                        + reading.unit().formatDistinctFrom(reading.threshold(), reading.value());
    }
}
