package org.reweigh.files.workspace;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.stream.DoubleStream;
import org.reweigh.core.calendar.TradingCalendar;

/**
 * Some whole lines of a price file in its plainest form, parsed into columns with no object for a row. Parsing stops at
 * the first line that is at all unusual. A block is used again and again, by one thread at a time.
 */
final class CleanPriceBlock {
    static final int CAPACITY = 1 << 18;

    private static final int DATE_LENGTH = 10;
    private static final int SHORTEST_LINE = DATE_LENGTH + 4;
    private static final int PACKED_LENGTH = 9;

    /** Up to so many digits make a whole number that a double holds exactly, so one division rounds it correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

    /** With room for a last line end, and for a look at a whole date past the end. */
    final byte[] bytes;

    /** Each row's symbol packed into a long; for one that is too long for that, minus the place where it starts. */
    final long[] symbols;

    final int[] epochDays;
    final double[] closes;
    final double[] volumes;
    int rows;

    /** Whether every line was parsed. */
    boolean whole;

    // A file in order of date repeats each date thousands of times.
    private final byte[] lastDate = TradingCalendar.FIRST.toString().getBytes(StandardCharsets.US_ASCII);
    private int lastEpochDay = (int) TradingCalendar.FIRST.toEpochDay();
    private int at;

    CleanPriceBlock(int capacity) {
        bytes = new byte[capacity + DATE_LENGTH + 2];
        symbols = new long[capacity / SHORTEST_LINE + 2];
        epochDays = new int[symbols.length];
        closes = new double[symbols.length];
        volumes = new double[symbols.length];
    }

    /** Parses the bytes from the start of one line to the end of another. */
    CleanPriceBlock parse(int from, int end, boolean hasVolumes) {
        rows = 0;
        at = from;
        whole = true;
        while (whole && at < end) {
            whole = row(hasVolumes);
            rows += whole ? 1 : 0;
        }
        return this;
    }

    String symbol(int row) {
        StringBuilder text = new StringBuilder();
        for (long key = symbols[row]; key > 0; key >>>= 7) {
            text.insert(0, (char) (key & 0x7F));
        }
        for (int place = (int) -symbols[row]; symbols[row] < 0 && bytes[place] != ','; place++) {
            text.append((char) bytes[place]);
        }
        return text.toString();
    }

    private boolean row(boolean hasVolumes) {
        if (!date() || bytes[at++] != ',' || !symbol()) {
            return false;
        }
        double close = number();
        if (hasVolumes && bytes[at++] != ',') {
            return false;
        }
        double volume = hasVolumes ? number() : 0;
        epochDays[rows] = lastEpochDay;
        closes[rows] = close;
        volumes[rows] = volume;
        at += bytes[at] == '\r' ? 1 : 0;
        return !Double.isNaN(close + volume) && bytes[at++] == '\n';
    }

    private boolean date() {
        byte[] in = bytes;
        byte[] last = lastDate;
        int start = at;
        at += DATE_LENGTH;
        int same = 0;
        while (same < DATE_LENGTH && in[start + same] == last[same]) {
            same++;
        }
        if (same == DATE_LENGTH) {
            return true;
        }
        int digits = 0;
        for (int i = 0; i < DATE_LENGTH; i++) {
            int c = in[start + i];
            if ((i == 4 || i == 7) ? c != '-' : (c < '0' || c > '9')) {
                return false;
            }
            digits = c == '-' ? digits : 10 * digits + c - '0';
        }
        try {
            LocalDate date = LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
            System.arraycopy(in, start, last, 0, DATE_LENGTH);
            lastEpochDay = (int) date.toEpochDay();
            return TradingCalendar.covers(date);
        } catch (DateTimeException e) {
            return false;
        }
    }

    /** Reads a symbol and its comma. */
    private boolean symbol() {
        byte[] in = bytes;
        int start = at;
        int end = start;
        long key = 0;
        for (int c = in[end]; c != ','; c = in[++end]) {
            if (c <= '"') {
                return false;
            }
            key = (key << 7) | c;
        }
        at = end + 1;
        symbols[rows] = end - start > PACKED_LENGTH ? -start : key;
        return end > start;
    }

    /** Reads digits with at most one point among them. None at all are 0, and a point alone is NaN. */
    private double number() {
        byte[] in = bytes;
        int start = at;
        int end = start;
        int point = -1;
        long digits = 0;
        for (int c = in[end]; (c >= '0' && c <= '9') || (c == '.' && point < 0); c = in[++end]) {
            if (c == '.') {
                point = end;
            } else {
                digits = 10 * digits + c - '0';
            }
        }
        at = end;
        int count = end - start - (point < 0 ? 0 : 1);
        if (count > EXACT_DIGITS) {
            double value = Double.parseDouble(new String(in, start, end - start, StandardCharsets.US_ASCII));
            return Double.isFinite(value) ? value : Double.NaN;
        }
        if (point < 0) {
            return (double) digits;
        }
        return count == 0 ? Double.NaN : digits / POWERS_OF_TEN[end - point - 1];
    }
}
