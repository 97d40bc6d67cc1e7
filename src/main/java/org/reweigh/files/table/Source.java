package org.reweigh.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.work.Progress;

/** One way to take a file's lines: a sheet of a workbook, or text split at one separator. */
final class Source {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern STATED = Pattern.compile("(?i)\\W*sep=([,;\t|])");
    private static final int HEAD_LINES = 100;
    private static final int HEAD_CELLS = 200_000;

    private interface Opener {
        Lines open(Progress progress) throws IOException;
    }

    /** Empty for text. */
    final String sheet;

    /** 0 for a sheet. */
    final char separator;

    /** Whether it is text in which digits and separators are single bytes. */
    final boolean bytewise;

    final boolean commaSeparated;
    final boolean from1904;

    private final Opener opener;
    private @Nullable List<Line> head;

    /** What stopped the reading of its first lines. */
    @Nullable
    IOException failure;

    private Source(String sheet, char separator, boolean bytewise, boolean from1904, Opener opener) {
        this.sheet = sheet;
        this.separator = separator;
        this.bytewise = bytewise;
        this.commaSeparated = separator == ',';
        this.from1904 = from1904;
        this.opener = opener;
    }

    /** The kind of file is told by its first bytes, since downloads often have the wrong ending. */
    static List<Source> of(TableFile file) throws IOException {
        file.checkExpansion();
        byte[] first;
        try (InputStream in = file.open(Progress.NONE)) {
            first = in.readNBytes(Decoding.SAMPLE);
        }
        String start = new String(first, 0, Math.min(64, first.length), StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            Spreadsheet book = Spreadsheet.open(file.path());
            return book.sheets().entrySet().stream()
                    .map(sheet -> new Source(
                            sheet.getKey(),
                            '\0',
                            false,
                            book.from1904(),
                            progress -> new SheetLines(
                                    book, sheet.getValue(), () -> progress.report("Reading " + file.name(), 0))))
                    .toList();
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new BadFile(
                    "unreadable",
                    0,
                    "It is an old .xls workbook, or one with a password. Save it as .xlsx without a password, or as CSV.");
        }
        boolean bytewise = Decoding.charsetOf(first).equals(StandardCharsets.UTF_8);
        Matcher stated = STATED.matcher(start.replace("\0", ""));
        return (stated.lookingAt() ? stated.group(1) : SEPARATORS)
                .chars()
                .mapToObj(separator -> new Source(
                        "",
                        (char) separator,
                        bytewise,
                        false,
                        progress -> new TextLines(Decoding.open(file.open(progress)), (char) separator)))
                .toList();
    }

    Lines open(Progress progress) throws IOException {
        return opener.open(progress);
    }

    /** Its first lines, among which the header must be. */
    List<Line> head() throws BadFile {
        if (head == null) {
            List<Line> first = new ArrayList<>();
            try (Lines lines = open(Progress.NONE)) {
                int cells = 0;
                for (Line line = lines.next(); line != null; line = lines.next()) {
                    first.add(line);
                    cells += line.cells().size();
                    if (first.size() == HEAD_LINES || cells > HEAD_CELLS) {
                        break;
                    }
                }
            } catch (IOException e) {
                if (e instanceof BadFile bad && bad.isLimit()) {
                    throw bad;
                }
                failure = e;
            }
            head = first;
        }
        return head;
    }
}
