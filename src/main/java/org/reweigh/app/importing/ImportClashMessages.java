package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.importing.screener.StoredScreenerDay;

/** Words the errors that an import would cause in terms of the user's own files, not those that imports made of them. */
final class ImportClashMessages {
    private static final Pattern IMPORTED_FILE = Pattern.compile("([a-z]+/import_[\\w-]+\\.csv)(, line \\d+)?");
    private static final Pattern EDITING_ADVICE =
            Pattern.compile(" (Remove the wrong row|Keep one( row)?|Keep one, or give them different as_of dates)\\.$");

    private final Map<String, String> sources = new HashMap<>();

    ImportClashMessages(Path folder, List<ImportPlan.Part> parts) {
        PastImport.findAll(folder).forEach(past -> add(past.sources(), " (import " + past.id() + ")"));
        parts.forEach(part -> add(part.sources(), ""));
    }

    private void add(Map<String, String> files, String suffix) {
        files.forEach(
                (file, source) -> StoredScreenerDay.tablesOf(file).forEach(name -> sources.put(name, source + suffix)));
    }

    ProblemException refusal(List<Problem> errors, boolean replacing) {
        boolean clashes = !replacing
                && errors.stream()
                        .anyMatch(error -> error.check().equals("two_values")
                                || error.location().file().startsWith("constituents/"));
        Problem lead = Problem.error(
                clashes ? FileImporter.CLASH : "import",
                FileLocation.NOWHERE,
                clashes
                        ? "Nothing was imported, because its values clash with others. If the new ones are right, import them as a replacement."
                        : "Nothing was imported, because the workspace would no longer open:");
        return new ProblemException(
                Stream.concat(Stream.of(lead), errors.stream().map(this::reworded))
                        .toList());
    }

    private Problem reworded(Problem error) {
        String source = sources.get(error.location().file());
        String message = IMPORTED_FILE
                .matcher(error.message())
                .replaceAll(file -> Matcher.quoteReplacement(sources.getOrDefault(file.group(1), file.group())));
        return error.reworded(
                source == null ? error.location() : FileLocation.of(source),
                EDITING_ADVICE.matcher(message).replaceFirst(""));
    }
}
