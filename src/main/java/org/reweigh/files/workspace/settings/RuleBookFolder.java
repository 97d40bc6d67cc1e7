package org.reweigh.files.workspace.settings;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.rulebook.RuleBookLoader;

/**
 * Finds rule books by name in a workspace's {@code methodologies} folder, then among the built-in ones. Files come
 * first, so that a new built-in rule book in a later release can't take over a name.
 */
public record RuleBookFolder(Path workspace) {
    public static final String NAME = "methodologies";
    private static final String ENDING = ".json";

    /** The names of the workspace's own rule books, without the extension, in order. */
    public List<String> ownNames() {
        return List.copyOf(files().keySet());
    }

    /** The workspace's own, then the built-in ones. */
    public List<String> names() {
        return Stream.concat(ownNames().stream(), RuleBookLoader.BUILT_IN.stream())
                .distinct()
                .toList();
    }

    /** Empty if no rule book has this name. Throws if its file has mistakes. */
    public Optional<RuleBook> find(String name) {
        Path file = files().get(bare(name));
        if (file != null) {
            return Optional.of(RuleBookLoader.read(
                    file, workspace.relativize(file).toString().replace('\\', '/')));
        }
        return Optional.of(name).filter(RuleBookLoader.BUILT_IN::contains).map(RuleBookLoader::builtIn);
    }

    /** The rule book that a value in {@code workspace.json} names. */
    public RuleBook named(JsonValue name) {
        return find(name.text()).orElseThrow(() -> name.error(unknownNameMessage(name.text())));
    }

    /** Says that there is no such rule book, and what to try. */
    public String unknownNameMessage(String name) {
        return "\"" + name + "\" is neither a built-in rule book nor a file in " + NAME + "/. "
                + SpellingSuggestions.didYouMean(bare(name), names());
    }

    private static String bare(String name) {
        return name.replaceFirst("(?i)^" + NAME + "[/\\\\]", "").replaceFirst("(?i)\\.json$", "");
    }

    private Map<String, Path> files() {
        Map<String, Path> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        sorted(workspace.toFile())
                .filter(folder -> folder.getName().equalsIgnoreCase(NAME))
                .flatMap(RuleBookFolder::sorted)
                .filter(file ->
                        file.isFile() && file.getName().toLowerCase(Locale.ROOT).endsWith(ENDING))
                .filter(file ->
                        !file.getName().startsWith(".") && !file.getName().endsWith(".schema.json"))
                .forEach(file -> files.put(bare(file.getName()), file.toPath()));
        return files;
    }

    private static Stream<File> sorted(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of).sorted();
    }
}
