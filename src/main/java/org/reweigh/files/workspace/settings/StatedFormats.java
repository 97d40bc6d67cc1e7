package org.reweigh.files.workspace.settings;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.table.source.TableFile;

/**
 * The date orders and decimal marks stated under {@code formats} in {@code workspace.json}.
 *
 * @param stated by the lower-case name of a file, table or folder
 */
public record StatedFormats(Map<String, CellNotation> stated) {

    static StatedFormats read(JsonValue settings, ProblemCollector problems) {
        Map<String, CellNotation> stated = new HashMap<>();
        problems.collectFrom(() -> settings.optional("formats").ifPresent(formats -> {
            for (String name : formats.keys()) {
                problems.collectFrom(() -> {
                    JsonValue format = formats.get(name);
                    format.allowOnly("dates", "decimal");
                    stated.put(
                            name.toLowerCase(Locale.ROOT).replace('\\', '/').replaceFirst("/\\*?$", ""),
                            new CellNotation(
                                    format.optional("dates")
                                            .map(value -> value.word(CellNotation.DATES)
                                                    .equals(CellNotation.DATES.get(0)))
                                            .orElse(null),
                                    format.optional("decimal")
                                            .map(value -> value.word(CellNotation.DECIMALS)
                                                    .equals(CellNotation.DECIMALS.get(0)))
                                            .orElse(null)));
                });
            }
        }));
        return new StatedFormats(stated);
    }

    /** Warns of each entry that misspells the name of a file or folder. Other names may be those of files outside the workspace. */
    void warnOfMisspeltNames(Path folder, ProblemCollector problems) {
        for (String name : new TreeSet<>(stated.keySet())) {
            List<String> known = namesBeside(folder, name);
            if (!known.contains(name)) {
                SpellingSuggestions.nearest(name.replaceFirst("\\.[a-z.]+$", ""), known)
                        .ifPresent(near -> problems.add(Problem.warning(
                                "unused_setting",
                                FileLocation.of(WorkspaceSettings.FILE).inColumn("formats"),
                                "The entry " + name + " has no effect: there is no such file or folder. Did you mean "
                                        + near + "?")));
            }
        }
    }

    /** The lower-case names in the folder that an entry points into, with and without their extensions. */
    private static List<String> namesBeside(Path folder, String entry) {
        String parent = entry.substring(0, entry.lastIndexOf('/') + 1);
        return Stream.ofNullable(new File(folder.toFile(), parent).list())
                .flatMap(Stream::of)
                .map(name -> parent + name.toLowerCase(Locale.ROOT))
                .flatMap(name -> Stream.of(name, name.replaceFirst("\\.[a-z]+(\\.gz)?$", "")))
                .toList();
    }

    /** The file with the notation stated for it (with or without its extension), or else for its nearest folder. */
    public TableFile applyTo(TableFile file) {
        String folders = file.name().substring(0, file.name().lastIndexOf('/') + 1);
        List<String> names = new ArrayList<>(List.of(file.name(), folders + file.stem()));
        // The files that Reweigh adds to a folder are clean, whatever the others there are.
        boolean own = file.stem().matches("fixes(_\\d+)?|import_.*");
        for (int end = own ? 0 : folders.length() - 1; end > 0; end = folders.lastIndexOf('/', end - 1)) {
            names.add(folders.substring(0, end));
        }
        return names.stream()
                .flatMap(name -> Stream.ofNullable(stated.get(name.toLowerCase(Locale.ROOT))))
                .findFirst()
                .map(notation -> new TableFile(file.path(), file.name(), notation))
                .orElse(file);
    }
}
