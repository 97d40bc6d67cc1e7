package org.reweigh.app.rulebook.form;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.json.JsonWriter;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.files.workspace.settings.RuleBookFolder;

/** A copy of a rule book that is being edited. It may have mistakes. One thread at a time may use it. */
public final class RuleBookDraft {
    private static final Pattern IN_A_TEST = Pattern.compile("screens\\[(\\d+)]\\.test.*");

    /** The parts of the form, each with the keys that it edits. */
    public enum Part {
        BASICS("title", "calendar", "readings"),
        SCHEDULE("schedule"),
        SCREENS("screens"),
        SELECTION("selection"),
        WEIGHTING("weighting"),
        MAINTENANCE("maintenance");

        private final String keys;

        Part(String... keys) {
            this.keys = String.join("|", keys);
        }

        /** The part in which a path lies. */
        public static Part of(String path) {
            return Stream.of(values())
                    .filter(part -> path.matches("(" + part.keys + ")\\b.*"))
                    .findFirst()
                    .orElse(BASICS);
        }
    }

    private final ObjectNode root;
    private final ListItemFields items = new ListItemFields();
    private final Set<JsonNode> retitled = Collections.newSetFromMap(new IdentityHashMap<>());

    /** A copy that doesn't replace the original loses its {@code published} and {@code readings} sections. */
    public RuleBookDraft(RuleBook original, boolean replaces) {
        root = (ObjectNode) JsonWriter.editableTree(original.source());
        if (!replaces) {
            root.remove(List.of("revision", "published", "readings", "$schema"));
            root.put("title", original.title() + " (copy)");
        }
    }

    public List<FormField> fields(Part part, UniverseSuggestions suggestions) {
        return walk(Stream.of(part), suggestions).all;
    }

    /** Changes the field at a path. Editing a screen's test drops its old title, which may no longer be true. */
    public void edit(String path, String value, UniverseSuggestions suggestions) {
        fields(Part.of(path), suggestions).stream()
                .filter(field -> field.path().equals(path))
                .findFirst()
                .ifPresent(field -> field.edit().accept(value));
        Matcher test = IN_A_TEST.matcher(path);
        if (path.matches("screens\\[\\d+]\\.title")) {
            retitled.add(screen(path.replaceAll("\\D", "")));
        } else if (test.matches() && screen(test.group(1)) instanceof ObjectNode screen && !retitled.contains(screen)) {
            screen.remove("title");
        }
    }

    private JsonNode screen(String place) {
        return root.path("screens").path(Integer.parseInt(place));
    }

    /**
     * Builds the rule book with an id. Throws a {@link ProblemException} whose locations have JSON paths as their
     * columns.
     */
    public RuleBook toRuleBook(String name, UniverseSuggestions suggestions) {
        String file = RuleBookFolder.NAME + "/" + name + ".json";
        List<Problem> plain = walk(Stream.of(Part.values()), suggestions).mistakes.entrySet().stream()
                .map(mistake ->
                        Problem.error("setting", new FileLocation(file, 0, mistake.getKey()), mistake.getValue()))
                .toList();
        if (!plain.isEmpty()) {
            throw new ProblemException(plain);
        }
        return RuleBookLoader.parse(file, JsonWriter.format(root.deepCopy().put("id", name)));
    }

    private FormFieldBuilder walk(Stream<Part> parts, UniverseSuggestions suggestions) {
        FormFieldBuilder fields = new FormFieldBuilder(suggestions, items);
        parts.flatMap(part -> Stream.of(part.keys.split("\\|", -1)))
                .forEach(key -> fields.add(
                        DraftJsonLocation.of(root, key),
                        requireNonNull(SchemaNode.RULE_BOOK.properties().get(key)),
                        SchemaNode.RULE_BOOK.requires(key),
                        0));
        return fields;
    }

    /** Its whole content, to tell whether it has changed. */
    @Override
    public String toString() {
        return root.toString();
    }
}
