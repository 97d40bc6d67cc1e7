package org.reweigh.app.rulebook.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.json.JsonWriter;

/** The values with which a new part of a rule book starts. What only the user can know is left empty. */
final class DefaultSettings {
    private static final JsonNode BY_KEY = JsonWriter.editableTree("""
            {"count": 30, "at_least": 0, "months": 3, "trading_days": [260], "weights": [0.1, 0.08, 0.06],
             "limit": 0.1, "first": 0.08, "second": 0.04, "largest_kept": 5, "those_above": 0.05, "sum_limit": 0.4,
             "largest_above": 0.25, "sum_above": 0.5, "share_of_names": 0.3,
             "heaviest": 5, "notices": {"spin_offs": true},
             "reconstitution_screening_date": {"day": "last_trading_day", "month_offset": -2},
             "share_policy": {"at_least": 0.1}, "schedule": {"reconstitution_months": [3, 6, 9, 12]},
             "screening_date": {"day": "reference_date"},
             "reference_date": {"day": "last_trading_day", "month_offset": -1},
             "announcement_date": {"day": "effective_date", "trading_day_offset": -5},
             "effective_date": {"day": "third_friday", "trading_day_offset": 1}}
            """);

    /** For kinds whose keys mean something else in another kind. */
    private static final JsonNode BY_KIND = JsonWriter.editableTree("""
            {"triggered_single": {"trigger_above": 0.24, "target": 0.2},
             "triggered_group": {"those_above": 0.045, "trigger_above": 0.48, "target": 0.4}}
            """);

    private DefaultSettings() {}

    /** For a part that is switched on. A buffer reaches a sixth of the count to each side. */
    static JsonNode at(DraftJsonLocation slot, SchemaNode schema) {
        int count = slot.parent().path("count").asInt(BY_KEY.get("count").asInt());
        return slot.key().equals("buffer")
                ? JsonNodeFactory.instance
                        .objectNode()
                        .put("enter_within", count - count / 6)
                        .put("stay_within", count + count / 6)
                : of(slot.key(), schema);
    }

    /** Missing where there is no sensible value. */
    static JsonNode of(String key, SchemaNode schema) {
        if (BY_KEY.has(key)) {
            return BY_KEY.get(key).deepCopy();
        }
        if (!schema.kinds().isEmpty()) {
            Map.Entry<String, SchemaNode> first =
                    schema.kinds().entrySet().iterator().next();
            return ofKind(first.getKey(), first.getValue());
        }
        if (schema.is("object")) {
            return filled(JsonNodeFactory.instance.objectNode(), schema);
        }
        if (schema.is("array") && !schema.items().kinds().isEmpty()) {
            return JsonNodeFactory.instance.arrayNode().add(of("", schema.items()));
        }
        return schema.words().isEmpty()
                ? MissingNode.getInstance()
                : TextNode.valueOf(schema.words().get(0));
    }

    static JsonNode ofKind(String word, SchemaNode kind) {
        return kind.tag()
                .<JsonNode>map(tag -> {
                    ObjectNode fresh =
                            filled(JsonNodeFactory.instance.objectNode().put(tag, word), kind);
                    return BY_KIND.get(word) instanceof ObjectNode own ? fresh.setAll(own) : fresh;
                })
                .orElseGet(() -> FormValueConverter.value(word, kind));
    }

    /** Converts a value to another kind, keeping the settings that both kinds have. */
    static JsonNode convertedTo(JsonNode old, @Nullable SchemaNode oldKind, String word, SchemaNode kind) {
        JsonNode fresh = ofKind(word, kind);
        if (fresh instanceof ObjectNode object && oldKind != null) {
            kind.properties().forEach((key, schema) -> {
                if (old.has(key)
                        && !BY_KIND.path(word).has(key)
                        && isAlike(schema, oldKind.properties().get(key))) {
                    if (kind.rivalKeys().contains(key)) {
                        object.remove(kind.rivalKeys());
                    }
                    object.set(key, old.get(key));
                }
            });
        }
        return fresh;
    }

    /** Lists of the same items are alike, however they are described. */
    private static boolean isAlike(SchemaNode one, @Nullable SchemaNode other) {
        return one.equals(other)
                || (other != null && one.is("array") && one.items().equals(other.items()));
    }

    private static ObjectNode filled(ObjectNode object, SchemaNode schema) {
        schema.properties().forEach((key, part) -> {
            JsonNode value = schema.requires(key) || schema.rivalKeys().indexOf(key) == 0
                    ? of(key, part)
                    : MissingNode.getInstance();
            if (!value.isMissingNode()) {
                object.set(key, value);
            }
        });
        return object;
    }
}
