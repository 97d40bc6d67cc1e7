package org.reweigh.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;

/** Reads a table row by row from any form: text or a workbook, with whatever stands above and below it. */
public final class TableReader {
    private static final String LAYOUT = "layout";
    private static final String SKIPPED = "skipped_line";
    private static final int MOST_NOTES = 200;
    private static final Pattern SCALED_TITLE = Pattern.compile("(?i)\\bin (thousands|millions|billions)\\b");

    private final Problems problems;
    private final Progress progress;

    public TableReader(Problems problems, Progress progress) {
        this.problems = problems;
        this.progress = progress;
    }

    /**
     * Hands over each row of a file.
     *
     * @return its header, unless that is missing or faulty
     */
    public Optional<Header> read(TableFile file, Layout layout, Consumer<Row> rows) {
        return read(file, layout, rows, note -> {}, null);
    }

    /** Hands over runs of plain lines by a shortcut instead, if the file's form allows. */
    public Optional<Header> read(TableFile file, Layout layout, Consumer<Row> rows, Shortcut shortcut) {
        return read(file, layout, rows, note -> {}, shortcut);
    }

    /** Also hands over the titles and footers. */
    public Optional<Header> read(TableFile file, Layout layout, Consumer<Row> rows, Consumer<Line> notes) {
        return read(file, layout, rows, notes, null);
    }

    private Optional<Header> read(
            TableFile file, Layout layout, Consumer<Row> rows, Consumer<Line> notes, @Nullable Shortcut shortcut) {
        Optional<Header> read = Optional.empty();
        try {
            HeaderSearch search = new HeaderSearch(file);
            Optional<HeaderSearch.Found> found = search.locate(layout);
            if (found.isEmpty()) {
                problems.add(search.whyNot(layout));
            } else if (isUsable(file, found.get().header())) {
                read = Optional.of(found.get().header());
                Reading reading = new Reading(file, found.get().source(), read.get(), problems, progress);
                try (Lines lines = shortcut != null && reading.source.bytewise
                        ? new QuickLines(reading, shortcut, progress)
                        : reading.source.open(progress)) {
                    readLines(reading, lines, found.get().units(), rows, notes);
                }
            }
        } catch (IOException e) {
            problems.add(BadFile.problem(file, e));
        }
        return read;
    }

    private boolean isUsable(TableFile file, Header header) {
        List<String> faults = new ArrayList<>(header.faults());
        header.fields().forEach((name, field) -> {
            if (Units.isForeign(field.unit())
                    || (Units.isPercent(field.unit()) && field.kind() != Column.Kind.FRACTION)) {
                faults.add("The column %s is in %s; expected dollars or a count. Convert it."
                        .formatted(name, field.unit().strip()));
            }
        });
        faults.forEach(fault -> problems.error(LAYOUT, file.line(header.line().number()), fault));
        return faults.isEmpty();
    }

    private void readLines(Reading reading, Lines lines, long units, Consumer<Row> rows, Consumer<Line> notes)
            throws IOException {
        Margins margins = new Margins(reading.header);
        List<Line> skipped = new ArrayList<>();
        long headerLine = reading.header.line().number();
        int named = reading.header.line().width();
        int usual = -1;
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.number() < headerLine) {
                checkTitle(reading.file, margins, line);
                notes.accept(line);
            }
            if (line.number() <= Math.max(headerLine, units)) {
                continue;
            }
            if (margins.isNote(line)) {
                if (skipped.size() < MOST_NOTES && !margins.repeatsHeader(line) && !margins.isTotal(line)) {
                    skipped.add(line);
                    notes.accept(line);
                }
            } else {
                if (!skipped.isEmpty()) {
                    skipped.forEach(note -> warn(
                            reading.file,
                            note,
                            "stands among the rows and isn't one, so it is skipped. If it is data, correct it."));
                    skipped.clear();
                }
                usual = usual < 0 ? line.cells().size() : usual;
                if (fits(reading, line, named, usual)) {
                    rows.accept(new Row(reading, line));
                    lines.passPlainRows(usual);
                }
            }
        }
    }

    private void checkTitle(TableFile file, Margins margins, Line line) {
        if (margins.looksLikeData(line)) {
            warn(
                    file,
                    line,
                    "looks like data, but stands above the header, so it is skipped. Move it below the header.");
        } else if (SCALED_TITLE.matcher(String.join(" ", line.cells())).find()) {
            warn(
                    file,
                    line,
                    "doesn't say which columns it means, so all numbers are read as written. Put the unit in the header, as in \"Shares Out (millions)\".");
        }
    }

    private void warn(TableFile file, Line line, String message) {
        problems.add(Problem.warning(
                SKIPPED, file.line(line.number()), Row.quoted(String.join(", ", line.filled())) + " " + message));
    }

    /** Empty cells at the end are harmless only where the header or the first row has them too: else values have shifted. */
    private boolean fits(Reading reading, Line line, int named, int usual) {
        int size = line.cells().size();
        boolean sheet = line.numeric() != null;
        if (sheet
                || size == named
                || (size > named
                        && line.width() <= named
                        && (size == usual
                                || size == reading.header.line().cells().size()))) {
            return true;
        }
        problems.error(
                LAYOUT,
                reading.file.line(line.number()),
                "The header has %s cells and this line has %s: %s. %s"
                        .formatted(
                                named,
                                size,
                                Row.quoted(String.join(", ", line.cells())),
                                size > named
                                        ? "Put quotes around a value that holds the separator, or name its column."
                                        : "Complete the line, or remove it. If it is the last, the file may be cut short."));
        return false;
    }
}
