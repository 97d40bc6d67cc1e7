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
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.DateParser;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.importing.formats.FundHoldingsFormat;
import org.reweigh.files.importing.formats.FundPositions;
import org.reweigh.files.importing.formats.IndexLevelsFormat;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.HeaderSearch;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;

/** Reads a file to compare with. It recognises fund holdings, lists of changes, published levels and our exports. */
public final class ComparisonFileReader {
    private static final String CHECK = "compare";
    private static final String LEVEL = "level";
    private static final KnownColumn DATE = KnownColumn.date("date", "trade date", "observation date");

    private static final TableSchema LEVELS = TableSchema.of(
            "levels",
            List.of("date"),
            DATE,
            KnownColumn.text("symbol", "ticker"),
            KnownColumn.number(LEVEL, "index value", "index level", "close", "close/last", "value"),
            KnownColumn.number("price_return"),
            KnownColumn.number("total_return"),
            KnownColumn.number("net_total_return"));

    private static final TableSchema SUMMARY =
            TableSchema.of("summary", List.of("item", "value"), KnownColumn.text("item"), KnownColumn.text("value"));

    private static final TableSchema COMMITTEE_PRO_FORMA = TableSchema.of(
            "pro-forma",
            List.of("symbol", "now", "proposed"),
            KnownColumn.text("symbol"),
            KnownColumn.text("now"),
            KnownColumn.text("proposed"));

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
                                + " Name a file of weights, changes or levels."));
    }

    /**
     * Reads a file.
     *
     * @param index the index whose rows to use, if the file has several
     * @param mapping our column for each of the file's headers that the user has mapped
     */
    public static ComparisonFile read(
            Path found,
            String index,
            Market market,
            CellNotation notation,
            Map<String, String> mapping,
            ProgressListener progress) {
        TableFile file = new TableFile(found, String.valueOf(found.getFileName()), notation);
        HeaderSearch search = HeaderSearch.of(file);
        // A committee workbook has several columns that could pass for weights or values.
        if (mapping.isEmpty() && search.find(COMMITTEE_PRO_FORMA).isPresent()) {
            return read(found, index, market, notation, Map.of("Proposed", FundPositions.WEIGHT), progress);
        }
        Optional<TableSchema> levels =
                search.find(LEVELS.with(mapping, Map.of())).flatMap(header -> withLevel(header, mapping));
        ImportFormat holdings = new FundHoldingsFormat();
        TableSchema weights = holdings.schema();
        TableLayout layout =
                holdings.layout(new TableSchema("proforma", weights.columns(), weights.required(), mapping, Map.of()));
        // A history's workbook has its constituents too; a list of holdings may have a date and a close.
        Optional<TableHeader> header = search.find(layout)
                .filter(own -> levels.flatMap(search::find)
                        .filter(other -> !other.has("symbol")
                                && !other.line().equals(own.line())
                                && other.line().numeric() != null
                                && other.has("price_return"))
                        .isEmpty());
        header.ifPresent(own -> checkMapping(mapping, own, file));
        TableSchema changes = ChangeListReader.SCHEMA.with(mapping, Map.of());
        if (header.isPresent()) {
            ComparisonFile held = weights(
                    inNotationOf(holdings, file, header.get(), layout), layout, header.get(), index, market, progress);
            // An announcement may give its additions' weights. As holdings, it would delete everyone else.
            return !held.ownProForma() && ChangeListReader.hasOnlyChanges(file, changes)
                    ? held.withChangesOf(ChangeListReader.read(file, changes, index, progress))
                    : held;
        }
        Optional<TableHeader> list = search.find(changes);
        if (list.isPresent() && (levels.isEmpty() || ChangeListReader.hasOnlyChanges(file, changes))) {
            checkMapping(mapping, list.get(), file);
            return ChangeListReader.read(file, changes, index, progress);
        }
        TableSchema schema = levels.orElseThrow(
                () -> new ProblemException(
                        CHECK,
                        FileLocation.of(file.name()),
                        "It has neither weights nor levels. Its header has " + EnglishText.and(search.likeliestHeader())
                                + ". Name or map two columns as symbol and weight, as symbol and change, or as date and level."));
        search.find(schema).ifPresent(own -> checkMapping(mapping, own, file));
        ImportFormat nasdaq = new IndexLevelsFormat();
        return levels(
                search.find(nasdaq.schema())
                        .map(own -> inNotationOf(nasdaq, file, own, nasdaq.schema()))
                        .orElse(file),
                schema,
                progress);
    }

    /** A mistyped mapping would otherwise be ignored in silence. */
    private static void checkMapping(Map<String, String> mapping, TableHeader header, TableFile file) {
        List<String> theirs = header.line().nonEmptyCells();
        List<String> ours = List.of(
                "symbol",
                "name",
                FundPositions.WEIGHT,
                FundPositions.VALUE,
                FundPositions.CLASS,
                "index",
                "change",
                "date",
                LEVEL,
                "price_return",
                "total_return",
                "net_total_return");
        mapping.forEach((written, name) -> {
            boolean absent = theirs.stream()
                    .noneMatch(cell -> CellText.customColumnName(cell).equals(CellText.customColumnName(written)));
            if (absent || !(name.isEmpty() || ours.contains(name))) {
                throw new ProblemException(
                        CHECK,
                        FileLocation.of(file.name()),
                        absent
                                ? "It has no column " + written + ". " + SpellingSuggestions.didYouMean(written, theirs)
                                : "A comparison has no column " + name + ". "
                                        + SpellingSuggestions.didYouMean(name, ours));
            }
        });
    }

    /** The file in its vendor's notation, if it leaves its own open. */
    private static TableFile inNotationOf(ImportFormat vendor, TableFile file, TableHeader header, TableLayout layout) {
        ProblemCollector problems = new ProblemCollector();
        new TableReader(problems, ProgressListener.NONE)
                .read(
                        file,
                        layout,
                        row -> header.fields().forEach((column, field) -> {
                            if (field.kind() == KnownColumn.Kind.DATE) {
                                row.date(column);
                            } else if (field.kind().isNumber()) {
                                row.number(column);
                            }
                        }));
        return file.notation().equals(CellNotation.UNSTATED)
                        && problems.kept().stream()
                                .anyMatch(problem -> problem.check().equals("ambiguous"))
                ? file.withNotation(vendor.notation(header))
                : file;
    }

    /** If there is only one column besides the date, it is the level: downloads name it after the index. */
    private static Optional<TableSchema> withLevel(TableHeader header, Map<String, String> mapping) {
        if (header.has(LEVEL) || EnglishText.ids(Version.class).stream().anyMatch(header::has)) {
            return Optional.of(LEVELS.with(mapping, Map.of()));
        }
        List<String> others = header.fields().keySet().stream()
                .filter(name -> !name.equals("date"))
                .toList();
        if (others.size() != 1 || header.has("symbol")) {
            return Optional.empty();
        }
        Map<String, String> withOther = new HashMap<>(mapping);
        withOther.put(header.written(others.get(0)), LEVEL);
        return Optional.of(LEVELS.with(withOther, Map.of()));
    }

    private static ComparisonFile weights(
            TableFile file,
            TableLayout schema,
            TableHeader header,
            String index,
            Market market,
            ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        Set<String> indexes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        new TableReader(new ProblemCollector(), progress).read(file, schema, row -> indexes.add(row.text("index")));
        Predicate<TableRow> counts = row -> !row.text("change").matches("(?i)deleted?")
                && (indexes.size() < 2 || row.text("index").equalsIgnoreCase(index));

        FundPositions held = FundPositions.read(
                rows -> {
                    List<TableLine> titlesAndFooters = new ArrayList<>();
                    new TableReader(problems, progress)
                            .readWithNotes(
                                    file,
                                    schema,
                                    row -> {
                                        if (counts.test(row)) {

                                            rows.accept(row);
                                        }
                                    },
                                    titlesAndFooters::add);
                    return titlesAndFooters;
                },
                schema,
                header,
                names(market),
                file.name(),
                problems);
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
                Optional.empty(),
                (header.has("target_weight") && header.has("current_weight"))
                        || header.line().cells().containsAll(List.of("Now", "Proposed")),
                held.dates().stream().findFirst().or(() -> asOfDateOfExport(file)),
                notes,
                problems.list());
    }

    /** The as-of date in the summary of a review's export: a file beside its weights, or a sheet of its workbook. */
    private static Optional<LocalDate> asOfDateOfExport(TableFile weights) {
        Path path =
                weights.name().equals("proforma.csv") ? weights.path().resolveSibling("summary.csv") : weights.path();
        List<LocalDate> dates = new ArrayList<>();
        ProblemCollector ignored = new ProblemCollector();
        ignored.collectFrom(() -> new TableReader(ignored, ProgressListener.NONE)
                .read(new TableFile(path, String.valueOf(path.getFileName())), SUMMARY, row -> {
                    if (CellText.matchKey(row.text("item")).equals("asof")) {
                        DateParser.unambiguous(row.text("value")).ifPresent(dates::add);
                    }
                }));
        return dates.stream().findFirst();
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
        return new ComparisonFile(
                file.name(), Map.of(), levels, Optional.empty(), false, Optional.empty(), List.of(), problems.list());
    }
}
