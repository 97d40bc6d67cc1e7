package org.reweigh.files.table.header;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.ContainerTypes;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.source.UnreadableFileException;
import org.reweigh.files.table.text.DelimitedTextReader;
import org.reweigh.files.table.text.JsonRecordsReader;
import org.reweigh.files.table.text.TextDecoder;
import org.reweigh.files.table.xlsx.XlsWorkbook;
import org.reweigh.files.table.xlsx.XlsxSheetReader;
import org.reweigh.files.table.xlsx.XlsxWorkbookParts;

/** One candidate way to read a file: a sheet of a workbook, its JSON records, or its text split at one separator. */
public final class SheetOrDelimitedText {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern STATED = Pattern.compile("(?i)\\W*sep=([,;\t|])");
    private static final int HEAD_LINES = 100;
    private static final int HEAD_CELLS = 200_000;

    private interface Opener {
        LineReader open(ProgressListener progress) throws IOException;
    }

    /** The sheet's name; empty for text. */
    public final String sheet;

    /** The separator; 0 for a sheet. */
    public final char separator;

    /** Whether it is text in which digits and separators are single bytes. */
    public final boolean bytewise;

    public final boolean commaSeparated;
    public final boolean from1904;

    private final Opener opener;
    private @Nullable List<TableLine> firstLines;

    /** The error that stopped the reading of its first lines. */
    @Nullable
    IOException failure;

    private SheetOrDelimitedText(String sheet, char separator, boolean bytewise, boolean from1904, Opener opener) {
        this.sheet = sheet;
        this.separator = separator;
        this.bytewise = bytewise;
        this.commaSeparated = separator == ',';
        this.from1904 = from1904;
        this.opener = opener;
    }

    /** All the candidates for a file. Its type is detected from its first bytes, since downloads often have the wrong extension. */
    static List<SheetOrDelimitedText> of(TableFile file) throws IOException {
        file.checkExpansion();
        byte[] first;
        try (InputStream in = file.open(ProgressListener.NONE)) {
            first = in.readNBytes(TextDecoder.SAMPLE);
        }
        String start = new String(first, StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4")) {
            XlsxWorkbookParts book = XlsxWorkbookParts.open(file.path());
            return sheets(
                    file,
                    book.sheets(),
                    book.from1904(),
                    sheet -> progress ->
                            new XlsxSheetReader(book, sheet, () -> progress.report("Reading " + file.name(), 0)));
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            try (InputStream in = file.open(ProgressListener.NONE)) {
                XlsWorkbook book = XlsWorkbook.read(in);
                return sheets(file, book.sheets(), book.from1904(), sheet -> progress -> LineReader.of(sheet));
            }
        }
        boolean bytewise = TextDecoder.charsetOf(first).equals(StandardCharsets.UTF_8);
        ContainerTypes.refuseOtherThanText(first, !bytewise);
        if (JsonRecordsReader.isJson(start.replace("\0", ""))) {
            List<TableLine> records = JsonRecordsReader.read(file);
            return List.of(new SheetOrDelimitedText("", ',', false, false, progress -> LineReader.of(records)));
        }
        Matcher stated = STATED.matcher(start.replace("\0", ""));
        return (stated.lookingAt() ? stated.group(1) : SEPARATORS)
                .chars()
                .mapToObj(separator -> new SheetOrDelimitedText(
                        "",
                        (char) separator,
                        bytewise,
                        false,
                        progress -> new DelimitedTextReader(TextDecoder.open(file.open(progress)), (char) separator)))
                .toList();
    }

    public LineReader open(ProgressListener progress) throws IOException {
        return opener.open(progress);
    }

    /** Its first lines, among which the header must be. */
    List<TableLine> firstLines() throws UnreadableFileException {
        if (firstLines == null) {
            List<TableLine> first = new ArrayList<>();
            try (LineReader lines = open(ProgressListener.NONE)) {
                int cells = 0;
                for (TableLine line = lines.next(); line != null; line = lines.next()) {
                    first.add(line);
                    cells += line.cells().size();
                    if (first.size() == HEAD_LINES || cells > HEAD_CELLS) {
                        break;
                    }
                }
            } catch (IOException e) {
                if (e instanceof UnreadableFileException bad && bad.isLimit()) {
                    throw bad;
                }
                failure = e;
            }
            firstLines = first;
        }
        return firstLines;
    }

    private static <S> List<SheetOrDelimitedText> sheets(
            TableFile file, Map<String, S> sheets, boolean from1904, Function<S, Opener> opener) {
        return sheets.entrySet().stream()
                .filter(sheet -> file.sheet().isEmpty() || file.sheet().equals(sheet.getKey()))
                .map(sheet ->
                        new SheetOrDelimitedText(sheet.getKey(), '\0', false, from1904, opener.apply(sheet.getValue())))
                .toList();
    }
}
