package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.files.importing.screener.StoredScreenerDay;
import org.reweigh.files.workspace.edit.EditsFile;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/** Names places in a workspace by the files that the user imported, not by those that the imports made of them. */
public final class UserFileNames {
    private static final Pattern IMPORTED_FILE = Pattern.compile("([a-z]+/import_[\\w-]+\\.csv)(, line \\d+)?");

    private final List<PastImport> imports;
    private final Map<String, String> sources = new HashMap<>();

    public UserFileNames(Path workspace) {
        imports = PastImport.findAll(workspace);
        imports.forEach(past -> past.sources()
                .forEach((file, source) -> StoredScreenerDay.named(file)
                        .map(StoredScreenerDay::derivedFiles)
                        .orElse(Stream.of(file))
                        .forEach(name -> sources.put(name, source))));
    }

    /** Oldest first. */
    public List<PastImport> imports() {
        return imports;
    }

    /** The imported file that a place comes from, if it does. */
    public Optional<String> sourceOf(FileLocation place) {
        return Optional.ofNullable(sources.get(place.file()));
    }

    /** An import's lines are not those of the user's file, so they are left out. */
    public String describe(FileLocation place) {
        return switch (place.file()) {
            case WorkspaceSettings.FILE -> "Settings";
            case EditsFile.NAME -> "My edits";
            default -> sourceOf(place).orElse(place.toString());
        };
    }

    public String reword(String message) {
        return IMPORTED_FILE
                .matcher(message)
                .replaceAll(file -> Matcher.quoteReplacement(sources.getOrDefault(file.group(1), file.group())));
    }

    /** An error in a file keeps its columns' own names, since it has to be mended there. */
    public String reword(Problem problem, String message) {
        return problem.isError() && !problem.check().equals(MissingColumn.CHECK)
                ? reword(message)
                : UniverseColumnType.withLabels(reword(message));
    }

    /** A problem of a workspace that opens, without the places that a user of the window never sees. */
    public Problem forWindow(Problem problem) {
        FileLocation place = problem.location();
        return problem.reworded(
                describe(place).equals(place.toString()) ? place : FileLocation.NOWHERE,
                sourceOf(place).map(source -> source + ": ").orElse("") + reword(problem, problem.message()));
    }
}
