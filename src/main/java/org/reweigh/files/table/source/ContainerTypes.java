package org.reweigh.files.table.source;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Names the kinds of file that hold no table that Reweigh reads, by their first bytes. */
public final class ContainerTypes {
    private record Signature(Pattern start, String what) {
        Signature(String start, String what) {
            this(Pattern.compile(start, Pattern.DOTALL), what);
        }
    }

    private static final String SAVE = " Open it in a spreadsheet, and save it as .xlsx or CSV.";
    private static final String EXPORT = " Save it as CSV from the program that made it.";
    private static final String UNPACK = " archive. Unpack it, and import its files.";
    private static final String MARKUP = "(?i)(\u00EF\u00BB\u00BF|\\s)*";

    /** Only a file that starts with markup or has control bytes is compared with these. */
    private static final class Known {
        static final List<Signature> ALL = List.of(
                new Signature("PAR1", "a Parquet file." + EXPORT),
                new Signature("ARROW1|FEA1", "an Arrow or Feather file." + EXPORT),
                new Signature("\u0089HDF", "an HDF5 file." + EXPORT),
                new Signature("SQLite format", "an SQLite database." + EXPORT),
                new Signature("\u0080[\u0002-\u0005]", "a Python pickle." + EXPORT),
                new Signature("%PDF", "a PDF document. Download the table as CSV or .xlsx."),
                new Signature("\u0089PNG|\u00FF\u00D8\u00FF|GIF8", "a picture. Download the table as CSV or .xlsx."),
                new Signature("7z\u00BC\u00AF", "a 7-Zip" + UNPACK),
                new Signature("Rar!", "a RAR" + UNPACK),
                new Signature("\u00FD7zXZ", "an xz" + UNPACK),
                new Signature("BZh\\d1AY", "a bzip2" + UNPACK),
                new Signature("\\(\u00B5/\u00FD", "a Zstandard" + UNPACK),
                new Signature(".{257}ustar", "a tar" + UNPACK),
                new Signature(
                        MARKUP + "<.*(office:spreadsheet|progid=.Excel)",
                        "an XML workbook, whatever its name says." + SAVE),
                new Signature(
                        MARKUP + "(<\\?xml[^>]*>\\s*)?<(!doctype html|html|head|body|table|meta|div|style)\\b",
                        "a web page. If it shows the table, open it in a spreadsheet and save it as .xlsx or CSV; if not, download it again."),
                new Signature(MARKUP + "<\\?xml", "an XML document." + SAVE));
    }

    private ContainerTypes() {}

    /**
     * Throws if a file's first bytes are those of something other than text.
     *
     * @param wide whether they look like UTF-16, in which zero bytes are normal
     */
    public static void refuseOtherThanText(byte[] first, boolean wide) throws UnreadableFileException {
        int controls = 0;
        boolean unusual = first.length > 0 && (first[0] < '0' || first[0] == '<') && first[0] != '"';
        for (byte each : first) {
            controls += ((each > 0 && each < '\t') || (each > '\r' && each < 0x1A)) ? 1 : 0;
            unusual |= each == 0;
        }
        if (controls == 0 && !unusual) {
            return;
        }
        String start = new String(first, StandardCharsets.ISO_8859_1);
        for (Signature known : Known.ALL) {
            if (known.start().matcher(start).lookingAt()) {
                throw new UnreadableFileException("unreadable", 0, "It is " + known.what());
            }
        }
        if (!wide && controls > first.length / 32) {
            throw new UnreadableFileException("unreadable", 0, "It is a binary file, not text." + EXPORT);
        }
    }

    /** Describes a zip archive that is no {@code .xlsx} workbook, from the names of its entries. */
    public static UnreadableFileException otherZip(Collection<String> entries) {
        String what = entries.contains("xl/workbook.bin")
                ? "a binary .xlsb workbook." + SAVE
                : entries.contains("content.xml")
                        ? "an OpenDocument file." + SAVE
                        : entries.contains("index/document.iwa")
                                ? "a Numbers document. Export it as .xlsx or CSV."
                                : entries.contains("word/document.xml")
                                        ? "a Word document. Copy its table into a spreadsheet, and save it as .xlsx or CSV."
                                        : "an archive without sheets. Unpack it, or save it as .xlsx or CSV.";
        return new UnreadableFileException("unreadable", 0, "It is " + what);
    }
}
