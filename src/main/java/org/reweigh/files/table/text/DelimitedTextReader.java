package org.reweigh.files.table.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.source.UnreadableFileException;

/**
 * Splits CSV-like text into lines and cells at one separator. A quoted cell may hold separators, line ends and doubled
 * quotes.
 */
public final class DelimitedTextReader implements LineReader {
    private static final int END = -1;

    private final Reader in;
    private final char separator;
    private final char[] buffer;
    private final StringBuilder cell = new StringBuilder();
    private int at;
    private int held;
    private long passed;
    private long lineStart;
    private long line = 1;
    private long firstLine;

    public DelimitedTextReader(Reader in, char separator) {
        this(in, separator, 1 << 12);
    }

    private DelimitedTextReader(Reader in, char separator, int room) {
        this.in = in;
        this.separator = separator;
        this.buffer = new char[room];
    }

    /** Splits one well-formed, non-blank line. */
    public static TableLine split(String text, char separator, long number) {
        DelimitedTextReader lines = new DelimitedTextReader(new StringReader(text), separator, text.length());
        lines.line = number;
        try {
            return requireNonNull(lines.next());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the reader is at the end of a line, with nothing buffered beyond it. */
    public boolean isBetweenLines() {
        return at == held && held > 0 && buffer[held - 1] == '\n';
    }

    /** Advances the line count past lines that another reader consumed, and returns the first one's number. */
    public long skip(int lines) {
        line += lines;
        return line - lines;
    }

    @Override
    public @Nullable TableLine next() throws IOException {
        while (peek() != END) {
            firstLine = line;
            List<String> cells = new ArrayList<>();
            boolean blank = true;
            int stop;
            do {
                String text = CellText.trim(cell());
                blank &= text.isEmpty();
                if (cells.size() < InputLimits.COLUMNS) {
                    cells.add(text);
                } else if (!text.isEmpty()) {
                    throw InputLimits.manyColumns(firstLine);
                }
                stop = take();
            } while (stop == separator);
            checkLength();
            lineStart = passed + at;
            if (!blank) {
                return new TableLine(firstLine, cells, null);
            }
        }
        return null;
    }

    /** Reads up to the character that ends the cell. */
    private String cell() throws IOException {
        int start = at;
        for (int i = start; i < held && buffer[i] != '"'; i++) {
            if (endsCell(buffer[i])) {
                at = i;
                return i == start ? "" : new String(buffer, start, i - start);
            }
        }
        cell.setLength(0);
        while (peek() == ' ') {
            at++;
        }
        if (peek() == '"') {
            quoted();
        }
        while (!endsCell(peek())) {
            cell.append(buffer[at++]);
        }
        return cell.toString();
    }

    private void quoted() throws IOException {
        long opened = line;
        at++;
        for (int c = take(); c != '"' || peek() == '"'; c = take()) {
            if (c == END) {
                throw new UnreadableFileException(
                        "layout",
                        opened,
                        "A quotation mark on this line is never closed. Close it; if the file is cut short, download or copy it again.");
            }
            cell.append((char) (c == '"' ? take() : c));
        }
        while (peek() == ' ') {
            at++;
        }
        if (!endsCell(peek())) {
            if (line > opened) {
                throw new UnreadableFileException(
                        "layout",
                        opened,
                        "A quotation mark on this line isn't closed before line " + line + ". Close it, or remove it.");
            }
            cell.insert(0, '"').append("\" ");
        }
    }

    private boolean endsCell(int c) {
        return c == separator || c == '\n' || c == '\r' || c == END;
    }

    /** Consumes a character. Every kind of line end is returned as one line feed. */
    private int take() throws IOException {
        int c = peek();
        at += c == END ? 0 : 1;
        if (c == '\r' && peek() == '\n') {
            at++;
        }
        if (c == '\r' || c == '\n') {
            line++;
            return '\n';
        }
        return c;
    }

    private int peek() throws IOException {
        if (at == held) {
            checkLength();
            passed += held;
            at = 0;
            held = Math.max(0, in.read(buffer));
        }
        return at < held ? buffer[at] : END;
    }

    private void checkLength() throws UnreadableFileException {
        if (passed + at - lineStart > InputLimits.LINE_LENGTH + 2) {
            throw InputLimits.longLine(firstLine);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
