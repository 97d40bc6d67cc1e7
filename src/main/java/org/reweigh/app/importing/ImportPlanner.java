package org.reweigh.app.importing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.SavedColumnMappings;
import org.reweigh.files.importing.ShortContentHash;
import org.reweigh.files.importing.formats.PriceHistoryFormat;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;

/** Recognises and converts files for one workspace, and plans the clean files to add. */
final class ImportPlanner {
    private static final int LONGEST_STEM = 40;

    private final Path folder;
    private final WorkspaceWithoutPrices contents;
    private final FormatRecogniser recogniser;

    /** Throws if the folder isn't a workspace. Errors in its tables don't prevent an import. */
    ImportPlanner(Path folder, ProgressListener progress) {
        this.folder = folder;
        this.contents = WorkspaceWithoutPrices.read(folder, progress);
        this.recogniser = new FormatRecogniser(folder, contents);
    }

    RecognisedFile recognise(Path file, ImportOptions options) {
        return recogniser.describe(file, options);
    }

    /** Converts files that are {@linkplain RecognisedFile#isReady ready}. Throws with every error in any of them. */
    ImportPlan plan(List<RecognisedFile> recognised, ProgressListener progress) {
        WorkspaceWithoutPrices growing = new WorkspaceWithoutPrices(
                contents.settings(),
                contents.calendar(),
                new ArrayList<>(contents.universe()),
                new ArrayList<>(contents.actions()));
        ProblemCollector problems = new ProblemCollector();
        List<ImportPlan.Part> parts = new ArrayList<>();
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        Map<String, AtomicFiles.Content> mappings = new LinkedHashMap<>();
        for (RecognisedFile each : recognised) {
            problems.collectFrom(() -> {
                FormatRecogniser.Match match = recogniser
                        .match(each.file(), each.options())
                        .orElseThrow(() -> new ProblemException(
                                "import",
                                FileLocation.of(each.file().toString()),
                                "It has changed since it was recognised. Import it again."));
                FileConversion done = convert(match, growing, progress);
                List<ImportPlan.Output> outputs = outputs(match, done, files.keySet());
                outputs.stream()
                        .filter(ImportPlan.Output::isNew)
                        .forEach(output ->
                                files.put(output.name(), requireNonNull(done.tables.get(output.table()))::writeTo));
                growing.universe().addAll(done.universe);
                growing.actions().addAll(done.actions);
                parts.add(new ImportPlan.Part(each, outputs, List.copyOf(done.notes), done.problems.list()));
                if (!match.options().mapping().isEmpty()) {
                    SavedColumnMappings.Saved saved = new SavedColumnMappings.Saved(
                            match.options().table(),
                            match.header().line().nonEmptyCells(),
                            match.options().mapping());
                    mappings.put(saved.file(), saved.content());
                }
            });
        }
        problems.throwIfErrors();
        if (!files.isEmpty()) {
            ImportDryRun.run(folder, files, progress);
        }
        return new ImportPlan(folder, parts, files, mappings);
    }

    private static FileConversion convert(
            FormatRecogniser.Match match, WorkspaceWithoutPrices workspace, ProgressListener progress) {
        CellNotation stated = match.source().notation();
        FileConversion done = match.start(stated, workspace, progress);
        match.format().convert(done);
        CellNotation usual = match.format().notation(match.header());
        if (!usual.equals(CellNotation.UNSTATED)
                && done.problems.list().stream()
                        .anyMatch(problem -> problem.check().equals("ambiguous"))) {
            FileConversion again = match.start(
                    new CellNotation(
                            stated.dayFirst() == null ? usual.dayFirst() : stated.dayFirst(),
                            stated.decimalComma() == null ? usual.decimalComma() : stated.decimalComma()),
                    workspace,
                    progress);
            match.format().convert(again);
            // If the vendor's notation doesn't fit, a spreadsheet has re-saved the file, and the ambiguity is reported.
            if (again.problems.list().stream().noneMatch(Problem::isError)) {
                again.notes.add(
                        "Where the file leaves it open, it is read as its vendor writes: month first, with a decimal point.");
                done = again;
            }
        }
        done.problems.throwIfErrors();
        if (done.tables.isEmpty()) {
            throw new ProblemException(
                    "import", FileLocation.of(match.source().name()), "It has a header, but no rows to import.");
        }
        return done;
    }

    /** Output names include a hash of the source, so that the same file is recognised again under any name. */
    private List<ImportPlan.Output> outputs(FormatRecogniser.Match match, FileConversion done, Set<String> planned) {
        ImportOptions options = match.options();
        boolean own = done.header.has("close") && !done.header.has("symbol");
        String symbol = own ? PriceHistoryFormat.symbolOf(done).orElse("") : "";
        String index = done.tables.containsKey("constituents")
                ? done.index().map(IndexDefinition::id).orElse("")
                : "";
        String ending = "_"
                + ShortContentHash.of(
                        match.source(),
                        Arrays.asList(
                                        symbol,
                                        index,
                                        options.asOf(),
                                        options.mapping(),
                                        options.constants(),
                                        match.source().notation().dayFirst(),
                                        match.source().notation().decimalComma())
                                .toString())
                + ".csv";
        String stem = match.source().stem().replaceAll("[^A-Za-z0-9]+", "-");
        List<ImportPlan.Output> outputs = new ArrayList<>();
        done.tables.forEach((table, rows) -> {
            Optional<String> earlier = Stream.concat(
                            TableFile.find(folder, table, new ProblemCollector()).stream()
                                    .map(TableFile::name),
                            planned.stream().filter(name -> name.startsWith(table + "/")))
                    .filter(name -> name.endsWith(ending))
                    .findFirst();
            outputs.add(new ImportPlan.Output(
                    earlier.orElse(
                            table + "/import_" + stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + ending),
                    table,
                    rows.columns(),
                    rows.size(),
                    rows.firstRows(),
                    earlier.isEmpty()));
        });
        return List.copyOf(outputs);
    }
}
