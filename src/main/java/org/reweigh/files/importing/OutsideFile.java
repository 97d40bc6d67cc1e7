package org.reweigh.files.importing;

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
import org.reweigh.core.analysis.LevelComparison.Version;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.HeaderSearch;
import org.reweigh.files.table.Line;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Schema;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/**
 * Someone else's weights or levels, or an earlier export's, read to compare with. It has one or the other.
 *
 * @param weights by symbol, summing to 1
 * @param levels by the version that the file's columns name; a column that names none stands for any
 * @param date that of the weights, if the file states it
 */
public record OutsideFile(
        Path path,
        Map<String, Double> weights,
        Map<Version, SortedMap<LocalDate, Double>> levels,
        Optional<LocalDate> date,
        List<String> notes,
        List<Problem> warnings) {
    private static final String CHECK = "compare";
    private static final String LEVEL = "level";
    private static final Column DATE = Column.date("date", "trade date", "observation date");

    private static final Schema WEIGHTS = Schema.of(
            "proforma",
            List.of("symbol", Positions.WEIGHT),
            Column.text("symbol", "ticker", "holding ticker", "security symbol"),
            Column.text("name", "company name", "security name"),
            Column.fraction(Positions.WEIGHT, "pro-forma weight", "index weight", "weighting", "percentage of fund"),
            Column.number(Positions.VALUE, "index market value"),
            Column.text("index"),
            Column.text("change"),
            DATE);

    private static final Schema LEVELS = Schema.of(
            "levels",
            List.of("date"),
            DATE,
            Column.text("symbol", "ticker"),
            Column.number(LEVEL, "index value", "index level", "close", "close/last", "value"),
            Column.number("price_return"),
            Column.number("total_return"),
            Column.number("net_total_return"));

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /**
     * Reads a file, or the folder of an export.
     *
     * @param index whose rows count, where a file has several indexes'
     */
    public static OutsideFile read(Path path, String index, Market market, Notation notation, Progress progress) {
        Path found = Stream.of(path, path.resolve("proforma.csv"), path.resolve("levels.csv"))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "unreadable",
                        Location.of(path.toString()),
                        (Files.isDirectory(path)
                                        ? "This folder has no proforma.csv or levels.csv."
                                        : "There is no such file.")
                                + " Name a file of weights or levels."));
        TableFile file = new TableFile(found, String.valueOf(found.getFileName()), notation);
        HeaderSearch search = HeaderSearch.in(file);
        for (Recipe vendor : Holdings.ALL) {
            Optional<Header> header = search.find(vendor.schema());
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
        Optional<Schema> levels = search.find(LEVELS).flatMap(OutsideFile::withLevel);
        // A history's workbook has its constituents too; a list of holdings may have a date and a close.
        if (levels.flatMap(search::find).filter(header -> !header.has("symbol")).isEmpty()) {
            for (Schema schema : List.of(WEIGHTS, WEIGHTS.needing("symbol", Positions.VALUE))) {
                Optional<Header> header = search.find(schema);
                if (header.isPresent()) {
                    return weights(file, schema, header.get(), index, market, progress);
                }
            }
        }
        Schema schema = levels.orElseThrow(() -> new Refusal(
                CHECK,
                Location.of(file.name()),
                "It has neither weights nor levels. Its header has " + Words.some(search.likeliestHeader(), 8)
                        + ". Name two columns symbol and weight, or date and level."));
        Recipe nasdaq = new IndexLevels();
        return levels(
                search.find(nasdaq.schema())
                        .map(header -> inNotationOf(nasdaq, file, header))
                        .orElse(file),
                schema,
                progress);
    }

    private static TableFile inNotationOf(Recipe vendor, TableFile file, Header header) {
        return file.notation().equals(Notation.UNSTATED)
                ? new TableFile(file.path(), file.name(), vendor.notation(header))
                : file;
    }

    /** The one column beside a date is the level, whatever its name: a download calls it after the index. */
    private static Optional<Schema> withLevel(Header header) {
        if (header.has(LEVEL) || Words.ids(Version.class).stream().anyMatch(header::has)) {
            return Optional.of(LEVELS);
        }
        List<String> others = header.fields().keySet().stream()
                .filter(name -> !name.equals("date"))
                .toList();
        return others.size() == 1 && !header.has("symbol")
                ? Optional.of(LEVELS.with(Map.of(header.written(others.get(0)), LEVEL), Map.of()))
                : Optional.empty();
    }

    private static OutsideFile weights(
            TableFile file, Schema schema, Header header, String index, Market market, Progress progress) {
        Problems problems = new Problems();
        Set<String> indexes = new TreeSet<>();
        new TableReader(new Problems(), progress).read(file, schema, row -> indexes.add(row.text("index")));
        Predicate<Row> counts = row -> !row.text("change").equalsIgnoreCase("delete")
                && (indexes.size() < 2 || row.text("index").equalsIgnoreCase(index));
        Set<LocalDate> rowDates = new TreeSet<>();
        Positions held = Positions.read(
                rows -> {
                    List<Line> margins = new ArrayList<>();
                    new TableReader(problems, progress)
                            .read(
                                    file,
                                    schema,
                                    row -> {
                                        if (counts.test(row)) {
                                            row.date("date").ifPresent(rowDates::add);
                                            rows.accept(row);
                                        }
                                    },
                                    margins::add);
                    return margins;
                },
                header,
                names(market),
                message -> problems.add(Problem.warning(CHECK, Location.of(file.name()), message)));
        if (rowDates.size() > 1) {
            problems.error(
                    CHECK,
                    Location.of(file.name()),
                    "It has the weights of " + rowDates.size() + " days. Keep one day's rows.");
        }
        problems.refuseOnError();
        if (held.weights().isEmpty()) {
            throw new Refusal(
                    CHECK,
                    Location.of(file.name()),
                    "It has no stock with a weight above 0" + (indexes.size() < 2 ? "" : " in the index " + index)
                            + ". Check that it is the right file.");
        }
        List<String> notes = new ArrayList<>(held.notes());
        if (held.stated().isEmpty() && held.byValue()) {
            notes.add("The file rounds some weights to 0, so its market values give the weights.");
        }
        return new OutsideFile(
                file.path(),
                held.stated().isEmpty() ? held.weights() : held.stated(),
                Map.of(),
                held.dates().stream().findFirst(),
                notes,
                problems.list());
    }

    private static Map<String, Set<String>> names(Market market) {
        Map<String, Set<String>> names = new HashMap<>();
        for (Security security : market.securities()) {
            List<String> own = security.rows().stream()
                    .map(row -> row.cells().get("name"))
                    .filter(Objects::nonNull)
                    .toList();
            security.symbols()
                    .forEach(symbol -> names.computeIfAbsent(symbol, key -> new HashSet<>())
                            .addAll(own));
        }
        return names;
    }

    private static OutsideFile levels(TableFile file, Schema schema, Progress progress) {
        Problems problems = new Problems();
        Map<Version, SortedMap<LocalDate, Double>> levels = new EnumMap<>(Version.class);
        new TableReader(problems, progress).read(file, schema, row -> {
            boolean named = Words.ids(Version.class).stream().anyMatch(row.header()::has);
            for (Version version : Version.values()) {
                String column = named ? Words.id(version) : LEVEL;
                if (row.header().has(column) && row.isSound()) {
                    IndexLevels.add(row, column, levels.computeIfAbsent(version, key -> new TreeMap<>()));
                }
            }
        });
        problems.refuseOnError();
        if (levels.values().stream().allMatch(Map::isEmpty)) {
            throw new Refusal(
                    CHECK, Location.of(file.name()), "It has no level above 0. Check that it is the right file.");
        }
        return new OutsideFile(file.path(), Map.of(), levels, Optional.empty(), List.of(), problems.list());
    }
}
