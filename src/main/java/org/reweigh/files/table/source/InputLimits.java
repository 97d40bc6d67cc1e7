package org.reweigh.files.table.source;

import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;

/** The size limits on input files, and the error for exceeding each. */
public final class InputLimits {
    public static final int SECURITIES = 50_000;
    public static final long PRICE_ROWS = 250_000_000;
    public static final int LINE_LENGTH = 1 << 20;
    public static final int COLUMNS = 20_000;
    public static final int JSON_BYTES = 10 << 20;
    public static final int COMPANY_FACTS_BYTES = 200 << 20;
    public static final int FILES_IN_AN_IMPORT = 50_000;
    public static final int JSON_LEVELS = 64;
    public static final int EXPANSION = 1_000;

    /** The problem's {@code check} name. */
    public static final String CHECK = "limit";

    private InputLimits() {}

    public static ProblemException tooManySecurities(FileLocation where) {
        return new ProblemException(
                CHECK,
                where,
                "There are more than 50,000 securities, which is the limit. Keep those that your indexes can hold.");
    }

    public static ProblemException tooManyPrices(FileLocation where) {
        return new ProblemException(
                CHECK,
                where,
                "There are more than 250 million price rows, which is the limit. Keep fewer years or securities.");
    }

    public static UnreadableFileException longLine(long line) {
        return new UnreadableFileException(
                CHECK,
                line,
                "This line is longer than 1 MB, which is the limit. Check that the file is a table, and that its quotation marks are closed.");
    }

    public static UnreadableFileException manyColumns(long line) {
        return new UnreadableFileException(
                CHECK,
                line,
                "This line has more than 20,000 columns, which is the limit. Split the file, or give each price a row.");
    }

    public static UnreadableFileException expansion() {
        return new UnreadableFileException(
                CHECK,
                0,
                "It expands more than 1,000 times, which is the limit for an archive. If you trust it, unpack it or save it as CSV.");
    }
}
