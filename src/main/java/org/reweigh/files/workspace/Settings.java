package org.reweigh.files.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.core.rules.Edition;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.json.JsonValue;

/**
 * What {@code workspace.json} says.
 *
 * @param complete whether all of it could be read
 */
public record Settings(String name, List<IndexDefinition> indexes, Formats formats, boolean complete) {
    private static final int FORMAT = 1;
    private static final double USUAL_WITHHOLDING = 0.30;

    /** Refuses at once if there is no such file or it is of a later format; otherwise adds to the problems. */
    public static Settings read(Path folder, Problems problems) {
        return read(folder, Focus.FIRST, problems);
    }

    static Settings read(Path folder, Focus focus, Problems problems) {
        JsonValue json = JsonValue.parse(Workspace.SETTINGS, bytes(folder));
        json.checkFormat(FORMAT);
        problems.attempt(() -> json.allow("format", "name", "indexes", "formats"));
        List<String> names = new ArrayList<>();
        problems.attempt(() -> json.optional("name").ifPresent(name -> names.add(name.text())));
        names.add(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));

        List<JsonValue> items = new ArrayList<>();
        problems.attempt(() -> {
            items.addAll(json.get("indexes").items());
            if (items.isEmpty()) {
                throw json.get("indexes")
                        .fault(
                                "The list is empty. Add an index with an id, a methodology, a base_date and a base_value.");
            }
        });
        List<IndexDefinition> indexes = new ArrayList<>();
        for (JsonValue item : items) {
            problems.attempt(() -> {
                IndexDefinition index = index(item, focus.ruleBooks(item, new RuleBookFolder(folder)));
                if (indexes.stream().anyMatch(other -> other.id().equalsIgnoreCase(index.id()))) {
                    throw item.get("id").fault("Another index has the id " + index.id() + ". Give each its own.");
                }
                indexes.add(index);
            });
        }
        return new Settings(
                names.get(0),
                List.copyOf(indexes),
                Formats.read(json, problems),
                !items.isEmpty() && indexes.size() == items.size());
    }

    /** A workspace's settings file, in whatever letter case it has. */
    public static Path file(Path folder) {
        Path usual = folder.resolve(Workspace.SETTINGS);
        String[] names = Files.exists(usual) ? null : folder.toFile().list();
        return names == null
                ? usual
                : Stream.of(names)
                        .filter(Workspace.SETTINGS::equalsIgnoreCase)
                        .sorted()
                        .findFirst()
                        .map(folder::resolve)
                        .orElse(usual);
    }

    static byte[] bytes(Path folder) {
        Path file = file(folder);
        if (!Files.isRegularFile(file)) {
            throw new Refusal(
                    "no_workspace",
                    Location.of(folder.toString()),
                    (Files.isDirectory(folder)
                                    ? "This folder has no " + Workspace.SETTINGS + "."
                                    : "There is no such folder.")
                            + " Choose the folder that holds workspace.json, universe.csv and prices.csv.");
        }
        return JsonValue.bytes(file, Workspace.SETTINGS);
    }

    private static IndexDefinition index(JsonValue json, Function<JsonValue, Methodology> ruleBook) {
        json.allow(
                "id",
                "methodology",
                "base_date",
                "base_value",
                "base_total_return",
                "withholding_rate",
                "waive",
                "editions",
                "special_reviews",
                "committee");
        Roster.read(json);

        Methodology methodology = ruleBook.apply(json.get("methodology"));
        List<Edition> editions = IndexEvents.editions(json, ruleBook);
        LocalDate date = IndexEvents.date(json.get("base_date"));
        double value = json.get("base_value").positive();
        List<String> screens = IndexDefinition.screenIds(
                Stream.concat(Stream.of(methodology), editions.stream().map(Edition::methodology))
                        .toList());
        return new IndexDefinition(
                json.get("id").text(),
                methodology,
                editions,
                IndexEvents.specialReviews(json),
                new IndexDefinition.Base(
                        date,
                        value,
                        json.optional("base_total_return")
                                .map(JsonValue::positive)
                                .orElse(value)),
                json.optional("withholding_rate").map(JsonValue::fraction).orElse(USUAL_WITHHOLDING),
                json.items("waive").stream()
                        .map(screen -> screen.word(screens))
                        .distinct()
                        .toList(),
                List.of(),
                List.of(),
                json.location());
    }
}
