package org.reweigh.files.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.json.JsonWriter;

/** The user's column mappings, each saved under {@code mappings/} with the header that it applies to. */
public final class SavedColumnMappings {
    private static final String FOLDER = "mappings";

    public record Saved(String table, List<String> header, Map<String, String> mapping) {
        public String file() {
            return FOLDER + "/" + ShortContentHash.of(header.toString()) + ".json";
        }

        public AtomicFiles.Content content() {
            return JsonWriter.content(JsonWriter.object(
                    "format",
                    1,
                    "header",
                    header,
                    "map",
                    mapping.entrySet().stream()
                            .map(pair -> pair.getKey() + "=" + pair.getValue())
                            .toList(),
                    "table",
                    table));
        }
    }

    private SavedColumnMappings() {}

    public static List<Saved> read(Path workspace) {
        String[] names = workspace.resolve(FOLDER).toFile().list((folder, name) -> name.matches("(?i)[^.].*\\.json"));
        return names == null
                ? List.of()
                : Stream.of(names)
                        .sorted()
                        .map(name -> read(workspace, FOLDER + "/" + name))
                        .toList();
    }

    private static Saved read(Path workspace, String name) {
        JsonValue json = JsonValue.read(workspace.resolve(name), name);
        json.checkFormat(1);
        json.allowOnly("format", "table", "header", "map");
        Map<String, String> mapping = new TreeMap<>();
        for (JsonValue pair : json.items("map")) {
            int sign = pair.text().lastIndexOf('=');
            if (sign < 1) {
                throw pair.expected("THEIRS=OURS");
            }
            mapping.put(pair.text().substring(0, sign), pair.text().substring(sign + 1));
        }
        return new Saved(
                json.optional("table")
                        .map(table -> table.word(ImportOptions.TABLES))
                        .orElse(""),
                json.items("header").stream().map(JsonValue::text).toList(),
                mapping);
    }
}
