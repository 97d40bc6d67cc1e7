package org.reweigh.app.drafting;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.drafting.Field.Kind;

/** Walks a draft beside the schema, and makes a field for each setting. So the form has all that the format has. */
final class Fields {
    private static final Pattern DEFAULT = Pattern.compile("Default: (\\w+)\\.");

    final List<Field> all = new ArrayList<>();

    /** Those that are plain from the form alone, by path. */
    final Map<String, String> mistakes = new LinkedHashMap<>();

    private final Hints hints;
    private final Items items;

    Fields(Hints hints, Items items) {
        this.hints = hints;
        this.items = items;
    }

    void add(Slot slot, Shape shape, boolean required, int depth) {
        String label = slot.place() < 0 ? Labels.of(slot.key()) : "Kind";
        if (!shape.kinds().isEmpty()) {
            kind(slot, shape, label, depth);
        } else if (shape.is("object")) {
            if (!required) {
                flag(slot, shape, label, depth, slot.isFilled(), Starters.of(slot.key(), shape));
            }
            if (slot.isFilled()) {
                // A whole tab's settings aren't indented below its one switch.
                properties(slot, shape, required || slot.path().equals(slot.key()) ? depth : depth + 1);
            }
        } else if (shape.is("array")) {
            list(slot, shape, label, required, depth);
        } else if (shape.is("boolean")) {
            flag(slot, shape, label, depth, slot.get().asBoolean(), BooleanNode.TRUE);
        } else {
            value(slot, shape, label, required, depth, false);
        }
    }

    private void flag(Slot slot, Shape shape, String label, int depth, boolean on, JsonNode whenOn) {
        put(
                slot,
                depth,
                Kind.FLAG,
                label,
                shape,
                String.valueOf(on),
                Map.of(),
                now -> fill(slot, Boolean.parseBoolean(now) ? whenOn : null));
    }

    private void properties(Slot slot, Shape shape, int depth) {
        List<String> rivals = shape.rivalKeys();
        String rival =
                rivals.stream().filter(slot.get()::has).findFirst().orElse(rivals.isEmpty() ? "" : rivals.get(0));
        shape.properties().forEach((key, part) -> {
            if (key.equals(rival)) {
                all.add(new Field(
                        slot.path() + ".?",
                        depth,
                        Kind.CHOICE,
                        rivals.contains("above") ? "Comparison" : "Given in",
                        "",
                        key,
                        Labels.of(rivals),
                        other -> {
                            Shape otherPart = requireNonNull(shape.properties().get(other));
                            JsonNode kept = otherPart.isPercentage() == part.isPercentage()
                                    ? slot.child(key).get()
                                    : Starters.of(other, otherPart);
                            slot.child(key).clear();
                            // Even with no value, the key must stay to say which was chosen.
                            slot.child(other).set(kept.isMissingNode() ? JsonNodeFactory.instance.nullNode() : kept);
                        }));
                value(slot.child(key), part, Labels.of(key), true, depth, true);
            } else if (!rivals.contains(key) && !key.equals("symbols")) {
                add(slot.child(key), part, shape.requires(key), depth);
            }
        });
    }

    private void kind(Slot slot, Shape shape, String label, int depth) {
        JsonNode value = slot.get();
        Map<String, Shape> kinds = shape.kinds();
        String word = value.isObject()
                ? value.path("type").asText(value.path("scheme").asText())
                : value.asText();
        Shape kind = kinds.get(word);
        put(
                slot,
                depth,
                Kind.CHOICE,
                label,
                kind == null ? shape : kind,
                word,
                Labels.of(kinds.keySet()),
                other -> slot.set(Starters.turned(value, kind, other, requireNonNull(kinds.get(other)))));
        if (kind != null && value.isObject()) {
            properties(slot, kind, shape.name().equals("measure") ? depth + 1 : depth);
        }
    }

    private void value(Slot slot, Shape shape, String label, boolean required, int depth, boolean keepsKey) {
        Map<String, String> options = new LinkedHashMap<>();
        boolean choice = shape.node().has("enum");
        if (choice && !required) {
            Matcher usual = DEFAULT.matcher(shape.description());
            String word = usual.find()
                    ? usual.group(1)
                    : shape.description().contains("Default")
                            ? ""
                            : shape.words().get(0);
            options.put("", word.isEmpty() ? "Default" : "Default: " + Labels.of(word));
        }
        if (choice) {
            options.putAll(Labels.of(shape.words()));
        } else if (shape.name().equals("column")) {
            hints.columns().forEach(column -> options.put(column, column));
        }
        put(
                slot,
                depth,
                choice ? Kind.CHOICE : Kind.TEXT,
                label,
                shape,
                Values.text(slot.get(), shape),
                options,
                text -> fill(
                        slot,
                        !text.isBlank()
                                ? Values.value(text, shape)
                                : keepsKey ? JsonNodeFactory.instance.nullNode() : null));
        check(slot, required, slot.isFilled() ? List.of(slot.get()) : List.of(), shape);
    }

    private void list(Slot slot, Shape shape, String label, boolean required, int depth) {
        Shape item = shape.items();
        if (item.is("object") || !item.kinds().isEmpty()) {
            for (int i = 0; i < slot.get().size(); i++) {
                all.add(items.heading(slot.item(i), depth));
                if (items.isOpen(slot.item(i))) {
                    add(slot.item(i), item, true, depth + 1);
                }
            }
            all.add(items.adder(slot, item, depth));
            return;
        }
        List<String> known = item.name().equals("column")
                ? hints.columns()
                : slot.key().equals("values")
                        ? hints.values(slot.parent().path("column").asText())
                        : List.of();
        Map<String, String> options = new LinkedHashMap<>();
        known.forEach(value -> options.put(value, value));
        put(
                slot,
                depth,
                shape.name().equals("months") ? Kind.MONTHS : Kind.LIST,
                label,
                shape,
                Values.list(slot.get(), item),
                options,
                text -> {
                    ArrayNode values = JsonNodeFactory.instance.arrayNode();
                    Values.items(text, known).forEach(each -> values.add(Values.value(each, item)));
                    fill(slot, values.isEmpty() ? null : values);
                });
        check(
                slot,
                required,
                StreamSupport.stream(slot.get().spliterator(), false).toList(),
                item);
    }

    private void check(Slot slot, boolean required, List<JsonNode> values, Shape shape) {
        if (required && values.isEmpty()) {
            mistakes.put(slot.path(), "Fill this in.");
        }
        values.forEach(value -> Values.mistake(value, shape).ifPresent(why -> mistakes.put(slot.path(), why)));
    }

    private static void fill(Slot slot, @Nullable JsonNode value) {
        if (value == null) {
            slot.clear();
        } else {
            slot.set(value);
        }
    }

    private void put(
            Slot slot,
            int depth,
            Kind kind,
            String label,
            Shape shape,
            String value,
            Map<String, String> options,
            Consumer<String> edit) {
        String help = shape.isPercentage() ? "" : shape.description();
        all.add(new Field(slot.path(), depth, kind, label, help, value, options, edit));
    }
}
