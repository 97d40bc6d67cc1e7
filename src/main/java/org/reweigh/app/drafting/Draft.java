package org.reweigh.app.drafting;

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
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.json.JsonText;
import org.reweigh.files.rulebook.RuleBooks;
import org.reweigh.files.workspace.RuleBookFolder;

/** A copy of a rule book that is being edited. It may have mistakes. One thread at a time may use it. */
public final class Draft {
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
    private final Items items = new Items();
    private final Set<JsonNode> retitled = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Unless the copy is to replace the original, it isn't the published rule book, and loses what says that it is. */
    public Draft(Methodology original, boolean replaces) {
        root = (ObjectNode) JsonText.tree(original.source());
        if (!replaces) {
            root.remove(List.of("published", "readings", "$schema"));
            root.put("title", original.title() + " (copy)");
        }
    }

    public List<Field> fields(Part part, Hints hints) {
        return walk(Stream.of(part), hints).all;
    }

    /** Changes the field at a path. A screen's written title goes when its test changes, since it may now be false. */
    public void edit(String path, String value, Hints hints) {
        fields(Part.of(path), hints).stream()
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

    /** The rule book that it is under a name, or a {@link Refusal} whose problems have the paths as their columns. */
    public Methodology rules(String name, Hints hints) {
        String file = RuleBookFolder.NAME + "/" + name + ".json";
        List<Problem> plain = walk(Stream.of(Part.values()), hints).mistakes.entrySet().stream()
                .map(mistake -> Problem.error("setting", new Location(file, 0, mistake.getKey()), mistake.getValue()))
                .toList();
        if (!plain.isEmpty()) {
            throw new Refusal(plain);
        }
        return RuleBooks.parse(file, JsonText.of(root.deepCopy().put("id", name)));
    }

    private Fields walk(Stream<Part> parts, Hints hints) {
        Fields fields = new Fields(hints, items);
        parts.flatMap(part -> Stream.of(part.keys.split("\\|", -1)))
                .forEach(key -> fields.add(
                        Slot.of(root, key),
                        requireNonNull(Shape.RULE_BOOK.properties().get(key)),
                        Shape.RULE_BOOK.requires(key),
                        0));
        return fields;
    }

    /** Its whole content, to tell whether it has changed. */
    @Override
    public String toString() {
        return root.toString();
    }
}
