package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.importing.screener.StoredScreenerDay;
import org.reweigh.files.workspace.edit.EditsFile;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/** Rewords messages for the window: they name the user's own files, and no option, key or file that an import made. */
public final class WindowMessages {
    private static final int MOST_ERRORS = 8;
    private static final Pattern IMPORTED_FILE =
            Pattern.compile("([a-z]+/import_[\\w-]+\\.csv)(, line \\d+(, column \\w+)?)?");
    private static final Pattern SETTINGS_PLACE = Pattern.compile("workspace\\.json(, line \\d+)?(, key \\S+)?: ");
    private static final Pattern FOR_COMMANDS = Pattern.compile(" --[a-z]|workspace\\.json|reweigh [a-z]");

    private final List<PastImport> imports;
    private final Map<String, String> sources = new HashMap<>();

    /** {@code parts} are those of an import that isn't saved yet. */
    public WindowMessages(Path workspace, List<ImportPlan.Part> parts) {
        imports = PastImport.findAll(workspace);
        imports.forEach(past -> past.sources()
                .forEach(
                        (file, source) -> StoredScreenerDay.tablesOf(file).forEach(name -> sources.put(name, source))));
        parts.forEach(part -> sources.putAll(part.sources()));
    }

    /** The first errors of a refusal, one a line. */
    public String errorsOf(ProblemException refusal) {
        List<String> errors = refusal.problems().stream()
                .filter(Problem::isError)
                .map(error -> reword(error.toString())
                        + (error.check().equals("ambiguous") ? " Say which it is, under Dates or Decimal mark." : ""))
                .distinct()
                .toList();
        return errors.stream().limit(MOST_ERRORS).collect(Collectors.joining("\n"))
                + (errors.size() > MOST_ERRORS ? "\nThere are more errors after these." : "");
    }

    public String reword(String message) {
        String named = IMPORTED_FILE
                .matcher(SETTINGS_PLACE.matcher(message).replaceAll(""))
                .replaceAll(file -> Matcher.quoteReplacement(sources.getOrDefault(
                        file.group(1), "the imported " + file.group(1).replaceFirst("/.*", ""))));
        String[] sentences = named.replace("; or import one exchange's screener with --set exchange=NASDAQ", "")
                .split("(?<=\\.) (?=[A-Z])", -1);
        // The first sentence says what was found. Later ones give advice, which may be for the command line.
        return Stream.concat(
                        Stream.of(sentences[0].replace("workspace.json", "The workspace")),
                        Stream.of(sentences)
                                .skip(1)
                                .filter(sentence ->
                                        !FOR_COMMANDS.matcher(sentence).find()))
                .collect(Collectors.joining(" "))
                .replaceAll("\\b(base|reference|effective)_date\\b", "$1 date")
                .replaceAll("\\(import \\w+\\)", "(imported earlier)")
                .replace(", and marked so under actions/", "");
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
