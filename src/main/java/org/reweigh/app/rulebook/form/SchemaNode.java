package org.reweigh.app.rulebook.form;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.reweigh.files.json.JsonWriter;
import org.reweigh.files.rulebook.RuleBookLoader;

/**
 * One node of the rule book's JSON Schema.
 *
 * @param name the name of its definition, such as {@code measure}; or empty
 */
record SchemaNode(JsonNode node, String name, String description) {
    private static final JsonNode SCHEMA = JsonWriter.editableTree(RuleBookLoader.schema());
    private static final List<String> TAGS = List.of("type", "scheme");

    static final SchemaNode RULE_BOOK = of(SCHEMA);

    private static SchemaNode of(JsonNode node) {
        String reference = node.path("$ref").asText();
        JsonNode target = reference.isEmpty() ? node : SCHEMA.at(reference.substring(1));
        return new SchemaNode(
                target,
                reference.substring(reference.lastIndexOf('/') + 1),
                node.path("description").asText(target.path("description").asText()));
    }

    boolean is(String type) {
        return node.path("type").asText().equals(type);
    }

    boolean isPercentage() {
        return name.equals("fraction") || name.equals("limit");
    }

    SchemaNode items() {
        return of(node.path("items"));
    }

    /** An object's keys in order, without the one that names its kind. */
    Map<String, SchemaNode> properties() {
        Map<String, SchemaNode> properties = new LinkedHashMap<>();
        node.path("properties").properties().forEach(entry -> properties.put(entry.getKey(), of(entry.getValue())));
        tag().ifPresent(properties::remove);
        return properties;
    }

    boolean requires(String key) {
        return texts(node.path("required")).contains(key);
    }

    /** The keys of which an object has exactly one, such as {@code at_least} and {@code above}. */
    List<String> rivalKeys() {
        return is("object")
                ? branches()
                        .flatMap(branch -> texts(branch.node.path("required")).stream())
                        .toList()
                : List.of();
    }

    /** The key that names an object's kind. */
    Optional<String> tag() {
        return TAGS.stream().filter(node.path("properties")::has).findFirst();
    }

    /** For a choice of kinds, each kind's schema by its keyword. A kind that is only a word has no tag. */
    Map<String, SchemaNode> kinds() {
        Map<String, SchemaNode> kinds = new LinkedHashMap<>();
        if (!is("object")) {
            branches()
                    .forEach(branch -> branch.tag()
                            .map(tag -> of(branch.node.path("properties").path(tag)))
                            .orElse(branch)
                            .words()
                            .forEach(word -> kinds.put(word, branch)));
        }
        return kinds;
    }

    /** The values on offer, if they can be listed. Those of a short range of whole numbers can. */
    List<String> words() {
        if (node.has("const")) {
            return List.of(node.get("const").asText());
        }
        return is("integer") && node.path("maximum").asInt(Integer.MAX_VALUE) <= 31
                ? IntStream.rangeClosed(
                                node.path("minimum").asInt(),
                                node.path("maximum").asInt())
                        .mapToObj(String::valueOf)
                        .toList()
                : texts(node.path("enum"));
    }

    private Stream<SchemaNode> branches() {
        return StreamSupport.stream(node.path("oneOf").spliterator(), false).map(SchemaNode::of);
    }

    private static List<String> texts(JsonNode list) {
        return StreamSupport.stream(list.spliterator(), false)
                .map(JsonNode::asText)
                .toList();
    }
}
