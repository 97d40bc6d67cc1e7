package org.reweigh.app.drafting;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.json.JsonText;

/** The values with which a new part of a rule book starts. What only the user can know is left empty. */
final class Starters {
    private static final JsonNode BY_KEY = JsonText.tree("""
            {"count": 30, "at_least": 0, "months": 3, "trading_days": [260], "weights": [0.1, 0.08, 0.06],
             "limit": 0.1, "first": 0.08, "second": 0.04, "largest_kept": 5, "those_above": 0.05, "sum_limit": 0.4,
             "largest_above": 0.25, "sum_above": 0.5, "share_of_names": 0.3, "enter_within": 25, "stay_within": 35,
             "share_policy": {"at_least": 0.1}, "schedule": {"reconstitution_months": [3, 6, 9, 12]},
             "screening_date": {"day": "reference_date"},
             "reference_date": {"day": "last_trading_day", "month_offset": -1},
             "announcement_date": {"day": "effective_date", "trading_day_offset": -5},
             "effective_date": {"day": "third_friday", "trading_day_offset": 1}}
            """);

    private Starters() {}

    /** Missing where there is no sensible value. */
    static JsonNode of(String key, Shape shape) {
        if (BY_KEY.has(key)) {
            return BY_KEY.get(key).deepCopy();
        }
        if (!shape.kinds().isEmpty()) {
            Map.Entry<String, Shape> first = shape.kinds().entrySet().iterator().next();
            return ofKind(first.getKey(), first.getValue());
        }
        if (shape.is("object")) {
            return filled(JsonNodeFactory.instance.objectNode(), shape);
        }
        if (shape.is("array") && !shape.items().kinds().isEmpty()) {
            return JsonNodeFactory.instance.arrayNode().add(of("", shape.items()));
        }
        return shape.words().isEmpty()
                ? MissingNode.getInstance()
                : TextNode.valueOf(shape.words().get(0));
    }

    static JsonNode ofKind(String word, Shape kind) {
        return kind.tag()
                .<JsonNode>map(
                        tag -> filled(JsonNodeFactory.instance.objectNode().put(tag, word), kind))
                .orElseGet(() -> Values.value(word, kind));
    }

    /** A value of another kind, which keeps the settings that both kinds have. */
    static JsonNode turned(JsonNode old, @Nullable Shape oldKind, String word, Shape kind) {
        JsonNode fresh = ofKind(word, kind);
        if (fresh instanceof ObjectNode object && oldKind != null) {
            kind.properties().forEach((key, shape) -> {
                if (old.has(key) && shape.equals(oldKind.properties().get(key))) {
                    if (kind.rivalKeys().contains(key)) {
                        object.remove(kind.rivalKeys());
                    }
                    object.set(key, old.get(key));
                }
            });
        }
        return fresh;
    }

    private static ObjectNode filled(ObjectNode object, Shape shape) {
        shape.properties().forEach((key, part) -> {
            JsonNode value = shape.requires(key) || shape.rivalKeys().indexOf(key) == 0
                    ? of(key, part)
                    : MissingNode.getInstance();
            if (!value.isMissingNode()) {
                object.set(key, value);
            }
        });
        return object;
    }
}
