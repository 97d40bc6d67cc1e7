package org.reweigh.files.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Refusal;

/** Looks through the first lines of a file, at each separator or in each sheet, for a table's header. */
public final class HeaderSearch {
    private static final int LINES_TO_BEAT = 20;

    /** A header, and the number of the line of units below it, or 0. */
    record Found(Source source, Header header, long units) {}

    private final TableFile file;
    private final List<Source> sources;

    HeaderSearch(TableFile file) throws IOException {
        this.file = file;
        this.sources = Source.of(file);
    }

    /** Refuses a file that can't be read at all. */
    public static HeaderSearch in(TableFile file) {
        try {
            HeaderSearch search = new HeaderSearch(file);
            for (Source source : search.sources) {
                source.head();
            }
            return search;
        } catch (IOException e) {
            throw new Refusal(List.of(BadFile.problem(file, e)));
        }
    }

    public Optional<Header> find(Layout layout) {
        try {
            return locate(layout).map(Found::header);
        } catch (BadFile e) {
            throw new Refusal(List.of(BadFile.problem(file, e)));
        }
    }

    /** Why a table's header isn't found. */
    public Problem explain(Layout layout) {
        try {
            return whyNot(layout);
        } catch (BadFile e) {
            return BadFile.problem(file, e);
        }
    }

    /** The first of the lines with most names: the header, as far as one can tell without knowing the table. */
    public List<String> likeliestHeader() {
        try {
            return likeliest(sources, Comparator.comparingLong(HeaderSearch::names))
                    .map(Line::filled)
                    .orElse(List.of());
        } catch (BadFile e) {
            throw new Refusal(List.of(BadFile.problem(file, e)));
        }
    }

    private static long names(Line line) {
        return line.cells().stream()
                .filter(cell -> !cell.isEmpty() && cell.length() < 40 && Character.isLetter(cell.charAt(0)))
                .count();
    }

    Optional<Found> locate(Layout layout) throws BadFile {
        Found best = null;
        for (Source source : sourcesFor(layout)) {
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

    /** A sheet that is named like the table is the table, even if its header is faulty: another may be an old copy. */
    private List<Source> sourcesFor(Layout layout) {
        List<Source> named = sources.stream()
                .filter(source -> Column.key(source.sheet).equals(layout.table()))
                .toList();
        return named.isEmpty() ? sources : named;
    }

    private static @Nullable Found bestIn(Source source, Layout layout) throws BadFile {
        List<Line> head = source.head();
        Header best = null;
        int end = head.size();
        for (int index = 0; index < end; index++) {
            Header header = layout.at(head, index).orElse(null);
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
        return below < head.size() && new Margins(best).isUnits(head.get(below))
                ? new Found(
                        source, best.withUnits(head.get(below)), head.get(below).number())
                : new Found(source, best, 0);
    }

    Problem whyNot(Layout layout) throws BadFile {
        Optional<Line> nearest = likeliest(
                sourcesFor(layout),
                Comparator.comparingInt((Line line) -> -layout.lacks(line).size())
                        .thenComparingLong(HeaderSearch::names));
        IOException failure = sources.get(0).failure;
        if (failure != null && (nearest.isEmpty() || !(failure instanceof BadFile))) {
            return BadFile.problem(file, failure);
        }
        if (nearest.isEmpty()) {
            return Problem.error(
                    "layout",
                    Location.of(file.name()),
                    "It is empty. It needs at least a header with "
                            + Words.and(layout.lacks(new Line(0, List.of(), null))) + ".");
        }
        Line line = nearest.get();
        List<String> lacking = layout.lacks(line);
        List<String> cells = line.filled().stream().map(Row::quoted).toList();
        String slips = line.filled().stream()
                .limit(100)
                .flatMap(
                        cell -> Words.nearest(cell, lacking)
                                .map(name -> " Is " + Row.quoted(cell) + " meant to be " + name + "?")
                                .stream())
                .collect(Collectors.joining());
        return Problem.error(
                "layout",
                file.line(line.number()),
                "The header lacks %s; it has %s.%s Name the columns, or map them with reweigh import --map."
                        .formatted(Words.and(lacking), Words.some(cells, 8), slips));
    }

    private static Optional<Line> likeliest(List<Source> sources, Comparator<Line> likeness) throws BadFile {
        List<Line> lines = new ArrayList<>();
        for (Source source : sources) {
            lines.addAll(source.head());
        }
        return lines.stream().reduce(BinaryOperator.maxBy(likeness));
    }
}
