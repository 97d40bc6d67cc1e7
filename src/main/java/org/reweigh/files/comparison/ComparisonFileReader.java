package org.reweigh.files.comparison;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reweigh.core.comparison.ComparisonFile;
import org.reweigh.core.comparison.LevelComparison.Version;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.importing.formats.FundHoldingsFormat;
import org.reweigh.files.importing.formats.FundPositions;
import org.reweigh.files.importing.formats.IndexLevelsFormat;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.HeaderSearch;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;

/** Reads a file of weights or levels to compare with. It recognises fund holdings, published levels and our exports. */
public final class ComparisonFileReader {
    private static final String CHECK = "compare";
    private static final String LEVEL = "level";
    private static final KnownColumn DATE = KnownColumn.date("date", "trade date", "observation date");

    private static final TableSchema WEIGHTS = TableSchema.of(
            "proforma",
            List.of("symbol", FundPositions.WEIGHT),
            KnownColumn.text("symbol", "ticker", "holding ticker", "security symbol"),
            KnownColumn.text("name", "company name", "security name"),
            KnownColumn.fraction(
                    FundPositions.WEIGHT, "pro-forma weight", "index weight", "weighting", "percentage of fund"),
            KnownColumn.number(FundPositions.VALUE, "index market value"),
            KnownColumn.text("index"),
            KnownColumn.text("change"),
            DATE);

    private static final TableSchema LEVELS = TableSchema.of(
            "levels",
            List.of("date"),
            DATE,
            KnownColumn.text("symbol", "ticker"),
            KnownColumn.number(LEVEL, "index value", "index level", "close", "close/last", "value"),
            KnownColumn.number("price_return"),
            KnownColumn.number("total_return"),
            KnownColumn.number("net_total_return"));

    private ComparisonFileReader() {}

    /** The file that a path means: itself, or the weights or levels in the folder of an export. */
    public static Path find(Path path) {
        return Stream.of(path, path.resolve("proforma.csv"), path.resolve("levels.csv"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        "unreadable",
                        FileLocation.of(path.toString()),
                        (Files.isDirectory(path)
                                        ? "This folder has no proforma.csv or levels.csv."
                                        : "There is no such file.")
                                + " Name a file of weights or levels."));
    }

    /**
     * Reads a file.
     *
     * @param index the index whose rows to use, if the file has several
     */
    public static ComparisonFile read(
            Path found, String index, Market market, CellNotation notation, ProgressListener progress) {
        TableFile file = new TableFile(found, String.valueOf(found.getFileName()), notation);
        HeaderSearch search = HeaderSearch.of(file);
        for (ImportFormat vendor : FundHoldingsFormat.ALL) {
            Optional<TableHeader> header = search.find(vendor.schema());
            if (header.isPresent()) {
                return weights(
                        inNotationOf(vendor, file, header.get()),
                        vendor.schema(),
                        header.get(),
                        index,
                        market,
                        progress);
            }
        }
        Optional<TableSchema> levels = search.find(LEVELS).flatMap(ComparisonFileReader::withLevel);
        // A history's workbook has its constituents too; a list of holdings may have a date and a close.
        if (levels.flatMap(search::find).filter(header -> !header.has("symbol")).isEmpty()) {
            for (TableSchema schema : List.of(WEIGHTS, WEIGHTS.requiring("symbol", FundPositions.VALUE))) {
                Optional<TableHeader> header = search.find(schema);
                if (header.isPresent()) {
                    return weights(file, schema, header.get(), index, market, progress);
                }
            }
        }
        TableSchema schema = levels.orElseThrow(() -> new ProblemException(
                CHECK,
                FileLocation.of(file.name()),
                "It has neither weights nor levels. Its header has " + EnglishText.andMore(search.likeliestHeader(), 8)
                        + ". Name two columns symbol and weight, or date and level."));
        ImportFormat nasdaq = new IndexLevelsFormat();
        return levels(
                search.find(nasdaq.schema())
                        .map(header -> inNotationOf(nasdaq, file, header))
                        .orElse(file),
                schema,
                progress);
    }

    private static TableFile inNotationOf(ImportFormat vendor, TableFile file, TableHeader header) {
        return file.notation().equals(CellNotation.UNSTATED)
                ? new TableFile(file.path(), file.name(), vendor.notation(header))
                : file;
    }

    /** If there is only one column besides the date, it is the level: downloads name it after the index. */
    private static Optional<TableSchema> withLevel(TableHeader header) {
        if (header.has(LEVEL) || EnglishText.ids(Version.class).stream().anyMatch(header::has)) {
            return Optional.of(LEVELS);
        }
        List<String> others = header.fields().keySet().stream()
                .filter(name -> !name.equals("date"))
                .toList();
        return others.size() == 1 && !header.has("symbol")
                ? Optional.of(LEVELS.with(Map.of(header.written(others.get(0)), LEVEL), Map.of()))
                : Optional.empty();
    }

    private static ComparisonFile weights(
            TableFile file,
            TableSchema schema,
            TableHeader header,
            String index,
            Market market,
            ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        Set<String> indexes = new TreeSet<>();
        new TableReader(new ProblemCollector(), progress).read(file, schema, row -> indexes.add(row.text("index")));
        Predicate<TableRow> counts = row -> !row.text("change").equalsIgnoreCase("delete")
                && (indexes.size() < 2 || row.text("index").equalsIgnoreCase(index));
        Set<LocalDate> rowDates = new TreeSet<>();
        FundPositions held = FundPositions.read(
                rows -> {
                    List<TableLine> titlesAndFooters = new ArrayList<>();
                    new TableReader(problems, progress)
                            .readWithNotes(
                                    file,
                                    schema,
                                    row -> {
                                        if (counts.test(row)) {
                                            row.date("date").ifPresent(rowDates::add);
                                            rows.accept(row);
                                        }
                                    },
                                    titlesAndFooters::add);
                    return titlesAndFooters;
                },
                header,
                names(market),
                message -> problems.add(Problem.warning(CHECK, FileLocation.of(file.name()), message)));
        if (rowDates.size() > 1) {
            problems.error(
                    CHECK,
                    FileLocation.of(file.name()),
                    "It has the weights of " + rowDates.size() + " days. Keep one day's rows.");
        }
        problems.throwIfErrors();
        if (held.weights().isEmpty()) {
            throw new ProblemException(
                    CHECK,
                    FileLocation.of(file.name()),
                    "It has no stock with a weight above 0" + (indexes.size() < 2 ? "" : " in the index " + index)
                            + ". Check that it is the right file.");
        }
        List<String> notes = new ArrayList<>(held.notes());
        if (held.stated().isEmpty() && held.byValue()) {
            notes.add("The file rounds some weights to 0, so its market values give the weights.");
        }
        return new ComparisonFile(
                file.name(),
                held.stated().isEmpty() ? held.weights() : held.stated(),
                Map.of(),
                held.dates().stream().findFirst(),
                notes,
                problems.list());
    }

    private static Map<String, Set<String>> names(Market market) {
        Map<String, Set<String>> names = new HashMap<>();
        for (Security security : market.securities()) {
            List<String> own = security.universeRows().stream()
                    .map(row -> row.cells().get("name"))
                    .filter(Objects::nonNull)
                    .toList();
            security.symbols()
                    .forEach(symbol -> names.computeIfAbsent(symbol, key -> new HashSet<>())
                            .addAll(own));
        }
        return names;
    }

    private static ComparisonFile levels(TableFile file, TableSchema schema, ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        Map<Version, SortedMap<LocalDate, Double>> levels = new EnumMap<>(Version.class);
        new TableReader(problems, progress).read(file, schema, row -> {
            boolean named = EnglishText.ids(Version.class).stream().anyMatch(row.header()::has);
            for (Version version : Version.values()) {
                String column = named ? EnglishText.id(version) : LEVEL;
                if (row.header().has(column) && row.isValid()) {
                    IndexLevelsFormat.add(row, column, levels.computeIfAbsent(version, key -> new TreeMap<>()));
                }
            }
        });
        problems.throwIfErrors();
        if (levels.values().stream().allMatch(Map::isEmpty)) {
            throw new ProblemException(
                    CHECK, FileLocation.of(file.name()), "It has no level above 0. Check that it is the right file.");
        }
        return new ComparisonFile(file.name(), Map.of(), levels, Optional.empty(), List.of(), problems.list());
    }
}
