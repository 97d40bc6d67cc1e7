package org.reweigh.files.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.cells.NotationChoice;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.SheetOrDelimitedText;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TitleAndFooterFilter;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;

/** The state shared by all rows while one file is read: its header, its date and number readers, and its problems. */
public final class FileReadState {
    public final TableFile file;
    public final SheetOrDelimitedText source;
    public final TableHeader header;
    final ProblemCollector problems;
    final Set<String> warned = new HashSet<>();
    public final DateCellReader dates;
    public final NumberCellReader numbers;

    private final ProgressListener progress;

    FileReadState(
            TableFile file,
            SheetOrDelimitedText source,
            TableHeader header,
            ProblemCollector problems,
            ProgressListener progress) {
        this.file = file;
        this.source = source;
        this.header = header;
        this.problems = problems;
        this.progress = progress;
        dates = new DateCellReader(this);
        numbers = new NumberCellReader(this);
    }

    /** Scans the file from its start for the first cell of a kind that decides the date order or the decimal mark. */
    Optional<NotationChoice.Evidence> survey(
            Predicate<KnownColumn.Kind> kind, Function<String, Optional<Boolean>> shows) {
        int[] columns = header.fields().values().stream()
                .filter(field -> field.index() >= 0 && kind.test(field.kind()))
                .mapToInt(TableHeader.Field::index)
                .toArray();
        TitleAndFooterFilter filter = new TitleAndFooterFilter(header);
        try (LineReader lines = source.open(progress)) {
            for (TableLine line = lines.next(); line != null; line = lines.next()) {
                if (line.number() <= header.line().number() || filter.isNote(line)) {
                    continue;
                }
                for (int column : columns) {
                    Optional<Boolean> way = line.isNumeric(column) ? Optional.empty() : shows.apply(line.cell(column));
                    if (way.isPresent()) {
                        return Optional.of(NotationChoice.Evidence.of(way.get(), line.cell(column), line.number()));
                    }
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.empty(); // the main read will hit the same failure, and report it
        }
    }

    /** The {@code workspace.json} setting that resolves an ambiguity, for use in a message. */
    String setting(String key, String value) {
        return "\"formats\": { \"%s\": { \"%s\": \"%s\" } } in workspace.json".formatted(file.name(), key, value);
    }
}
