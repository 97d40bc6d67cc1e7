package org.reweigh.app.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.UserFolders;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.json.JsonWriter;

/** What the window remembers between runs. A file that is missing or damaged gives the defaults. */
public record WindowPreferences(
        boolean dark, double zoom, String page, List<Double> bounds, boolean maximized, List<String> recent) {
    public static final WindowPreferences DEFAULTS = new WindowPreferences(false, 1, "", List.of(), false, List.of());

    /** Where they are kept for this user. */
    public static Path file() {
        return UserFolders.state().resolve("preferences.json");
    }

    public static WindowPreferences load(Path file) {
        try {
            JsonValue json = JsonValue.parse(file.toString(), Files.readAllBytes(file));
            return new WindowPreferences(
                    json.flag("dark"),
                    json.get("zoom").positive(),
                    json.get("page").text(),
                    json.items("bounds").stream().map(JsonValue::number).toList(),
                    json.flag("maximized"),
                    json.items("recent").stream().map(JsonValue::text).toList());
        } catch (IOException | ProblemException e) {
            return DEFAULTS;
        }
    }

    /** Returns whether it could be written. */
    public boolean save(Path file) {
        try {
            AtomicFiles.write(file, JsonWriter.content(this));
            return true;
        } catch (ProblemException e) {
            return false;
        }
    }
}
