package org.reweigh.files.table;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;

/** What the rows of one file share while it is read. */
final class Reading {
    final TableFile file;
    final Source source;
    final Header header;
    final Problems problems;
    final DateCells dates;
    final NumberCells numbers;

    private final Progress progress;

    Reading(TableFile file, Source source, Header header, Problems problems, Progress progress) {
        this.file = file;
        this.source = source;
        this.header = header;
        this.problems = problems;
        this.progress = progress;
        dates = new DateCells(this);
        numbers = new NumberCells(this);
    }

    /** Reads the file again, up to the first cell of some kind that shows how it is written. */
    Optional<Choice.Evidence> survey(Predicate<Column.Kind> kind, Function<String, Optional<Boolean>> shows) {
        int[] columns = header.fields().values().stream()
                .filter(field -> field.index() >= 0 && kind.test(field.kind()))
                .mapToInt(Header.Field::index)
                .toArray();
        Margins margins = new Margins(header);
        try (Lines lines = source.open(progress)) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.number() <= header.line().number() || margins.isNote(line)) {
                    continue;
                }
                for (int column : columns) {
                    Optional<Boolean> way = line.isNumeric(column) ? Optional.empty() : shows.apply(line.cell(column));
                    if (way.isPresent()) {
                        return Optional.of(Choice.Evidence.of(way.get(), line.cell(column), line.number()));
                    }
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty(); // the reading itself will meet the same failure, and report it
        }
    }

    /** The setting that settles a doubt, as the end of a sentence. */
    String setting(String key, String value) {
        return "\"formats\": { \"%s\": { \"%s\": \"%s\" } } in workspace.json".formatted(file.name(), key, value);
    }
}
