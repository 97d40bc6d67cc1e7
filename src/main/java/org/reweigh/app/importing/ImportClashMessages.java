package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.screener.StoredScreenerDay;

/** Words the errors that an import would cause in terms of the user's own files, not those that imports made of them. */
final class ImportClashMessages {
    private static final Pattern IMPORTED_FILE = Pattern.compile("([a-z]+/import_[\\w-]+\\.csv)(, line \\d+)?");
    private static final Pattern EDITING_ADVICE =
            Pattern.compile(" (Remove the wrong row|Keep one( row)?|Keep one, or give them different as_of dates)\\.$");

    private static final Pattern OTHER_HOLDING =
            Pattern.compile("(\\S+) has another value at (.+?)(, line \\d+.*)?\\. Keep one row\\.");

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
                Stream.concat(Stream.of(lead), merged(errors).map(this::reworded))
                        .toList());
    }

    /** The holdings on which the same two files differ become one error. */
    private static Stream<Problem> merged(List<Problem> errors) {
        Map<Object, List<Problem>> alike = errors.stream()
                .collect(Collectors.groupingBy(
                        error -> OTHER_HOLDING.matcher(error.message()).matches()
                                ? List.of(error.location().file(), holdingPart(error, "$2"))
                                : error,
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream().map(same -> {
            Problem first = same.get(0);
            List<String> symbols = same.stream()
                    .map(error -> holdingPart(error, "$1"))
                    .distinct()
                    .toList();
            return symbols.size() == 1
                    ? first
                    : first.reworded(
                            FileLocation.of(first.location().file()),
                            EnglishText.andMore(symbols, 3) + " have other values in " + holdingPart(first, "$2")
                                    + ".");
        });
    }

    private static String holdingPart(Problem error, String group) {
        return OTHER_HOLDING.matcher(error.message()).replaceFirst(group);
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
