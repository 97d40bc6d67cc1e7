package org.reweigh.files.table.xlsx;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.cells.CleanFormCodec;

/** Turns the number in a workbook's cell into the text that a table would have, by the cell's format. */
final class SheetNumberText {
    private static final int LAST_SERIAL = 2_958_465;

    private static final long MILLIS_A_DAY = 86_400_000;

    private static final Pattern PADDED = Pattern.compile("00+");

    private SheetNumberText() {}

    /** The letters of a number format that say how to read a value: without its colours, currency and other literal text. */
    static String essence(String code) {
        String bare = code.toLowerCase(Locale.ROOT)
                .replaceAll("\"[^\"]*\"|\\[(?!h+])[^\\]]*]|[\\\\_*].|general", "")
                .replaceFirst(";.*", "");
        // With places for digits it is a number, and any letters are a unit, as in 0.00 USD.
        return bare.replaceAll("s\\.0+", "s").matches(".*[0#?].*")
                ? bare.replaceAll("[dyh]", "x")
                : bare.replace("mmm", "d");
    }

    /** {@code format} is the {@link #essence} of the cell's. */
    static String of(String stored, String format, boolean from1904) {
        double value = Double.parseDouble(stored);
        String plain = Double.isFinite(value) ? CleanFormCodec.formatNumber(value) : stored;
        boolean dated = format.contains("d") || format.contains("y");
        if (dated && value >= 0 && value <= LAST_SERIAL) {
            // A calculated date can fall a hair short of midnight, and a spreadsheet shows it rounded.
            long millis = Math.round(value * MILLIS_A_DAY);
            return DateParser.ofSerial(millis / MILLIS_A_DAY, from1904)
                    + (format.contains("h") && millis % MILLIS_A_DAY > 0 ? " " + clock(value) : "");
        }
        if (format.contains("h")) {
            // A spreadsheet turns the ratio 3:2 into a time of day; as a number it would be 0.126.
            return value >= 0 && value < 1 ? clock(value) + " (a time of day)" : "a time of day";
        }
        if (format.contains("%")) {
            return new BigDecimal(plain).movePointRight(2).toPlainString() + "%";
        }
        return value >= 0 && PADDED.matcher(format).matches()
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }

    /** To the millisecond, which is as far as a spreadsheet keeps it. */
    private static String clock(double serial) {
        long millis = Math.min(MILLIS_A_DAY - 1, Math.round(serial % 1 * MILLIS_A_DAY));
        return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofNanoOfDay(millis * 1_000_000));
    }

    /** The {@link #essence} of the formats that a workbook need not define, by their ids. */
    static Map<String, String> builtInFormats() {
        Map<String, String> codes = new HashMap<>(Map.of("9", "%", "10", "%"));
        IntStream.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58)
                .forEach(id -> codes.put(String.valueOf(id), "d"));
        IntStream.of(18, 19, 20, 21, 32, 33, 45, 46, 47).forEach(id -> codes.put(String.valueOf(id), "h"));
        return codes;
    }
}
