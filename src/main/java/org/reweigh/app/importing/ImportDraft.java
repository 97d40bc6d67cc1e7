package org.reweigh.app.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.SystemFileNames;
import org.reweigh.files.disk.TemporaryFolder;
import org.reweigh.files.importing.FileNameDate;
import org.reweigh.files.importing.LastImportFile;
import org.reweigh.files.importing.ShortContentHash;
import org.reweigh.files.table.source.TableFile;

/**
 * An import that is being prepared in the window, from finding the files to saving them. Until then a new workspace exists
 * only in a temporary folder. Its methods are slow, and run one at a time; close it once the import is over.
 */
public final class ImportDraft implements AutoCloseable {
    /** Fewer files than this with one header stay apart, unless their names differ only by a date. */
    private static final int SERIES = 4;

    private final List<Path> chosen;
    private final ChosenFiles found;
    private final TemporaryFolder scratch;
    private final Path workspace;
    private final FileImporter importer;
    private final Map<Path, String> hashes = new HashMap<>();
    private final Map<List<Object>, ImportEntry> surveyed = new HashMap<>();
    private int trials;

    /** Finds the files among those chosen, for a workspace, or for a new one if that is empty. */
    public ImportDraft(Optional<Path> into, List<Path> chosen, ProgressListener progress) {
        this.chosen = chosen;
        found = ChosenFiles.among(chosen, progress);
        try {
            scratch = TemporaryFolder.create();
        } catch (IOException e) {
            found.close();
            throw TemporaryFolder.unwritable(e);
        }
        try {
            workspace = into.orElseGet(() -> standIn(
                    new NewWorkspaceRequest(scratch.path(), "comp-2012", LocalDate.of(2000, 1, 3), "", List.of())));
            importer = FileImporter.into(workspace, ProgressListener.NONE);
        } catch (RuntimeException e) {
            found.close();
            scratch.close();
            throw e;
        }
    }

    /** The folder that the window last imported from into a workspace. */
    public static Optional<Path> lastFolder(Path workspace) {
        return lastImport(workspace).map(last -> Path.of(last.folder()));
    }

    /** A damaged record counts as none, so that the next import of a folder can replace it. */
    private static Optional<LastImportFile> lastImport(Path workspace) {
        try {
            return LastImportFile.read(workspace);
        } catch (ProblemException damaged) {
            return Optional.empty();
        }
    }

    public Optional<String> passedOver() {
        return found.passedOver();
    }

    /** A folder that doesn't exist yet, beside the files if it can be made there. */
    public Path proposeFolder() {
        Path beside = chosen.get(0).toAbsolutePath().normalize().resolveSibling("");
        Path parent = Files.isWritable(beside) ? beside : Path.of(System.getProperty("user.home"));
        return Stream.iterate(1, n -> n + 1)
                .map(n -> parent.resolve(n == 1 ? "my-index" : "my-index-" + n))
                .filter(Predicate.not(Files::exists))
                .findFirst()
                .orElseThrow();
    }

    /** The files in series, largest first. With {@code onlyNew}, those that the last import didn't see, with its answers. */
    public synchronized List<ImportEntry> entries(boolean onlyNew, ProgressListener progress) {
        Optional<LastImportFile> last = onlyNew ? LastImportFile.read(workspace) : Optional.empty();
        Map<String, List<Path>> bySeries = new LinkedHashMap<>();
        for (Path file : found.files()) {
            progress.report("Looking at " + file.getFileName(), 0);
            if (last.filter(record -> record.seen().contains(hash(file))).isEmpty()) {
                bySeries.computeIfAbsent(found.folderOf(file) + "\n" + likeness(file), first -> new ArrayList<>())
                        .add(file);
            }
        }
        List<ImportEntry> entries = new ArrayList<>();
        bySeries.forEach((series, files) -> {
            ImportOptions answers =
                    last.map(record -> answersFor(series, record.answers())).orElse(ImportEntry.NO_ANSWERS);
            if (files.size() >= SERIES || series.contains("#")) {
                entries.add(new ImportEntry(
                        series,
                        files.stream()
                                .sorted(Comparator.comparing(Path::getFileName))
                                .toList(),
                        answers));
            } else {
                files.forEach(file -> entries.add(new ImportEntry(series, List.of(file), answers)));
            }
        });
        entries.sort(Comparator.comparingInt(entry -> -entry.files().size()));
        return entries;
    }

    /** What files must share to be answered together. Holdings, and files that need a date or a symbol, share nothing. */
    private String likeness(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            RecognisedFile known = importer.recognise(file, ImportEntry.NO_ANSWERS);
            String header = known.columns().stream()
                    .map(RecognisedFile.ColumnMatch::theirs)
                    .toList()
                    .toString()
                    .replace("#", "");
            if (known.choices().contains("weight") || (!known.kind().isEmpty() && !known.isReady())) {
                return name;
            }
            return header
                    + (FileNameDate.of(name).isPresent()
                            ? name.replaceAll("\\d+", "#")
                            : known.choices().contains("close")
                                            || known.columns().isEmpty()
                                            || known.kind().isEmpty()
                                    ? ""
                                    : name);
        } catch (ProblemException unreadable) {
            return name;
        }
    }

    /** Those given for the same series; or else for like files in other folders, if they all agree. */
    private static ImportOptions answersFor(String series, Map<String, ImportOptions> answers) {
        List<ImportOptions> alike = answers.entrySet().stream()
                .filter(each -> each.getKey().endsWith(series.substring(series.indexOf('\n'))))
                .map(Map.Entry::getValue)
                .distinct()
                .toList();
        return answers.getOrDefault(series, alike.size() == 1 ? alike.get(0) : ImportEntry.NO_ANSWERS);
    }

    private String hash(Path file) {
        String name = String.valueOf(file.getFileName());
        try {
            return hashes.computeIfAbsent(file, key -> ShortContentHash.of(new TableFile(file, name), name));
        } catch (ProblemException unreadable) {
            return name;
        }
    }

    /** The entry with its files read under its answers. */
    public synchronized ImportEntry read(ImportEntry entry, ProgressListener progress) {
        ImportEntry done = surveyed.computeIfAbsent(List.of(entry.files(), entry.options()), key -> {
            List<FileSurvey> surveys = new ArrayList<>();
            ProblemCollector problems = new ProblemCollector();
            for (Path file : entry.files()) {
                progress.report("Looking at " + file.getFileName(), 0);
                problems.collectFrom(() ->
                        surveys.add(importer.survey(file, entry.options(), surveys.isEmpty(), problems, progress)));
            }
            String refusal = problems.list().isEmpty()
                    ? ""
                    : messages(List.of()).errorsOf(new ProblemException(problems.list()));
            return new ImportEntry("", List.of(), entry.options(), Set.of(), false, surveys, refusal);
        });
        return new ImportEntry(
                entry.series(),
                entry.files(),
                entry.options(),
                entry.declined(),
                entry.leftOut(),
                done.surveys(),
                done.refusal());
    }

    public WindowMessages messages(List<ImportPlan.Part> parts) {
        return new WindowMessages(workspace, parts);
    }

    /** Reads the files together, and tries them in the workspace, or in a stand-in for the new one. */
    public synchronized ImportPlan plan(
            List<ImportEntry> entries,
            Optional<NewWorkspaceRequest> fresh,
            boolean replace,
            ProgressListener progress) {
        fresh.ifPresent(request -> checkEmpty(request.folder()));
        List<RecognisedFile> files = entries.stream()
                .filter(entry -> !entry.leftOut())
                .flatMap(entry -> entry.surveys().stream())
                .map(FileSurvey::recognition)
                .toList();
        return FileImporter.into(fresh.map(this::standIn).orElse(workspace), progress)
                .preview(files, replace, true, progress);
    }

    /** Saves a plan, and with it the folder that was chosen, if it was one, and the answers. */
    public synchronized void confirm(ImportPlan plan, List<ImportEntry> entries, Optional<NewWorkspaceRequest> fresh) {
        if (chosen.size() == 1 && Files.isDirectory(chosen.get(0)) && !plan.changesNothing()) {
            String folder = chosen.get(0).toAbsolutePath().normalize().toString();
            Map<String, ImportOptions> answers = new HashMap<>(lastImport(workspace)
                    .filter(last -> last.folder().equals(folder))
                    .map(LastImportFile::answers)
                    .orElse(Map.of()));
            entries.stream()
                    .filter(entry -> !entry.leftOut())
                    .forEach(entry -> answers.put(entry.series(), entry.options()));
            plan.alsoWrite(
                    LastImportFile.NAME,
                    new LastImportFile(
                                    folder,
                                    found.files().stream().map(this::hash).collect(Collectors.toSet()),
                                    answers)
                            .content());
        }
        fresh.ifPresentOrElse(
                request -> {
                    checkEmpty(request.folder());
                    plan.confirmInto(request);
                },
                plan::confirm);
    }

    /** The files were tried in an empty workspace, so the real one may hold no other tables. */
    private static void checkEmpty(Path folder) {
        if (Files.isRegularFile(folder)
                || Stream.ofNullable(folder.toFile().list())
                        .flatMap(Stream::of)
                        .anyMatch(name -> !name.startsWith(".") && !SystemFileNames.isHarmless(name))) {
            throw new InvalidRequestException(
                    folder + " holds files already. Choose a new or empty folder for the workspace.");
        }
    }

    private Path standIn(NewWorkspaceRequest request) {
        Path folder = scratch.path().resolve("workspace-" + trials++);
        new NewWorkspaceRequest(folder, request.ruleBook(), request.baseDate(), request.index(), request.waived())
                .create();
        return folder;
    }

    @Override
    public synchronized void close() {
        found.close();
        scratch.close();
    }
}
