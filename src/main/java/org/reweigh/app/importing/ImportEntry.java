package org.reweigh.app.importing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.NumberFormats;

/**
 * One line in the window's list of files to import: a file, or a series of like files that share their answers.
 *
 * @param series what its files have in common: their folder, then their header and the pattern of their names
 * @param declined the needed columns that the user has said aren't in it
 * @param surveys one for each file that could be read; empty until they have been
 * @param refusal why it can't be imported as it is, or empty
 */
public record ImportEntry(
        String series,
        List<Path> files,
        ImportOptions options,
        Set<String> declined,
        boolean leftOut,
        List<FileSurvey> surveys,
        String refusal) {
    static final ImportOptions NO_ANSWERS =
            new ImportOptions("", "", null, "", Map.of(), Map.of(), CellNotation.UNSTATED);

    ImportEntry(String series, List<Path> files, ImportOptions options) {
        this(series, files, options, Set.of(), false, List.of(), "");
    }

    /** The entry with other answers, to be read again. */
    public ImportEntry with(ImportOptions answers) {
        return new ImportEntry(series, files, answers, declined, leftOut, List.of(), "");
    }

    /** Maps one of its headers to one of our columns, or drops it if {@code ours} is empty. It extends a saved mapping. */
    public ImportEntry mapping(String theirs, String ours) {
        ImportOptions known = recognition().map(RecognisedFile::options).orElse(options);
        Map<String, String> mapping = new HashMap<>(known.mapping());
        mapping.values().removeIf(other -> !ours.isEmpty() && other.equals(ours));
        mapping.put(theirs, ours);
        return with(new ImportOptions(
                known.table(),
                options.symbol(),
                options.asOf(),
                options.index(),
                mapping,
                options.constants(),
                options.notation()));
    }

    /** Gives every row a value in a column that the files lack. An empty value takes that back. */
    public ImportEntry supplying(String column, String value) {
        Map<String, String> constants = new HashMap<>(options.set(column, value).constants());
        constants.values().removeIf(String::isEmpty);
        return with(new ImportOptions(
                options.table(),
                options.symbol(),
                options.asOf(),
                options.index(),
                options.mapping(),
                constants,
                options.notation()));
    }

    public ImportEntry declining(String column) {
        return new ImportEntry(
                series,
                files,
                options,
                Stream.concat(declined.stream(), Stream.of(column)).collect(Collectors.toSet()),
                leftOut,
                surveys,
                refusal);
    }

    public ImportEntry leavingOut(boolean out) {
        return new ImportEntry(series, files, options, declined, out, surveys, refusal);
    }

    /** An entry for each of its files, with the same answers. */
    public List<ImportEntry> separated() {
        return files.stream()
                .map(file -> new ImportEntry(series, List.of(file), options, declined, leftOut, List.of(), ""))
                .toList();
    }

    public boolean isRead() {
        return !surveys.isEmpty() || !refusal.isEmpty();
    }

    /** That of its first file. */
    public Optional<RecognisedFile> recognition() {
        return surveys.stream().findFirst().map(FileSurvey::recognition);
    }

    public List<List<String>> firstRows() {
        return surveys.isEmpty() ? List.of() : surveys.get(0).firstRows();
    }

    /** Whether the import takes a table or a column from it. */
    public boolean gives(String tableOrColumn) {
        return !leftOut && surveys.stream().anyMatch(survey -> survey.gives().contains(tableOrColumn));
    }

    public int securities() {
        return surveys.stream().mapToInt(FileSurvey::securities).max().orElse(0);
    }

    /** In order; the first and the last are those of its closes, or the day of its holdings. */
    public List<LocalDate> dates() {
        return surveys.stream()
                .flatMap(survey -> survey.dates().stream())
                .sorted()
                .toList();
    }

    /** Its file's name, or its folder's with the number of files. */
    public String name() {
        return files.size() == 1
                ? String.valueOf(files.get(0).getFileName())
                : series.lines().findFirst().orElse("") + ", " + NumberFormats.count(files.size()) + " files";
    }
}
