package org.reweigh.files.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.stream.DoubleStream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.TableFile;

/**
 * The fast way through a price file in its plainest form: {@code date,symbol,close} with or without {@code volume}, ISO
 * dates, plain numbers, no quotes. It reads bytes and makes no object for a row. It reports nothing: at the first line
 * that is at all unusual it stops, and the general reader takes over from there.
 */
final class CleanPriceScanner {
    private static final int BUFFER = 1 << 16;
    private static final int DATE_LENGTH = 10;

    /** Up to so many digits make a whole number that a double holds exactly, so one division rounds it correctly. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();
    private static final int PACKED_LENGTH = 9;

    /** How far it came. */
    record Outcome(long linesRead, boolean whole, boolean hasVolumes) {}

    private final TableFile file;
    private final PricesTable prices;
    private final byte[] bytes = new byte[BUFFER + DATE_LENGTH + 2];
    private final PackedSymbols ids = new PackedSymbols();
    private int at;
    private long line;
    private boolean hasVolumes;
    private int lastDigits = -1;
    private long lastEpochDay;

    private CleanPriceScanner(TableFile file, PricesTable prices) {
        this.file = file;
        this.prices = prices;
    }

    static Outcome scan(TableFile file, PricesTable prices, Progress progress) {
        CleanPriceScanner scanner = new CleanPriceScanner(file, prices);
        boolean whole;
        try (InputStream in = file.open(progress)) {
            whole = scanner.scan(in);
        } catch (IOException e) {
            whole = false;
        }
        return new Outcome(scanner.line, whole, scanner.hasVolumes);
    }

    private boolean scan(InputStream in) throws IOException {
        int room = bytes.length - DATE_LENGTH - 2;
        int held = 0;
        while (true) {
            held += in.readNBytes(bytes, held, room - held);
            boolean last = held < room;
            if (last && held > 0 && bytes[held - 1] != '\n') {
                bytes[held++] = '\n';
            }
            int end = held;
            while (end > 0 && bytes[end - 1] != '\n') {
                end--;
            }
            if (!scanLines(end) || (end == 0 && !last)) {
                return false;
            }
            if (last) {
                return line > 0;
            }
            held -= end;
            System.arraycopy(bytes, end, bytes, 0, held);
        }
    }

    private boolean scanLines(int end) {
        for (at = 0; at < end; line++) {
            if (!(line == 0 ? header() : row())) {
                return false;
            }
        }
        return true;
    }

    private boolean header() {
        while (bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        String header = new String(bytes, 0, at, StandardCharsets.UTF_8);
        hasVolumes = header.equals("date,symbol,close,volume");
        return (hasVolumes || header.equals("date,symbol,close")) && endOfLine();
    }

    private boolean row() {
        if (!date() || bytes[at++] != ',') {
            return false;
        }
        int symbol = symbol();
        if (symbol < 0) {
            return false;
        }
        double close = number();
        if (hasVolumes && bytes[at++] != ',') {
            return false;
        }
        double volume = hasVolumes ? number() : 0;
        if (Double.isNaN(close + volume) || !endOfLine()) {
            return false;
        }
        prices.add(symbol, lastEpochDay, close, volume, file, line + 1);
        return true;
    }

    private boolean date() {
        int digits = 0;
        for (int i = 0; i < DATE_LENGTH; i++) {
            int c = bytes[at++];
            if ((i == 4 || i == 7) ? c != '-' : (c < '0' || c > '9')) {
                return false;
            }
            digits = c == '-' ? digits : 10 * digits + c - '0';
        }
        if (digits == lastDigits) {
            return true;
        }
        try {
            LocalDate date = LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
            lastDigits = digits;
            lastEpochDay = date.toEpochDay();
            return TradingCalendar.covers(date);
        } catch (DateTimeException e) {
            return false;
        }
    }

    /** Reads a symbol and its comma, and returns its id or -1. A short one is looked up by its bytes, packed into a long. */
    private int symbol() {
        int start = at;
        long key = 0;
        for (int c = bytes[at]; c != ','; c = bytes[++at]) {
            if (c <= '"') {
                return -1;
            }
            key = (key << 7) | c;
        }
        int length = at++ - start;
        if (length == 0) {
            return -1;
        }
        int id = length > PACKED_LENGTH ? -1 : ids.get(key);
        if (id < 0) {
            id = prices.idOf(Row.symbolOf(new String(bytes, start, length, StandardCharsets.US_ASCII)));
            if (length <= PACKED_LENGTH) {
                ids.put(key, id);
            }
        }
        return id;
    }

    /** Reads digits with at most one point among them. None at all are 0, and a point alone is NaN. */
    private double number() {
        int start = at;
        int point = -1;
        long digits = 0;
        for (int c = bytes[at]; (c >= '0' && c <= '9') || (c == '.' && point < 0); c = bytes[++at]) {
            if (c == '.') {
                point = at;
            } else {
                digits = 10 * digits + c - '0';
            }
        }
        int count = at - start - (point < 0 ? 0 : 1);
        if (count > EXACT_DIGITS) {
            double value = Double.parseDouble(new String(bytes, start, at - start, StandardCharsets.US_ASCII));
            return Double.isFinite(value) ? value : Double.NaN;
        }
        if (point < 0) {
            return (double) digits;
        }
        return count == 0 ? Double.NaN : digits / POWERS_OF_TEN[at - point - 1];
    }

    private boolean endOfLine() {
        if (bytes[at] == '\r') {
            at++;
        }
        return bytes[at++] == '\n';
    }
}
