package org.reweigh.core.rules;

import org.jspecify.annotations.Nullable;

/**
 * What one screen found for one security.
 *
 * @param note the value in words, or what goes with the gauge's
 */
public record Verdict(Result result, String note, @Nullable Gauge gauge) {
    public static final Verdict NO_DATA = new Verdict(Result.NO_DATA, "no data", null);
    public static final Verdict WAIVED = new Verdict(Result.WAIVED, "waived", null);

    /** Only {@code FAIL} and {@code NO_DATA} keep a security out. */
    public enum Result {
        PASS,
        FAIL,
        NO_DATA,
        WAIVED,
        EXEMPT
    }

    public static Verdict of(boolean passes, String found) {
        return new Verdict(passes ? Result.PASS : Result.FAIL, found, null);
    }

    public static Verdict of(Gauge gauge) {
        if (!Double.isFinite(gauge.value())) {
            return NO_DATA;
        }
        return new Verdict(
                gauge.comparison().holds(gauge.value(), gauge.threshold()) ? Result.PASS : Result.FAIL, "", gauge);
    }

    public boolean passes() {
        return result != Result.FAIL && result != Result.NO_DATA;
    }

    /** The security's value: {@code $199.9M}. */
    public String found() {
        if (gauge == null) {
            return note;
        }
        String value = gauge.unit().formatBeside(gauge.value(), gauge.threshold());
        return note.isEmpty() ? value : value + ", " + note;
    }

    /** The threshold, if there is a gauge: {@code min $200M}. */
    public String wanted() {
        return gauge == null || Double.isNaN(gauge.threshold())
                ? ""
                : gauge.comparison().brief() + " " + gauge.unit().formatBeside(gauge.threshold(), gauge.value());
    }
}
