package org.reweigh.app.importing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.FileNameDate;
import org.reweigh.files.importing.formats.NasdaqScreenerFormat;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.header.HeaderSearch;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
import org.reweigh.files.workspace.universe.UniverseInputParser;

/** Makes the {@link FileSurvey} of each file, for one workspace. */
final class FileSurveyor {
    private static final int ROWS = 30;

    private final FormatRecogniser recogniser;
    private final WorkspaceWithoutPrices workspace;

    FileSurveyor(FormatRecogniser recogniser, WorkspaceWithoutPrices workspace) {
        this.recogniser = recogniser;
        this.workspace = workspace;
    }

    /** Only the {@code first} file of a series has its first rows kept. Errors in its rows go to {@code problems}. */
    FileSurvey survey(RecognisedFile file, boolean first, ProblemCollector problems, ProgressListener progress) {
        FormatRecogniser.Match match =
                recogniser.match(file.file(), file.options()).orElse(null);
        List<List<String>> rows = first && !file.columns().isEmpty() ? firstRows(file, match) : List.of();
        if (match == null || !file.isReady()) {
            return new FileSurvey(file, rows, Set.of(), 0, List.of());
        }

        NavigableSet<LocalDate> dates = new TreeSet<>();
        Set<String> symbols = new HashSet<>();
        boolean screener = new RecognisedMatch(file, match).isScreenerDay();
        Set<String> gives = new HashSet<>(
                match.options().table().equals("prices")
                        ? Set.of()
                        : match.format().impliedColumns());
        if (match.format() instanceof NasdaqScreenerFormat
                && !match.options().table().equals("universe")) {
            gives.addAll(List.of("prices", "volume"));
            NasdaqScreenerFormat.statedDate(match.source(), match.options())
                    .ifPresent(date -> dates.add(
                            workspace.calendar().date(workspace.calendar().onOrBefore(date))));
        }
        // The SEC's files can't be converted without the import's others, and one screener day shows what all have.
        if (screener ? first : !match.format().needsUniverse()) {
            problems.collectFrom(() -> {
                FileConversion done = match.convert(workspace, false, progress);
                dates.addAll(done.dates);
                done.universe.forEach(row -> symbols.add(row.symbol()));
                done.tables.forEach((table, read) -> {
                    gives.add(table);
                    read.columns().stream()
                            .filter(column -> table.equals("universe") || column.equals("volume"))
                            .forEach(gives::add);
                });
                if (screener && done.screener != null) {
                    gives.add("universe");
                    gives.addAll(done.screener.columns());
                    done.screener.quotes().forEach(quote -> symbols.add(quote.symbol()));
                }
            });
        }

        if (gives.contains("constituents") && dates.isEmpty()) {
            FileNameDate.of(match.source().name()).ifPresent(dates::add);
        }
        return new FileSurvey(
                file, rows, gives, symbols.size(), dates.isEmpty() ? List.of() : List.of(dates.first(), dates.last()));
    }

    /** A file in no known layout is read as text, under its likeliest header. */
    private static List<List<String>> firstRows(RecognisedFile file, FormatRecogniser.@Nullable Match match) {
        TableFile source = match == null
                ? new TableFile(file.file(), String.valueOf(file.file().getFileName()))
                : match.source();
        TableLayout layout = match == null
                ? TableSchema.of("", List.of("first"), KnownColumn.text("first"))
                        .with(Map.of(file.columns().get(0).theirs(), "first"), Map.of())
                : match.layout();
        Map<String, TableHeader.Field> fields =
                HeaderSearch.of(source).find(layout).map(TableHeader::fields).orElse(Map.of());
        Map<String, String> names = new HashMap<>();
        fields.forEach((name, field) -> names.putIfAbsent(field.index() < 0 ? "" : field.written(), name));
        List<List<String>> rows = new ArrayList<>();
        try {
            new TableReader(new ProblemCollector(), ProgressListener.NONE).read(source, layout, row -> {
                rows.add(file.columns().stream()
                        .map(column -> Optional.ofNullable(names.get(column.theirs()))
                                .map(name -> cell(row, name, requireNonNull(fields.get(name))))
                                .orElse(""))
                        .toList());
                if (rows.size() == ROWS) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException enough) {
            // The reader has no other way to stop early.
        }
        return rows;
    }

    private static String cell(TableRow row, String name, TableHeader.Field field) {
        String written = row.text(name);
        String read;
        if (field.kind().isNumber()) {
            double number = field.kind() == KnownColumn.Kind.NUMBER || !name.matches("ratio|value|stock_splits.*")
                    ? row.number(name)
                    : row.ratio(name);
            read = Double.isNaN(number)
                    ? "?"
                    : CleanFormCodec.parseNumber(written.replace("$", "")) == number
                            ? written
                            : NumberFormats.withoutTrailingZeros(number, 8);
        } else if (field.kind() == KnownColumn.Kind.DATE) {
            read = row.date(name).map(LocalDate::toString).orElse("?");
        } else if (UniverseColumnType.of(name) == UniverseColumnType.YES_NO) {
            read = row.flag(name) ? "yes" : "no";
        } else {
            read = name.equals("symbol")
                    ? row.symbol(name)
                    : UniverseInputParser.parse(name, written).orElse("?");
        }
        return written.isEmpty() || read.equals(written) ? written : written + FileSurvey.READ_AS + read;
    }
}
