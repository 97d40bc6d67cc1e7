package org.reweigh.files.table.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.source.UnreadableFileException;

/** Finds a table's header in the first lines of a file, trying each separator or each sheet. */
public final class HeaderSearch {
    private static final int LINES_TO_BEAT = 20;

    /** A header, and the number of the line of units below it, or 0. */
    public record Found(SheetOrDelimitedText source, TableHeader header, long units) {}

    private final TableFile file;
    private final List<SheetOrDelimitedText> sources;

    public HeaderSearch(TableFile file) throws IOException {
        this.file = file;
        this.sources = SheetOrDelimitedText.of(file);
    }

    /** Throws if the file can't be read at all. */
    public static HeaderSearch of(TableFile file) {
        try {
            HeaderSearch search = new HeaderSearch(file);
            for (SheetOrDelimitedText source : search.sources) {
                source.firstLines();
            }
            return search;
        } catch (IOException e) {
            throw new ProblemException(List.of(UnreadableFileException.problem(file, e)));
        }
    }

    public Optional<TableHeader> find(TableLayout layout) {
        try {
            return locate(layout).map(Found::header);
        } catch (UnreadableFileException e) {
            throw new ProblemException(List.of(UnreadableFileException.problem(file, e)));
        }
    }

    /** The error that says why no header was found. */
    public Problem explain(TableLayout layout) {
        try {
            return whyNotFound(layout);
        } catch (UnreadableFileException e) {
            return UnreadableFileException.problem(file, e);
        }
    }

    /** A best guess at the header without knowing the table: the first line with the most name-like cells. */
    public List<String> likeliestHeader() {
        try {
            return likeliest(sources, Comparator.comparingLong(HeaderSearch::names))
                    .map(TableLine::nonEmptyCells)
                    .orElse(List.of());
        } catch (UnreadableFileException e) {
            throw new ProblemException(List.of(UnreadableFileException.problem(file, e)));
        }
    }

    private static long names(TableLine line) {
        return line.cells().stream()
                .filter(cell -> !cell.isEmpty() && cell.length() < 40 && Character.isLetter(cell.charAt(0)))
                .count();
    }

    public Optional<Found> locate(TableLayout layout) throws UnreadableFileException {
        Found best = null;
        for (SheetOrDelimitedText source : sourcesFor(layout)) {
            Found found = bestIn(source, layout);
            if (found != null
                    && (best == null || found.header().known() > best.header().known())) {
                best = found;
            }
            // One column alone could be a title, or a line split at the wrong separator.
            if (best != null && (best.header().line().width() > 1 || !source.sheet.isEmpty())) {
                break;
            }
        }
        return Optional.ofNullable(best);
    }

    /** A sheet named after the table is used even if its header is faulty, since another sheet may be an old copy. */
    private List<SheetOrDelimitedText> sourcesFor(TableLayout layout) {
        List<SheetOrDelimitedText> named = sources.stream()
                .filter(source -> CellText.matchKey(source.sheet).equals(layout.table()))
                .toList();
        return named.isEmpty() ? sources : named;
    }

    private static @Nullable Found bestIn(SheetOrDelimitedText source, TableLayout layout)
            throws UnreadableFileException {
        List<TableLine> head = source.firstLines();
        TableHeader best = null;
        int end = head.size();
        for (int index = 0; index < end; index++) {
            TableHeader header = layout.headerAt(head, index).orElse(null);
            if (header != null && (best == null || header.known() > best.known())) {
                best = header;
                end = Math.min(head.size(), index + (header.known() > 2 ? 1 : LINES_TO_BEAT));
            }
        }
        if (best == null) {
            return null;
        }
        long last = best.line().number();
        int below = (int) head.stream().filter(line -> line.number() <= last).count();
        return below < head.size() && new TitleAndFooterFilter(best).isUnits(head.get(below))
                ? new Found(
                        source, best.withUnits(head.get(below)), head.get(below).number())
                : new Found(source, best, 0);
    }

    public Problem whyNotFound(TableLayout layout) throws UnreadableFileException {
        Optional<TableLine> nearest = likeliest(
                sourcesFor(layout),
                Comparator.comparingInt(
                                (TableLine line) -> -layout.missingColumns(line).size())
                        .thenComparingLong(HeaderSearch::names));
        IOException failure = sources.get(0).failure;
        if (failure != null && (nearest.isEmpty() || !(failure instanceof UnreadableFileException))) {
            return UnreadableFileException.problem(file, failure);
        }
        if (nearest.isEmpty()) {
            return Problem.error(
                    "layout",
                    FileLocation.of(file.name()),
                    "It is empty. It needs at least a header with "
                            + EnglishText.and(layout.missingColumns(new TableLine(0, List.of(), null))) + ".");
        }
        TableLine line = nearest.get();
        List<String> lacking = layout.missingColumns(line);
        List<String> cells = line.nonEmptyCells().stream().map(CellText::quoted).toList();
        String slips = line.nonEmptyCells().stream()
                .limit(100)
                .flatMap(cell -> SpellingSuggestions.nearest(cell, lacking)
                        .map(name -> " Is " + CellText.quoted(cell) + " meant to be " + name + "?")
                        .stream())
                .collect(Collectors.joining());
        return Problem.error(
                "layout",
                file.line(line.number()),
                "The header lacks %s; it has %s.%s Name the columns, or map them with reweigh import --map."
                        .formatted(EnglishText.and(lacking), EnglishText.andMore(cells, 8), slips));
    }

    private static Optional<TableLine> likeliest(List<SheetOrDelimitedText> sources, Comparator<TableLine> likeness)
            throws UnreadableFileException {
        List<TableLine> lines = new ArrayList<>();
        for (SheetOrDelimitedText source : sources) {
            lines.addAll(source.firstLines());
        }
        return lines.stream().reduce(BinaryOperator.maxBy(likeness));
    }

    /** The sheets that hold more than a line, besides the one with the table. */
    public List<String> otherSheets(TableLayout layout) {
        try {
            String chosen = locate(layout).map(found -> found.source().sheet).orElse("");
            List<String> others = new ArrayList<>();
            for (SheetOrDelimitedText source : sources) {
                if (!source.sheet.equals(chosen) && source.firstLines().size() > 1) {
                    others.add(source.sheet);
                }
            }
            return others;
        } catch (UnreadableFileException e) {
            throw new ProblemException(List.of(UnreadableFileException.problem(file, e)));
        }
    }

    /** The sheets with the same header as the first that has the table, that one included. Empty for a text file. */
    public List<String> sheetsWithSameHeader(TableLayout layout) {
        try {
            List<String> sheets = new ArrayList<>();
            Set<String> columns = null;
            for (SheetOrDelimitedText source :
                    sources.get(0).sheet.isEmpty() ? List.<SheetOrDelimitedText>of() : sourcesFor(layout)) {
                Found found = bestIn(source, layout);
                if (found != null
                        && (columns == null
                                || columns.equals(found.header().fields().keySet()))) {
                    columns = found.header().fields().keySet();
                    sheets.add(source.sheet);
                }
            }
            return sheets;
        } catch (UnreadableFileException e) {
            throw new ProblemException(List.of(UnreadableFileException.problem(file, e)));
        }
    }
}
