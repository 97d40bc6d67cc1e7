package org.reweigh.files.table.fast;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Parses the plain lines of a block directly from bytes. A plain line has all its cells, quoted or not: unambiguous
 * dates, ASCII text, and numbers with no sign or exponent. Commands run without the optimizing compiler, so the code
 * avoids calls and reads eight bytes at a time.
 */
final class PlainLineParser {
    static final int NOT_PLAIN = -1;

    /** How many bytes the parser may read past the last line. */
    static final int MARGIN = 2 * Long.BYTES;

    /** An integer of up to this many digits is exact in a double, so one division gives the correctly rounded value. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = ONES << 7;

    /** Reads eight bytes at any offset, little-endian. */
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private byte[] bytes = {};

    private double[] values = {};
    private int[] starts = new int[2];

    /** Parses lines from {@code from}, and stops at {@code to} or before the first line that isn't plain. */
    ParsedPlainRows parse(byte[] block, int from, int to, PlainLineFormat format) {
        bytes = block;
        ShortTextCache dates = format.dates.own();
        ShortTextCache words = format.words.own();
        int size = 0;
        starts[0] = from;
        for (int at = from; at < to; starts[++size] = at) {
            if (size + 2 > starts.length || (size + 1) * format.width > values.length) {
                starts = Arrays.copyOf(starts, Math.max(starts.length, 2 * size + 2));
                values = Arrays.copyOf(values, Math.max(values.length, (2 * size + 1) * format.width));
            }
            at = row(at, size * format.width, format, dates, words);
            if (at == NOT_PLAIN) {
                break;
            }
        }
        return new ParsedPlainRows(format, bytes, values, starts, size);
    }

    /** This method and the cell methods return the position after what they read. None reads past a line end. */
    private int row(int start, int first, PlainLineFormat format, ShortTextCache dates, ShortTextCache words) {
        byte[] in = bytes;
        int[] cells = format.cells;
        int separator = format.separator;
        int at = start - 1;
        for (int i = 0; i < cells.length; i++) {
            if (i > 0 && in[at] != separator) {
                return NOT_PLAIN;
            }
            int stop = separator;
            if (in[++at] == '"') {
                stop = '"';
                at++;
            }
            int kind = cells[i] & PlainLineFormat.KIND;
            int place = first + (cells[i] >> PlainLineFormat.KIND_BITS);
            if (kind == PlainLineFormat.NUMBER) {
                at = number(at, stop, place, format);
            } else if (kind == PlainLineFormat.DATE) {
                at = text(at, stop, place, dates, format.dates);
            } else if (kind == PlainLineFormat.TEXT) {
                at = text(at, stop, place, words, format.words);
            } else if (kind == PlainLineFormat.UNUSED) {
                at = skip(at, stop);
            }
            if (at == NOT_PLAIN || (stop == '"' && in[at++] != '"')) {
                return NOT_PLAIN;
            }
        }
        return end(at, first, format.absent);
    }

    private int end(int at, int first, int[] absent) {
        for (int place : absent) {
            values[first + place] = Double.NaN;
        }
        int last = bytes[at] == '\r' ? at + 1 : at;
        return bytes[last] == '\n' ? last + 1 : NOT_PLAIN;
    }

    private int skip(int start, int stop) {
        byte[] in = bytes;
        int at = start;
        for (int c = in[at]; c != stop && (c > '"' || (c != '"' && c != '\n' && c != '\r')); ) {
            c = in[++at];
        }
        return at;
    }

    private int text(int start, int stop, int place, ShortTextCache known, TextIdTable ids) {
        long low = (long) LONGS.get(bytes, start);
        long high = (long) LONGS.get(bytes, start + Long.BYTES);

        long guess = known.guess(low, high);
        if (guess < 0) {
            return shortText(start, stop, place, low, high, known, ids);
        }
        // If the text was cached with another terminator, the caller won't find the expected one, and the line is
        // rejected as not plain.
        values[place] = (int) guess;
        return start + (int) (guess >> Integer.SIZE);
    }

    private int shortText(int start, int stop, int place, long low, long high, ShortTextCache known, TextIdTable ids) {
        long stops = stop * ONES;
        long kept = before(low, stops);
        int length = 0;
        if (kept == -1) {
            kept = before(high, stops);
            length = Long.BYTES;
        }
        length += (int) (((kept & ONES) * ONES) >>> 56);
        int end = start + length;
        if (kept == -1 || bytes[end] == ' ') {
            return longText(start, stop, place, ids);
        }
        long first = length < Long.BYTES ? low & (kept << Byte.SIZE | 0xFF) : low;
        long second = length < Long.BYTES ? 0 : high & (kept << Byte.SIZE | 0xFF);
        int number = known.get(first, second);
        if (number == ShortTextCache.UNKNOWN) {
            number = ids.find(bytes, start, end);
            known.put(first, second, bytes[end] == stop && number != TextIdTable.NOT_PLAIN ? length : -1, number);
        }
        values[place] = number;
        return number == TextIdTable.NOT_PLAIN ? NOT_PLAIN : end;
    }

    /** A mask of the bytes before the first terminator, quote, space, control character or non-ASCII byte. */
    private static long before(long eight, long stops) {
        long found = (((eight ^ stops) - ONES) | (eight - ('"' + 1) * ONES) | eight) & HIGH_BITS;
        return ((found & -found) >>> 7) - 1;
    }

    private int longText(int start, int stop, int place, TextIdTable ids) {
        byte[] in = bytes;
        int end = start;
        for (int c = in[end]; c != stop && (c > '"' || c == ' '); ) {
            c = in[++end];
        }
        int number = ids.find(in, start, end);
        values[place] = number;
        return number == TextIdTable.NOT_PLAIN ? NOT_PLAIN : end;
    }

    /** Reads a number of up to eight characters without a loop, whose exit branch would be mispredicted. */
    private int number(int start, int stop, int place, PlainLineFormat format) {
        long digits = (long) LONGS.get(bytes, start) ^ ('0' * ONES);

        long kept = digitsOf(digits);
        int whole = (int) (((kept & ONES) * ONES) >>> 56);
        int count = whole;
        int end = start + whole;
        if (bytes[end] == format.decimalMark && bytes[end] != stop && kept != -1) {
            digits = (digits & kept) | ((digits >>> Byte.SIZE) & ~kept) | Long.MIN_VALUE;
            count = (int) (((digitsOf(digits) & ONES) * ONES) >>> 56);
            end = start + count + 1;
        }
        if (whole == 0 || (bytes[end] != stop && bytes[end] >= ' ')) {
            return longNumber(start, stop, place, format);
        }
        // Combines adjacent digits into pairs, then fours, then one number.
        digits <<= Long.SIZE - (count << 3);
        digits = ((digits * (10 << 8 | 1)) >>> 8) & 0x00FF00FF00FF00FFL;
        digits = ((digits * (100 << 16 | 1)) >>> 16) & 0x0000FFFF0000FFFFL;
        int value = (int) ((digits * (10_000L << 32 | 1)) >>> 32);
        values[place] = count == whole ? value : value / POWERS_OF_TEN[count - whole];
        return end;
    }

    /** A mask of the leading bytes whose values are 0 to 9. */
    private static long digitsOf(long eight) {
        long found = ((eight + (0x7F - 9) * ONES) | eight) & HIGH_BITS;
        return ((found & -found) >>> 7) - 1;
    }

    /** Reads digits with at most a decimal mark among them, or none. */
    private int longNumber(int start, int stop, int place, PlainLineFormat format) {
        byte[] in = bytes;
        long digits = 0;
        int at = start;
        int c = in[at];
        for (; (char) (c - '0') <= 9; c = in[++at]) {
            digits = (digits << 3) + (digits << 1) + (c - '0');
        }
        int whole = at;
        if (c == format.decimalMark && c != stop && at > start) {
            for (c = in[++at]; (char) (c - '0') <= 9; c = in[++at]) {
                digits = (digits << 3) + (digits << 1) + (c - '0');
            }
        }
        if ((c != stop && c >= ' ') || at - start > EXACT_DIGITS) {
            return FormattedNumberParser.read(in, start, stop, format, values, place);
        }
        double value = (double) digits;
        values[place] = at == start ? Double.NaN : at == whole ? value : value / POWERS_OF_TEN[at - whole - 1];
        return at;
    }
}
