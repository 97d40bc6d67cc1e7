package org.reweigh.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.table.cells.UnitParser;
import org.reweigh.files.table.header.FirstSectionReader;
import org.reweigh.files.table.header.HeaderSearch;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TitleAndFooterFilter;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.source.UnreadableFileException;

/** Reads a table row by row from a text file or a workbook, skipping titles and footers. */
public final class TableReader {
    private static final String LAYOUT = "layout";
    private static final String SKIPPED = "skipped_line";
    private static final int MOST_NOTES = 200;
    private static final Pattern SCALED_TITLE = Pattern.compile("(?i)\\bin (thousands|millions|billions)\\b");

    private final ProblemCollector problems;
    private final ProgressListener progress;

    public TableReader(ProblemCollector problems, ProgressListener progress) {
        this.problems = problems;
        this.progress = progress;
    }

    /**
     * Passes each data row of a file to {@code rows}.
     *
     * @return the header, unless it is missing or faulty
     */
    public Optional<TableHeader> read(TableFile file, TableLayout layout, Consumer<TableRow> rows) {
        return read(file, layout, rows, note -> {}, null);
    }

    /** Also uses a fast path for runs of plain lines, if the file's format allows it. */
    public Optional<TableHeader> read(
            TableFile file, TableLayout layout, Consumer<TableRow> rows, FastLineSource fastPath) {
        return read(file, layout, rows, note -> {}, fastPath);
    }

    /** Also passes titles and footers to {@code notes}. */
    public Optional<TableHeader> readWithNotes(
            TableFile file, TableLayout layout, Consumer<TableRow> rows, Consumer<TableLine> notes) {
        return read(file, layout, rows, notes, null);
    }

    private Optional<TableHeader> read(
            TableFile file,
            TableLayout layout,
            Consumer<TableRow> rows,
            Consumer<TableLine> notes,
            @Nullable FastLineSource fastPath) {
        Optional<TableHeader> read = Optional.empty();
        try {
            HeaderSearch search = new HeaderSearch(file);
            Optional<HeaderSearch.Found> found = search.locate(layout);
            if (found.isEmpty()) {
                problems.add(search.whyNotFound(layout));
            } else if (isUsable(file, found.get().header())) {
                read = Optional.of(found.get().header());
                List<String> alike = search.sheetsWithSameHeader(layout);
                if (alike.size() > 1) {
                    problems.add(Problem.warning(
                            "unread_sheet",
                            FileLocation.of(file.name()),
                            "Only its sheet " + alike.get(0) + " is read, though the same header is in "
                                    + EnglishText.and(alike.subList(1, alike.size()))
                                    + ". Put all rows in one sheet, or save each sheet as a file."));
                }
                FileReadState state = new FileReadState(file, found.get().source(), read.get(), problems, progress);
                try (LineReader lines = fastPath != null && state.source.bytewise
                        ? fastPath.open(state, progress)
                        : state.source.open(progress)) {
                    readLines(
                            state,
                            layout.hasSections() ? new FirstSectionReader(lines, layout, state.header, notes) : lines,
                            found.get().units(),
                            rows,
                            notes);
                    lines.warnings()
                            .forEach((line, message) ->
                                    problems.add(Problem.warning("doubtful_cell", file.line(line), message)));
                }
            }
        } catch (IOException e) {
            problems.add(UnreadableFileException.problem(file, e));
        }
        return read;
    }

    private boolean isUsable(TableFile file, TableHeader header) {
        List<String> faults = new ArrayList<>(header.faults());
        header.fields().forEach((name, field) -> {
            if (UnitParser.isForeign(field.unit())
                    || (UnitParser.isPercent(field.unit()) && field.kind() != KnownColumn.Kind.FRACTION)) {
                faults.add("The column %s is in %s; expected dollars or a count. Convert it."
                        .formatted(name, field.unit().strip()));
            }
        });
        faults.forEach(fault -> problems.error(LAYOUT, file.line(header.line().number()), fault));
        return faults.isEmpty();
    }

    private void readLines(
            FileReadState state, LineReader lines, long units, Consumer<TableRow> rows, Consumer<TableLine> notes)
            throws IOException {
        TitleAndFooterFilter filter = new TitleAndFooterFilter(state.header);
        List<TableLine> skipped = new ArrayList<>();
        long headerLine = state.header.line().number();
        int named = state.header.line().width();
        int usual = -1;
        for (TableLine line = lines.next(); line != null; line = lines.next()) {
            if (line.number() < headerLine) {
                checkTitle(state.file, filter, line);
                notes.accept(line);
            }
            if (line.number() <= Math.max(headerLine, units)) {
                continue;
            }
            if (filter.isNote(line)) {
                if (skipped.size() < MOST_NOTES && !filter.repeatsHeader(line) && !filter.isTotal(line)) {
                    skipped.add(line);
                    notes.accept(line);
                }
            } else {
                if (!skipped.isEmpty()) {
                    skipped.forEach(note -> warn(
                            state.file,
                            note,
                            "stands among the rows and isn't one, so it is skipped. If it is data, correct it."));
                    skipped.clear();
                }
                usual = usual < 0 ? line.cells().size() : usual;
                if (fits(state, line, named, usual)) {
                    rows.accept(new TableRow(state, line));
                    lines.passPlainRows(usual);
                }
            }
        }
    }

    private void checkTitle(TableFile file, TitleAndFooterFilter filter, TableLine line) {
        if (filter.looksLikeData(line)) {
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

    private void warn(TableFile file, TableLine line, String message) {
        problems.add(Problem.warning(
                SKIPPED,
                file.line(line.number()),
                CellText.quoted(String.join(", ", line.nonEmptyCells())) + " " + message));
    }

    /**
     * Checks a line's cell count. Trailing empty cells are accepted only if the header or first row has them too;
     * otherwise values have shifted.
     */
    private boolean fits(FileReadState state, TableLine line, int named, int usual) {
        int size = line.cells().size();
        boolean sheet = line.numeric() != null;
        if (sheet
                || size == named
                || (size > named
                        && line.width() <= named
                        && (size == usual || size == state.header.line().cells().size()))) {
            return true;
        }
        problems.error(
                LAYOUT,
                state.file.line(line.number()),
                "The header has %s cells and this line has %s: %s. %s"
                        .formatted(
                                named,
                                size,
                                CellText.quoted(String.join(", ", line.cells())),
                                size > named
                                        ? "Put quotes around a value that holds the separator, or name its column."
                                        : "Complete the line, or remove it. If it is the last, the file may be cut short."));
        return false;
    }
}
