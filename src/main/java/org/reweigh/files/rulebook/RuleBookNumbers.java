package org.reweigh.files.rulebook;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.json.JsonWriter;

/**
 * Lists and changes a rule book's thresholds, counts and caps by JSON path. Screens are identified by id, not by index.
 */
public final class RuleBookNumbers {
    private static final List<String> PARTS = List.of("screens", "selection", "weighting", "maintenance");

    private record Place(double value, DoubleConsumer set) {}

    private RuleBookNumbers() {}

    /** The numbers by path, in the order of the file. */
    public static Map<String, Double> of(RuleBook rules) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        places(JsonWriter.editableTree(rules.source())).forEach((path, place) -> numbers.put(path, place.value()));
        return numbers;
    }

    /** The rule book with some of its numbers changed. It is checked like any other. */
    public static RuleBook with(RuleBook rules, Map<String, Double> changes) {
        JsonNode tree = JsonWriter.editableTree(rules.source());
        Map<String, Place> places = places(tree);
        changes.forEach(
                (path, value) -> requireNonNull(places.get(path), path).set().accept(value));
        return RuleBookLoader.parse(rules.id() + ".json", tree.toString());
    }

    private static Map<String, Place> places(JsonNode tree) {
        Map<String, Place> places = new LinkedHashMap<>();
        PARTS.forEach(part -> collect(tree.path(part), part, value -> {}, places));
        return places;
    }

    private static void collect(JsonNode node, String path, DoubleConsumer set, Map<String, Place> places) {
        if (node.isNumber()) {
            places.put(path, new Place(node.asDouble(), set));
        } else if (node instanceof ObjectNode object) {
            object.properties()
                    .forEach(field -> collect(
                            field.getValue(),
                            path + "." + field.getKey(),
                            value -> object.put(field.getKey(), value),
                            places));
        } else if (node instanceof ArrayNode array) {
            for (int i = 0; i < array.size(); i++) {
                int at = i;
                String step =
                        path.equals("screens") ? "." + array.get(i).path("id").asText() : "[" + i + "]";
                collect(array.get(i), path + step, value -> array.set(at, value), places);
            }
        }
    }
}
