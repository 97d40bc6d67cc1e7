package org.reweigh.files.table.header;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableLine;

/** Passes on a file's lines up to the titles and the header of a second table, which go to the notes instead. */
public final class FirstSectionReader implements LineReader {
    private static final int MOST_TITLES = 50;

    private final LineReader lines;
    private final TableLayout layout;
    private final TableHeader header;
    private final Consumer<TableLine> notes;
    private final Deque<TableLine> ahead = new ArrayDeque<>();
    private boolean ended;

    public FirstSectionReader(LineReader lines, TableLayout layout, TableHeader header, Consumer<TableLine> notes) {
        this.lines = lines;
        this.layout = layout;
        this.header = header;
        this.notes = notes;
    }

    @Override
    public @Nullable TableLine next() throws IOException {
        // Short lines wait until the next full one shows whether they are a section's titles.
        while (!ended && ahead.size() < MOST_TITLES && (ahead.isEmpty() || isShort(ahead.getLast()))) {
            TableLine line = lines.next();
            ended = line == null;
            if (line != null && startsSection(line)) {
                ended = true;
                ahead.removeIf(this::isShort);
                notes.accept(line);
            } else if (line != null) {
                ahead.add(line);
            }
        }
        return ahead.poll();
    }

    private boolean isShort(TableLine line) {
        return line.number() > header.line().number()
                && line.nonEmptyCells().size()
                        <= Math.min(2, header.line().nonEmptyCells().size() - 1);
    }

    /** The same header with no title before it only starts a new page. */
    private boolean startsSection(TableLine line) {
        return line.number() > header.line().number()
                && line.cells().stream()
                        .noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1)))
                && layout.headerAt(List.of(line), 0).isPresent()
                && (!line.nonEmptyCells().equals(header.line().nonEmptyCells())
                        || ahead.stream().anyMatch(title -> !title.cell(0).matches("(?i)page\\b.*")));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
