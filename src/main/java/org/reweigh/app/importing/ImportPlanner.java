package org.reweigh.app.importing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.trial.WorkspaceTrial;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.SavedColumnMappings;
import org.reweigh.files.importing.ShortContentHash;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;

/** Converts recognised files for one workspace, and plans the clean files to add. Make one for each plan. */
final class ImportPlanner {
    private static final int LONGEST_STEM = 40;

    private final Path folder;
    private final FormatRecogniser recogniser;
    private final WorkspaceWithoutPrices workspace;
    private final ImportedFileChanges changes;
    private final Set<String> existing;
    private final ProgressListener progress;

    /** The rank of the new files: 0, or above all others if they replace. */
    private final int rank;

    ImportPlanner(Path folder, FormatRecogniser recogniser, boolean replace, ProgressListener progress) {
        this.folder = folder;
        this.recogniser = recogniser;
        this.progress = progress;
        workspace = new WorkspaceWithoutPrices(folder, progress);
        changes = new ImportedFileChanges(folder);
        existing = new TreeSet<>();
        Stream.concat(ImportOptions.TABLES.stream(), Stream.of("published"))
                .forEach(table -> TableFile.find(folder, table, new ProblemCollector())
                        .forEach(file -> existing.add(file.name())));
        rank = replace
                ? Math.max(
                                0,
                                existing.stream()
                                        .mapToInt(FilePrecedence::rank)
                                        .max()
                                        .orElse(0))
                        + 1
                : 0;
    }

    /** Converts files that are {@linkplain RecognisedFile#isReady ready}. Throws with every error in any of them. */
    ImportPlan plan(List<RecognisedFile> recognised, boolean measure) {
        ProblemCollector problems = new ProblemCollector();
        List<RecognisedMatch> matches = new ArrayList<>();
        for (RecognisedFile each : recognised) {
            problems.collectFrom(() -> matches.add(new RecognisedMatch(
                    each,
                    recogniser
                            .match(each.file(), each.options())
                            .orElseThrow(() -> new ProblemException(
                                    "import",
                                    FileLocation.of(each.file().toString()),
                                    "It has changed since it was recognised. Import it again.")))));
        }
        List<ImportPlan.Part> parts = new ArrayList<>();
        for (List<RecognisedMatch> days : matches.stream()
                .filter(RecognisedMatch::isScreenerDay)
                .collect(Collectors.groupingBy(ScreenerImport::exchangeOf, TreeMap::new, Collectors.toList()))
                .values()) {
            problems.collectFrom(() -> parts.add(withMapping(
                    new ScreenerImport(folder, workspace, days, rank, progress).plan(changes),
                    days.get(0).match())));
        }
        matches.stream()
                .filter(each -> !each.isScreenerDay() && !each.file().setsCounts())
                .sorted(Comparator.comparingInt(each -> each.match().format().stage()))
                .forEach(each -> problems.collectFrom(() -> parts.add(withMapping(convert(each), each.match()))));
        problems.throwIfErrors();
        List<RecognisedMatch> funds =
                matches.stream().filter(each -> each.file().setsCounts()).toList();
        if (funds.size() > 1) {
            throw new ProblemException(
                    "import",
                    FileLocation.NOWHERE,
                    "Share counts come from one day's holdings at a time. Choose one of "
                            + EnglishText.andMore(
                                    funds.stream().map(RecognisedMatch::name).toList(), 4) + ".");
        }
        for (RecognisedMatch fund : funds) {
            FileConversion done = fund.match().convert(workspace, false, progress);
            // A clash among the other files is reported as one, before the workspace is read with them.
            tryOut(parts, false);
            parts.add(ShareCountImport.plan(folder, fund, done, changes, progress));
        }
        return new ImportPlan(folder, parts, changes, tryOut(parts, measure || !funds.isEmpty()));
    }

    private WorkspaceTrial.Result tryOut(List<ImportPlan.Part> parts, boolean measure) {
        WorkspaceTrial.Result trial = changes.isEmpty()
                ? new WorkspaceTrial.Result(List.of(), List.of(), List.of(), Map.of())
                : new WorkspaceTrial(folder, progress).run(changes.toTry(), changes.deleted, measure);
        if (!trial.newErrors().isEmpty()) {
            throw new ImportClashMessages(folder, parts).refusal(trial.newErrors(), rank > 0);
        }
        return trial;
    }

    private ImportPlan.Part convert(RecognisedMatch each) {
        FileConversion done = each.match().convert(workspace, rank > 0, progress);
        List<ImportPlan.Output> outputs = outputs(each.match(), done);
        Map<String, String> sources = new LinkedHashMap<>();
        for (ImportPlan.Output output : outputs) {
            if (output.isNew()) {
                changes.written.put(output.name(), requireNonNull(done.tables.get(output.table()))::writeTo);
                existing.add(output.name());
                sources.put(output.name(), done.source.name());
            }
        }
        workspace.add(done.universe, done.actions);
        return new ImportPlan.Part(
                List.of(each.file()), outputs, List.copyOf(done.notes), done.problems.list(), sources);
    }

    /** A mapping is saved with the import that brings it, and goes when that is removed. */
    private ImportPlan.Part withMapping(ImportPlan.Part part, FormatRecogniser.Match match) {
        if (!match.options().mapping().isEmpty() && !part.sources().isEmpty()) {
            SavedColumnMappings.Saved saved = new SavedColumnMappings.Saved(
                    match.options().table(),
                    match.header().line().nonEmptyCells(),
                    match.options().mapping());
            changes.written.put(saved.file(), saved.content());
            if (!recogniser.hasSaved(saved)) {
                part.sources().put(saved.file(), match.source().name());
            }
        }
        return part;
    }

    /** Output names include a hash of the source, so that the same file is recognised again under any name. */
    private List<ImportPlan.Output> outputs(FormatRecogniser.Match match, FileConversion done) {
        ImportOptions options = match.options();
        String index = done.tables.containsKey("constituents")
                ? done.index().map(IndexDefinition::id).orElse("")
                : "";
        String hash = "_"
                + ShortContentHash.of(
                        match.source(),
                        Arrays.asList(
                                        done.symbol,
                                        index,
                                        options.asOf(),
                                        options.mapping(),
                                        options.constants(),
                                        match.source().notation().dayFirst(),
                                        match.source().notation().decimalComma())
                                + done.dateInName);
        String stem = match.source().stem().replaceAll("[^A-Za-z0-9]+", "-");
        List<ImportPlan.Output> outputs = new ArrayList<>();
        done.tables.forEach((table, rows) -> {
            // A replacement is there already only if nothing has replaced it since.
            Optional<String> earlier = existing.stream()
                    .filter(name -> name.contains(hash)
                            && name.startsWith(table + "/")
                            && (rank == 0 || FilePrecedence.rank(name) >= Math.max(1, rank - 1)))
                    .findFirst();
            outputs.add(new ImportPlan.Output(
                    earlier.orElse(table + "/import_" + stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + hash
                            + FilePrecedence.suffix(rank) + ".csv"),
                    table,
                    rows.columns(),
                    rows.size(),
                    rows.firstRows(),
                    earlier.isEmpty()));
        });
        return List.copyOf(outputs);
    }
}
