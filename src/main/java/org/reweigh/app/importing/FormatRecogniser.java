package org.reweigh.app.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.FileNameDate;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.importing.SavedColumnMappings;
import org.reweigh.files.importing.formats.FundCountsFormat;
import org.reweigh.files.importing.formats.FundPositions;
import org.reweigh.files.importing.formats.ImportFormatRegistry;
import org.reweigh.files.importing.formats.PriceHistoryFormat;
import org.reweigh.files.table.header.HeaderSearch;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
import org.reweigh.files.workspace.prices.PriceFileLayout;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** Finds the {@link ImportFormat} that matches a file's header. */
final class FormatRecogniser {

    /** A format whose header the file has. */
    record Match(TableFile source, ImportOptions options, ImportFormat format, TableLayout layout, TableHeader header) {
        FileConversion start(CellNotation notation, WorkspaceWithoutPrices workspace, ProgressListener progress) {
            return new FileConversion(source.withNotation(notation), options, layout, header, workspace, progress);
        }

        /** Converts the file, in its vendor's notation where it leaves its own open. Throws with every error. */
        FileConversion convert(WorkspaceWithoutPrices workspace, boolean replaces, ProgressListener progress) {
            Function<CellNotation, FileConversion> attempt = notation -> {
                FileConversion file = start(notation, workspace, progress);
                file.replaces = replaces;
                format.convert(file);
                return file;
            };
            CellNotation stated = source.notation();
            FileConversion done = attempt.apply(stated);
            CellNotation usual = format.notation(header);
            if (!usual.equals(CellNotation.UNSTATED)
                    && done.problems.list().stream()
                            .anyMatch(problem -> problem.check().equals("ambiguous"))) {
                FileConversion again = attempt.apply(new CellNotation(
                        stated.dayFirst() == null ? usual.dayFirst() : stated.dayFirst(),
                        stated.decimalComma() == null ? usual.decimalComma() : stated.decimalComma()));
                // If the vendor's notation doesn't fit, a spreadsheet has re-saved the file, and the ambiguity is
                // reported.
                if (again.problems.list().stream().noneMatch(Problem::isError)) {
                    again.notes.add(
                            "Where the file leaves it open, it is read as its vendor writes: month first, with a decimal point.");
                    done = again;
                }
            }
            done.problems.throwIfErrors();
            if (done.tables.isEmpty() && done.screener == null && done.holdings == null) {
                throw new ProblemException(
                        "import", FileLocation.of(source.name()), "It has a header, but no rows to import.");
            }
            done.noteOtherSheets();
            return done;
        }
    }

    private final WorkspaceWithoutPrices workspace;
    private final List<SavedColumnMappings.Saved> saved;

    FormatRecogniser(Path folder, WorkspaceWithoutPrices workspace) {
        this.workspace = workspace;
        this.saved = SavedColumnMappings.read(folder);
    }

    private TableFile source(Path file, ImportOptions options) {
        TableFile source = new TableFile(file, String.valueOf(file.getFileName()), options.notation());
        if (!Files.isRegularFile(file)) {
            throw new ProblemException(
                    "unreadable",
                    FileLocation.of(file.toString()),
                    Files.exists(file) ? "It is no file. Name the files to import." : "There is no such file.");
        }
        return options.notation().equals(CellNotation.UNSTATED)
                ? workspace.settings().formats().applyTo(source)
                : source;
    }

    Optional<Match> match(Path file, ImportOptions options) {
        TableFile source = source(file, options);
        for (ImportFormat format : ImportFormatRegistry.ALL) {
            Optional<TableHeader> whole = format.recogniseWhole(source);
            if (whole.isPresent()) {
                return Optional.of(new Match(source, options, format, format.schema(), whole.get()));
            }
        }
        HeaderSearch search = HeaderSearch.of(source);
        for (SavedColumnMappings.Saved each :
                options.mapping().isEmpty() ? saved : List.<SavedColumnMappings.Saved>of()) {
            ImportOptions mapped = new ImportOptions(
                    options.table().isEmpty() ? each.table() : options.table(),
                    options.symbol(),
                    options.asOf(),
                    options.index(),
                    each.mapping(),
                    options.constants(),
                    options.notation());
            Optional<Match> match = match(source, search, mapped)
                    .filter(found -> found.header().line().nonEmptyCells().equals(each.header()));
            if (match.isPresent()) {
                return match;
            }
        }
        return match(source, search, options);
    }

    private static Optional<Match> match(TableFile source, HeaderSearch search, ImportOptions options) {
        for (ImportFormat format : ImportFormatRegistry.ALL) {
            boolean named = format.tables().contains(options.table());
            if (named || options.table().isEmpty()) {
                TableLayout layout = format.layout(format.schema().with(options.mapping(), options.constants()));
                Optional<TableHeader> header =
                        search.find(layout).filter(found -> format.canRead(found) && (named || format.matches(found)));
                if (header.isPresent()) {
                    return Optional.of(new Match(source, options, format, layout, header.get()));
                }
            }
        }
        return options.table().isEmpty() || options.table().equals("prices")
                ? oneDayOfPrices(source, search, options)
                : Optional.empty();
    }

    /** Closes without a date column are of the date given, or of the one in the file's name. */
    private static Optional<Match> oneDayOfPrices(TableFile source, HeaderSearch search, ImportOptions given) {
        return Optional.ofNullable(given.asOf())
                .or(() -> FileNameDate.of(source.name()))
                .flatMap(date -> {
                    ImportOptions options = new ImportOptions(
                            given.table(),
                            given.symbol(),
                            date,
                            given.index(),
                            given.mapping(),
                            given.constants(),
                            given.notation());
                    ImportFormat format = new PriceHistoryFormat();
                    TableLayout layout = format.schema()
                            .with(
                                    options.mapping(),
                                    options.set("date", date.toString()).constants());
                    return search.find(layout).map(header -> new Match(source, options, format, layout, header));
                });
    }

    boolean hasSaved(SavedColumnMappings.Saved mapping) {
        return saved.contains(mapping);
    }

    RecognisedFile describe(Path file, ImportOptions options) {
        return match(file, options).map(match -> describe(file, match)).orElseGet(() -> unknown(file, options));
    }

    private RecognisedFile describe(Path file, Match match) {
        TableHeader header = match.header();
        List<String> choices = names(match.format().schema());
        String table = match.format().tables().get(0);
        Map<Integer, String> ours = new HashMap<>();
        header.fields()
                .forEach((name, field) -> ours.put(
                        field.index(),
                        (table.equals("universe") && choices.contains("name"))
                                        || choices.contains(name)
                                        || name.matches("(close|volume|dividends|stock_splits) of .*|"
                                                + PriceFileLayout.RESTATED)
                                ? name
                                : ""));
        List<RecognisedFile.ColumnMatch> columns = IntStream.range(
                        0, header.line().cells().size())
                .filter(at -> !header.line().cell(at).isEmpty())
                .mapToObj(at -> new RecognisedFile.ColumnMatch(header.line().cell(at), ours.getOrDefault(at, "")))
                .toList();
        List<ImportQuestion> needs =
                new ArrayList<>(slips(match.options(), header.line().nonEmptyCells(), choices, table));
        needs.addAll(match.format().questions(match.start(CellNotation.UNSTATED, workspace, ProgressListener.NONE)));
        return new RecognisedFile(
                file, match.options(), match.format().description(header), columns, choices, List.copyOf(needs));
    }

    private RecognisedFile unknown(Path file, ImportOptions options) {
        HeaderSearch search = HeaderSearch.of(source(file, options));
        List<String> header = search.likeliestHeader();
        if (header.isEmpty()) {
            throw new ProblemException(List.of(search.explain(WorkspaceSchemas.PRICES)));
        }
        Optional<TableSchema> schema = Stream.of(
                        WorkspaceSchemas.PRICES,
                        WorkspaceSchemas.UNIVERSE,
                        WorkspaceSchemas.ACTIONS,
                        WorkspaceSchemas.CONSTITUENTS.requiring("symbol"),
                        FundCountsFormat.SCHEMA.requiring("symbol", FundPositions.SHARES))
                .filter(each -> each.table().equals(options.table()))
                .findFirst();
        List<String> choices = schema.map(FormatRecogniser::names).orElse(List.of());
        List<ImportQuestion> needs =
                new ArrayList<>(schema.isEmpty() ? List.of() : slips(options, header, choices, options.table()));
        String has = "Its header has " + EnglishText.andMore(header, 60) + ".";
        TableLine line = new TableLine(1, header, null);
        needs.add(schema.map(each -> new ImportQuestion(
                        ImportQuestion.Kind.MAPPING,
                        "No column is known to be its "
                                + EnglishText.and(each.with(options.mapping(), options.constants())
                                        .missingColumns(line))
                                + ". " + has))
                .orElse(new ImportQuestion(
                        ImportQuestion.Kind.TABLE,
                        "It isn't in a layout that Reweigh knows. " + has + " Say which table it holds: "
                                + EnglishText.or(ImportOptions.TABLES) + "."
                                + (header.stream().anyMatch("level"::equalsIgnoreCase)
                                        ? " Published levels need no import: compare the history with the file."
                                        : ""))));
        Map<String, String> ours = new HashMap<>();
        schema.ifPresent(each -> each.with(options.mapping(), Map.of())
                .positions(line)
                .forEach((name, at) -> ours.put(header.get(at), name)));
        return new RecognisedFile(
                file,
                options,
                "",
                header.stream()
                        .map(cell -> new RecognisedFile.ColumnMatch(cell, ours.getOrDefault(cell, "")))
                        .toList(),
                choices,
                List.copyOf(needs));
    }

    private static List<String> names(TableSchema schema) {
        return schema.columns().stream().map(KnownColumn::name).toList();
    }

    /** Finds mistyped column names in a mapping or a constant, which would otherwise be ignored silently. */
    private static List<ImportQuestion> slips(
            ImportOptions options, List<String> header, List<String> choices, String table) {
        Stream<String> theirs = options.mapping().keySet().stream()
                .filter(name -> header.stream()
                        .noneMatch(cell -> CellText.customColumnName(cell).equals(CellText.customColumnName(name))))
                .map(name -> "It has no column " + name + ". "
                        + SpellingSuggestions.didYouMean(name, header.subList(0, Math.min(header.size(), 50))));
        Stream<String> ours = Stream.concat(options.mapping().values().stream(), options.constants().keySet().stream())
                .filter(name -> !name.isEmpty()
                        && !choices.contains(name)
                        && (!table.equals("universe")
                                || SpellingSuggestions.nearest(name, choices).isPresent()))
                .map(name -> "The " + table + " table has no column " + name + ". "
                        + SpellingSuggestions.didYouMean(name, choices));
        return Stream.concat(theirs, ours)
                .map(reason -> new ImportQuestion(ImportQuestion.Kind.MAPPING, reason))
                .toList();
    }
}
