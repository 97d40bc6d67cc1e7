package org.reweigh.samples;

import java.math.BigDecimal;

/** Numbers as the samples' files have them, in any locale. */
final class SampleNumberFormats {
    private SampleNumberFormats() {}

    static String dollars(double value) {
        return fixed(value, 2);
    }

    static String whole(double value) {
        return Long.toString(Math.round(value));
    }

    static String millions(double millions) {
        return Long.toString(Math.round(millions) * 1_000_000);
    }

    static String ratio(double value) {
        return BigDecimal.valueOf(Math.round(value * 1e4), 4)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, decimals)), decimals)
                .toPlainString();
    }
}
