package org.reweigh.files.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.HeaderSearch;
import org.reweigh.files.table.Layout;
import org.reweigh.files.table.Line;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.Schema;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.workspace.Contents;
import org.reweigh.files.workspace.Schemas;

/** Tells from a file's header which recipe reads it. */
final class Recogniser {
    /** Vendors' layouts first, since each would also pass for a table of our own. */
    private static final List<Recipe> RECIPES = Stream.of(
                    List.of(new Screener(), new SymbolDirectory(), new IndexLevels()),
                    Holdings.ALL,
                    List.of(OwnTable.ACTIONS, new PriceHistories(), OwnTable.CONSTITUENTS, OwnTable.UNIVERSE))
            .<Recipe>flatMap(List::stream)
            .toList();

    /** A recipe whose header the file has. */
    record Match(TableFile source, ImportOptions options, Recipe recipe, Layout layout, Header header) {
        Conversion start(Notation notation, Contents workspace, Progress progress) {
            return new Conversion(
                    new TableFile(source.path(), source.name(), notation),
                    options,
                    layout,
                    header,
                    workspace,
                    progress);
        }
    }

    private final Contents workspace;
    private final List<SavedMappings.Saved> saved;

    Recogniser(Path folder, Contents workspace) {
        this.workspace = workspace;
        this.saved = SavedMappings.read(folder);
    }

    private TableFile source(Path file, ImportOptions options) {
        TableFile source = new TableFile(file, String.valueOf(file.getFileName()), options.notation());
        if (!Files.isRegularFile(file)) {
            throw new Refusal(
                    "unreadable",
                    Location.of(file.toString()),
                    Files.exists(file) ? "It is no file. Name the files to import." : "There is no such file.");
        }
        return options.notation().equals(Notation.UNSTATED)
                ? workspace.settings().formats().applyTo(source)
                : source;
    }

    Optional<Match> match(Path file, ImportOptions options) {
        TableFile source = source(file, options);
        HeaderSearch search = HeaderSearch.in(source);
        for (SavedMappings.Saved each : options.mapping().isEmpty() ? saved : List.<SavedMappings.Saved>of()) {
            ImportOptions mapped = new ImportOptions(
                    options.table().isEmpty() ? each.table() : options.table(),
                    options.symbol(),
                    options.asOf(),
                    options.index(),
                    each.mapping(),
                    options.constants(),
                    options.notation());
            Optional<Match> match = match(source, search, mapped)
                    .filter(found -> found.header().line().filled().equals(each.header()));
            if (match.isPresent()) {
                return match;
            }
        }
        return match(source, search, options);
    }

    private static Optional<Match> match(TableFile source, HeaderSearch search, ImportOptions options) {
        for (Recipe recipe : RECIPES) {
            boolean named = recipe.tables().contains(options.table());
            if (!named && !options.table().isEmpty()) {
                continue;
            }
            Layout layout = recipe.layout(recipe.schema().with(options.mapping(), options.constants()));
            Optional<Header> header = search.find(layout);
            if (header.isEmpty() && named && recipe instanceof PriceHistories && options.asOf() != null) {
                layout = recipe.schema()
                        .with(
                                options.mapping(),
                                options.set("date", options.asOf().toString()).constants());
                header = search.find(layout);
            }
            if (header.isPresent() && (named || recipe.claims(header.get()))) {
                return Optional.of(new Match(source, options, recipe, layout, header.get()));
            }
        }
        return Optional.empty();
    }

    Recognition describe(Path file, ImportOptions options) {
        return match(file, options).map(match -> describe(file, match)).orElseGet(() -> unknown(file, options));
    }

    private Recognition describe(Path file, Match match) {
        Header header = match.header();
        List<String> choices = names(match.recipe().schema());
        String table = match.recipe().tables().get(0);
        Map<Integer, String> ours = new HashMap<>();
        header.fields()
                .forEach((name, field) -> ours.put(
                        field.index(),
                        table.equals("universe") || choices.contains(name) || name.matches("(close|volume) of .*")
                                ? name
                                : ""));
        List<Recognition.Match> columns = IntStream.range(
                        0, header.line().cells().size())
                .filter(at -> !header.line().cell(at).isEmpty())
                .mapToObj(at -> new Recognition.Match(header.line().cell(at), ours.getOrDefault(at, "")))
                .toList();
        List<Recognition.Need> needs =
                new ArrayList<>(slips(match.options(), header.line().filled(), choices, table));
        needs.addAll(match.recipe().needs(match.start(Notation.UNSTATED, workspace, Progress.NONE)));
        return new Recognition(
                file, match.options(), match.recipe().kind(header), columns, choices, List.copyOf(needs));
    }

    private Recognition unknown(Path file, ImportOptions options) {
        HeaderSearch search = HeaderSearch.in(source(file, options));
        List<String> header = search.likeliestHeader();
        if (header.isEmpty()) {
            throw new Refusal(List.of(search.explain(Schemas.PRICES)));
        }
        Optional<Schema> schema = Stream.of(
                        Schemas.PRICES, Schemas.UNIVERSE, Schemas.ACTIONS, Schemas.CONSTITUENTS.needing("symbol"))
                .filter(each -> each.table().equals(options.table()))
                .findFirst();
        List<String> choices = schema.map(Recogniser::names).orElse(List.of());
        List<Recognition.Need> needs =
                new ArrayList<>(schema.isEmpty() ? List.of() : slips(options, header, choices, options.table()));
        String has = "Its header has " + Words.some(header, 12) + ".";
        Line line = new Line(1, header, null);
        needs.add(schema.map(each -> new Recognition.Need(
                        Recognition.Need.Kind.MAPPING,
                        "No column is known to be its "
                                + Words.and(each.with(options.mapping(), options.constants())
                                        .lacks(line)) + ". " + has))
                .orElse(new Recognition.Need(
                        Recognition.Need.Kind.TABLE,
                        "It isn't in a layout that Reweigh knows. " + has + " Say which table it holds: "
                                + Words.or(ImportOptions.TABLES) + ".")));
        Map<String, String> ours = new HashMap<>();
        schema.ifPresent(each -> each.with(options.mapping(), Map.of())
                .places(line)
                .forEach((name, at) -> ours.put(header.get(at), name)));
        return new Recognition(
                file,
                options,
                "",
                header.stream()
                        .map(cell -> new Recognition.Match(cell, ours.getOrDefault(cell, "")))
                        .toList(),
                choices,
                List.copyOf(needs));
    }

    private static List<String> names(Schema schema) {
        return schema.columns().stream().map(Column::name).toList();
    }

    /** A mistyped name in a mapping or a set value would otherwise do nothing, in silence. */
    private static List<Recognition.Need> slips(
            ImportOptions options, List<String> header, List<String> choices, String table) {
        Stream<String> theirs = options.mapping().keySet().stream()
                .filter(name ->
                        header.stream().noneMatch(cell -> Schema.ownName(cell).equals(Schema.ownName(name))))
                .map(name -> "It has no column " + name + ". "
                        + Words.remedy(name, header.subList(0, Math.min(header.size(), 50))));
        Stream<String> ours = Stream.concat(options.mapping().values().stream(), options.constants().keySet().stream())
                .filter(name -> !name.isEmpty()
                        && !choices.contains(name)
                        && (!table.equals("universe")
                                || Words.nearest(name, choices).isPresent()))
                .map(name -> "The " + table + " table has no column " + name + ". " + Words.remedy(name, choices));
        return Stream.concat(theirs, ours)
                .map(reason -> new Recognition.Need(Recognition.Need.Kind.MAPPING, reason))
                .toList();
    }
}
