package org.reweigh.files.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.workspace.Contents;

/** Brings files into one workspace. */
public final class Importer {
    private static final int LONGEST_STEM = 40;

    private final Path folder;
    private final Contents contents;
    private final Recogniser recogniser;

    /** Refuses a folder that is no workspace. Faults in its tables don't stand in the way. */
    public Importer(Path folder, Progress progress) {
        this.folder = folder;
        this.contents = Contents.read(folder, progress);
        this.recogniser = new Recogniser(folder, contents);
    }

    public Recognition recognise(Path file, ImportOptions options) {
        return recogniser.describe(file, options);
    }

    /** Takes files that are {@linkplain Recognition#isReady ready}, and refuses with every fault of every one. */
    public ImportPlan plan(List<Recognition> recognised, Progress progress) {
        Contents growing = new Contents(
                contents.settings(),
                contents.calendar(),
                new ArrayList<>(contents.universe()),
                new ArrayList<>(contents.actions()));
        Problems problems = new Problems();
        List<ImportPlan.Part> parts = new ArrayList<>();
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        Map<String, AtomicFiles.Content> mappings = new LinkedHashMap<>();
        for (Recognition each : recognised) {
            problems.attempt(() -> {
                Recogniser.Match match = recogniser
                        .match(each.file(), each.options())
                        .orElseThrow(() -> new Refusal(
                                "import",
                                Location.of(each.file().toString()),
                                "It has changed since it was recognised. Import it again."));
                Conversion done = convert(match, growing, progress);
                List<ImportPlan.Output> outputs = outputs(match, done, files.keySet());
                outputs.stream()
                        .filter(ImportPlan.Output::isNew)
                        .forEach(output -> files.put(output.name(), output.rows()::writeTo));
                growing.universe().addAll(done.universe);
                growing.actions().addAll(done.actions);
                parts.add(new ImportPlan.Part(each, outputs, List.copyOf(done.notes), done.problems.list()));
                if (!match.options().mapping().isEmpty()) {
                    SavedMappings.Saved saved = new SavedMappings.Saved(
                            match.options().table(),
                            match.header().line().filled(),
                            match.options().mapping());
                    mappings.put(saved.file(), saved.content());
                }
            });
        }
        problems.refuseOnError();
        if (!files.isEmpty()) {
            Trial.run(folder, files, progress);
        }
        return new ImportPlan(folder, parts, files, mappings);
    }

    private static Conversion convert(Recogniser.Match match, Contents workspace, Progress progress) {
        Notation stated = match.source().notation();
        Conversion done = match.start(stated, workspace, progress);
        match.recipe().convert(done);
        Notation usual = match.recipe().notation(match.header());
        if (!usual.equals(Notation.UNSTATED)
                && done.problems.list().stream()
                        .anyMatch(problem -> problem.check().equals("ambiguous"))) {
            Conversion again = match.start(
                    new Notation(
                            stated.dayFirst() == null ? usual.dayFirst() : stated.dayFirst(),
                            stated.decimalComma() == null ? usual.decimalComma() : stated.decimalComma()),
                    workspace,
                    progress);
            match.recipe().convert(again);
            // If the vendor's notation doesn't fit, a spreadsheet has saved the file anew, and the doubt stands.
            if (again.problems.list().stream().noneMatch(Problem::isError)) {
                again.notes.add(
                        "Where the file leaves it open, it is read as its vendor writes: month first, with a decimal point.");
                done = again;
            }
        }
        done.problems.refuseOnError();
        if (done.tables.isEmpty()) {
            throw new Refusal("import", Location.of(match.source().name()), "It has a header, but no rows to import.");
        }
        return done;
    }

    /** A file is named by the fingerprint of its source, so that the same source is known again under any name. */
    private List<ImportPlan.Output> outputs(Recogniser.Match match, Conversion done, Set<String> planned) {
        ImportOptions options = match.options();
        boolean own = done.header.has("close") && !done.header.has("symbol");
        String symbol = own ? PriceHistories.symbolOf(done).orElse("") : "";
        String index = done.tables.containsKey("constituents")
                ? done.index().map(IndexDefinition::id).orElse("")
                : "";
        String ending = "_"
                + Fingerprint.of(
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
                            TableFile.find(folder, table, new Problems()).stream()
                                    .map(TableFile::name),
                            planned.stream().filter(name -> name.startsWith(table + "/")))
                    .filter(name -> name.endsWith(ending))
                    .findFirst();
            outputs.add(new ImportPlan.Output(
                    earlier.orElse(
                            table + "/import_" + stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + ending),
                    rows,
                    earlier.isEmpty()));
        });
        return List.copyOf(outputs);
    }
}
