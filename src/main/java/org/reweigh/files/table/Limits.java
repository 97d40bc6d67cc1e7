package org.reweigh.files.table;

import org.reweigh.core.work.Location;
import org.reweigh.core.work.Refusal;

/** The most that Reweigh reads. Each refusal names its limit. */
public final class Limits {
    public static final int SECURITIES = 50_000;
    public static final long PRICE_ROWS = 250_000_000;
    public static final int LINE_LENGTH = 1 << 20;
    public static final int COLUMNS = 20_000;
    public static final int JSON_BYTES = 10 << 20;
    public static final int JSON_LEVELS = 64;
    public static final int EXPANSION = 1_000;

    /** The kind of problem. */
    public static final String CHECK = "limit";

    private Limits() {}

    public static Refusal tooManySecurities(Location where) {
        return new Refusal(
                CHECK,
                where,
                "There are more than 50,000 securities, which is the limit. Keep those that your indexes can hold.");
    }

    public static Refusal tooManyPrices(Location where) {
        return new Refusal(
                CHECK,
                where,
                "There are more than 250 million price rows, which is the limit. Keep fewer years or securities.");
    }

    static BadFile longLine(long line) {
        return new BadFile(
                CHECK,
                line,
                "This line is longer than 1 MB, which is the limit. Check that the file is a table, and that its quotation marks are closed.");
    }

    static BadFile manyColumns(long line) {
        return new BadFile(
                CHECK,
                line,
                "This line has more than 20,000 columns, which is the limit. Split the file, or give each price a row.");
    }

    static BadFile expansion() {
        return new BadFile(
                CHECK,
                0,
                "It expands more than 1,000 times, which is the limit for an archive. If you trust it, unpack it or save it as CSV.");
    }
}
