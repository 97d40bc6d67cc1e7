package org.reweigh.files.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.json.JsonWriter;

/**
 * The content of {@code last-import.json}: the folder that the window last imported from, and what the user said of it.
 *
 * @param seen a hash of the name and bytes of each file that was there, whether imported or left out
 * @param answers by the series of files that they were given for. They hold no symbol and no date
 */
public record LastImportFile(String folder, Set<String> seen, Map<String, ImportOptions> answers) {
    public static final String NAME = "last-import.json";

    public static Optional<LastImportFile> read(Path workspace) {
        if (!Files.exists(workspace.resolve(NAME))) {
            return Optional.empty();
        }
        JsonValue json = JsonValue.read(workspace.resolve(NAME), NAME);
        json.checkFormat(1);
        Map<String, ImportOptions> answers = new TreeMap<>();
        for (JsonValue item : json.items("answers")) {
            answers.put(
                    item.get("series").text(),
                    new ImportOptions(
                            item.optional("table").map(JsonValue::text).orElse(""),
                            "",
                            null,
                            item.optional("index").map(JsonValue::text).orElse(""),
                            texts(item.get("map")),
                            texts(item.get("set")),
                            new CellNotation(flag(item, "day_first"), flag(item, "decimal_comma"))));
        }
        return Optional.of(new LastImportFile(
                json.get("folder").text(),
                json.items("seen").stream().map(JsonValue::text).collect(Collectors.toSet()),
                answers));
    }

    private static Map<String, String> texts(JsonValue json) {
        return json.keys().stream()
                .collect(Collectors.toMap(key -> key, key -> json.get(key).textOrEmpty()));
    }

    private static @Nullable Boolean flag(JsonValue json, String key) {
        return json.optional(key).map(stated -> json.flag(key)).orElse(null);
    }

    public AtomicFiles.Content content() {
        return JsonWriter.content(JsonWriter.object(
                "format",
                1,
                "folder",
                folder,
                "answers",
                new TreeMap<>(answers)
                        .entrySet().stream()
                                .map(each -> json(each.getKey(), each.getValue()))
                                .toList(),
                "seen",
                new TreeSet<>(seen)));
    }

    private static Map<String, Object> json(String series, ImportOptions options) {
        return JsonWriter.object(
                "series",
                series,
                "table",
                options.table(),
                "index",
                options.index(),
                "map",
                options.mapping(),
                "set",
                options.constants(),
                "day_first",
                options.notation().dayFirst(),
                "decimal_comma",
                options.notation().decimalComma());
    }
}
