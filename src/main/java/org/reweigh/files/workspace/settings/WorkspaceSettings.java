package org.reweigh.files.workspace.settings;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.reweigh.core.index.IndexCommittee;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.RuleBookEdition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.files.json.JsonValue;

/**
 * The content of {@code workspace.json}.
 *
 * @param removed the ids of removed indexes, whose rows in the tables are kept and not read
 * @param complete whether all of it could be read
 */
public record WorkspaceSettings(
        String name, List<IndexDefinition> indexes, List<String> removed, StatedFormats formats, boolean complete) {
    public static final String FILE = "workspace.json";

    private static final int FORMAT = 1;
    private static final double USUAL_WITHHOLDING = 0.30;

    /** Throws if the file is missing or has a later format. Other errors are added to {@code problems}. */
    public static WorkspaceSettings read(Path folder, ProblemCollector problems) {
        return read(folder, bytes(folder), LoadOptions.DEFAULT, problems);
    }

    /** Reads settings that may not be saved yet. */
    public static WorkspaceSettings read(Path folder, byte[] content, LoadOptions options, ProblemCollector problems) {
        JsonValue json = JsonValue.parse(FILE, content);
        json.checkFormat(FORMAT);
        problems.collectFrom(() -> json.allowOnly("format", "name", "indexes", "removed_indexes", "formats"));
        List<String> removed = new ArrayList<>();
        problems.collectFrom(() -> json.items("removed_indexes").forEach(id -> removed.add(id.text())));
        List<String> names = new ArrayList<>();
        problems.collectFrom(() -> json.optional("name").ifPresent(name -> names.add(name.text())));
        names.add(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));

        List<JsonValue> items = new ArrayList<>();
        problems.collectFrom(() -> {
            items.addAll(json.get("indexes").items());
            if (items.isEmpty()) {
                throw json.get("indexes")
                        .error(
                                "The list is empty. Add an index with an id, a methodology, a base_date and a base_value.");
            }
        });
        List<IndexDefinition> indexes = new ArrayList<>();
        for (JsonValue item : items) {
            problems.collectFrom(() -> {
                IndexDefinition index = index(item, options.ruleBooks(item, new RuleBookFolder(folder)));
                if (indexes.stream().anyMatch(other -> other.id().equalsIgnoreCase(index.id()))) {
                    throw item.get("id").error("Another index has the id " + index.id() + ". Give each its own.");
                }
                indexes.add(index);
            });
        }
        StatedFormats formats = StatedFormats.read(json, problems);
        formats.warnOfMisspeltNames(folder, problems);
        return new WorkspaceSettings(
                names.get(0),
                List.copyOf(indexes),
                List.copyOf(removed),
                formats,
                !items.isEmpty() && indexes.size() == items.size());
    }

    /** A workspace's settings file, in whatever letter case it has. */
    public static Path file(Path folder) {
        Path usual = folder.resolve(FILE);
        String[] names = Files.exists(usual) ? null : folder.toFile().list();
        return names == null
                ? usual
                : Stream.of(names)
                        .filter(FILE::equalsIgnoreCase)
                        .sorted()
                        .findFirst()
                        .map(folder::resolve)
                        .orElse(usual);
    }

    public static byte[] bytes(Path folder) {
        Path file = file(folder);
        if (!Files.isRegularFile(file)) {
            throw new ProblemException(
                    "no_workspace",
                    FileLocation.of(folder.toString()),
                    (Files.isDirectory(folder) ? "This folder has no " + FILE + "." : "There is no such folder.")
                            + " Choose the folder that holds workspace.json, universe.csv and prices.csv.");
        }
        return JsonValue.bytes(file, FILE);
    }

    private static IndexDefinition index(JsonValue json, Function<JsonValue, RuleBook> ruleBook) {
        json.allowOnly(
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
        List<String> members = CommitteeMembers.read(json).members();
        RuleBook firstRuleBook = ruleBook.apply(json.get("methodology"));
        List<RuleBookEdition> editions = EditionAndSpecialReviewReader.editions(json, ruleBook);
        LocalDate date = json.get("base_date").marketDate();
        double value = json.get("base_value").positive();
        List<RuleBook> ruleBooks = Stream.concat(
                        Stream.of(firstRuleBook), editions.stream().map(RuleBookEdition::ruleBook))
                .toList();
        return new IndexDefinition(
                json.get("id").text(),
                firstRuleBook,
                editions,
                EditionAndSpecialReviewReader.specialReviews(json),
                new IndexDefinition.Base(
                        date,
                        value,
                        json.optional("base_total_return")
                                .map(JsonValue::positive)
                                .orElse(value)),
                json.optional("withholding_rate").map(JsonValue::fraction).orElse(USUAL_WITHHOLDING),
                json.items("waive").stream()
                        .flatMap(screen -> screenIds(screen, ruleBooks).stream())
                        .distinct()
                        .toList(),
                List.of(),
                List.of(),
                new IndexCommittee(members, List.of(), List.of()),
                json.location());
    }

    private static List<String> screenIds(JsonValue waiver, List<RuleBook> ruleBooks) {
        List<String> ids = Screen.idsMatching(
                waiver.text(), ruleBooks.stream().map(RuleBook::screens).toList());
        return ids.isEmpty() ? List.of(waiver.word(IndexDefinition.screenIds(ruleBooks))) : ids;
    }

    /** A workspace's folder, given that or its {@code workspace.json}. */
    public static Path folderOf(Path path) {
        return path.endsWith(FILE) && Files.isRegularFile(path)
                ? requireNonNull(path.toAbsolutePath().getParent())
                : path;
    }
}
