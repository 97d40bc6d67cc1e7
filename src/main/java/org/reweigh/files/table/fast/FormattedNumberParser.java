package org.reweigh.files.table.fast;

import com.fasterxml.jackson.core.io.NumberInput;

/**
 * The fast parser's fallback for a number with many digits, surrounding spaces, a dollar sign or thousands separators.
 */
final class FormattedNumberParser {
    private static final int MOST_DIGITS = 32;

    private final byte[] bytes;
    private final char[] plain = new char[MOST_DIGITS + 1];
    private int length;
    private int at;

    private FormattedNumberParser(byte[] bytes, int start) {
        this.bytes = bytes;
        at = start;
    }

    /**
     * Stores the value in {@code values[place]}, and returns the position after it, or
     * {@link PlainLineParser#NOT_PLAIN}.
     */
    static int read(byte[] bytes, int start, int stop, PlainLineFormat format, double[] values, int place) {
        FormattedNumberParser number = new FormattedNumberParser(bytes, start);
        if (!number.scan(stop, format)) {
            return PlainLineParser.NOT_PLAIN;
        }
        values[place] = number.length == 0 ? Double.NaN : NumberInput.parseDouble(number.plain, 0, number.length, true);
        return number.at;
    }

    private boolean scan(int stop, PlainLineFormat format) {
        spaces();
        boolean dollars = takes('$', stop);
        boolean groupable = digits() <= 3 && length > 0 && plain[0] != '0';
        while (groupable && takes(format.groupingMark, stop)) {
            if (digits() != 3) {
                return false;
            }
        }
        if (length > 0 && takes(format.decimalMark, stop)) {
            plain[length++] = '.';
            digits();
        }
        spaces();
        return length > 0 || !dollars;
    }

    private boolean takes(int mark, int stop) {
        boolean found = bytes[at] == mark && mark != stop;
        at += found ? 1 : 0;
        return found;
    }

    private int digits() {
        int before = length;
        while (bytes[at] >= '0' && bytes[at] <= '9' && length < MOST_DIGITS) {
            plain[length++] = (char) bytes[at++];
        }
        return length - before;
    }

    private void spaces() {
        while (bytes[at] == ' ') {
            at++;
        }
    }
}
