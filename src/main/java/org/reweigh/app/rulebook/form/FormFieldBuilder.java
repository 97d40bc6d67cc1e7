package org.reweigh.app.rulebook.form;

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
import org.reweigh.app.rulebook.form.FormField.Kind;

/**
 * Generates the form's fields by walking a draft together with the JSON Schema, so the form covers the whole format.
 */
final class FormFieldBuilder {
    private static final Pattern DEFAULT = Pattern.compile("Default: (\\w+)\\.");

    final List<FormField> all = new ArrayList<>();

    /** Errors that the form itself can detect, by path. */
    final Map<String, String> mistakes = new LinkedHashMap<>();

    private final UniverseSuggestions suggestions;
    private final ListItemFields items;

    FormFieldBuilder(UniverseSuggestions suggestions, ListItemFields items) {
        this.suggestions = suggestions;
        this.items = items;
    }

    void add(DraftJsonLocation slot, SchemaNode schema, boolean required, int depth) {
        String label = slot.place() < 0 ? FormLabels.of(slot.key()) : "Kind";
        if (!schema.kinds().isEmpty()) {
            kind(slot, schema, label, depth);
        } else if (schema.is("object")) {
            if (!required) {
                flag(slot, schema, label, depth, slot.isFilled(), DefaultSettings.at(slot, schema));
            }
            if (slot.isFilled()) {
                // A whole tab's settings aren't indented below its one switch.
                properties(slot, schema, required || slot.path().equals(slot.key()) ? depth : depth + 1);
            }
        } else if (schema.is("array")) {
            list(slot, schema, label, required, depth);
        } else if (schema.is("boolean")) {
            flag(slot, schema, label, depth, slot.get().asBoolean(), BooleanNode.TRUE);
        } else {
            value(slot, schema, label, required, depth, false);
        }
    }

    private void flag(DraftJsonLocation slot, SchemaNode schema, String label, int depth, boolean on, JsonNode whenOn) {
        put(
                slot,
                depth,
                Kind.FLAG,
                label,
                schema,
                String.valueOf(on),
                Map.of(),
                now -> fill(slot, Boolean.parseBoolean(now) ? whenOn : null));
    }

    private void properties(DraftJsonLocation slot, SchemaNode schema, int depth) {
        List<String> rivals = schema.rivalKeys();
        String rival =
                rivals.stream().filter(slot.get()::has).findFirst().orElse(rivals.isEmpty() ? "" : rivals.get(0));
        schema.properties().forEach((key, part) -> {
            if (key.equals(rival)) {
                all.add(new FormField(
                        slot.path() + ".?",
                        depth,
                        Kind.CHOICE,
                        rivals.contains("above")
                                ? "Comparison"
                                : rivals.contains("heaviest") ? "The group is" : "Given in",
                        "",
                        key,
                        FormLabels.of(rivals),
                        other -> {
                            SchemaNode otherPart =
                                    requireNonNull(schema.properties().get(other));
                            JsonNode kept = otherPart.isPercentage() == part.isPercentage()
                                    ? slot.child(key).get()
                                    : DefaultSettings.of(other, otherPart);
                            slot.child(key).clear();
                            // Even with no value, the key must stay to say which was chosen.
                            slot.child(other).set(kept.isMissingNode() ? JsonNodeFactory.instance.nullNode() : kept);
                        }));
                value(slot.child(key), part, FormLabels.of(key), true, depth, true);
            } else if (!rivals.contains(key) && !key.equals("symbols")) {
                add(slot.child(key), part, schema.requires(key), depth);
            }
        });
    }

    private void kind(DraftJsonLocation slot, SchemaNode schema, String label, int depth) {
        JsonNode value = slot.get();
        Map<String, SchemaNode> kinds = schema.kinds();
        String word = value.isObject()
                ? value.path("type").asText(value.path("scheme").asText())
                : value.asText();
        SchemaNode kind = kinds.get(word);
        put(
                slot,
                depth,
                Kind.CHOICE,
                label,
                kind == null ? schema : kind,
                word,
                FormLabels.of(kinds.keySet()),
                other -> slot.set(DefaultSettings.convertedTo(value, kind, other, requireNonNull(kinds.get(other)))));
        if (kind != null && value.isObject()) {
            properties(slot, kind, schema.name().equals("measure") ? depth + 1 : depth);
        }
    }

    private void value(
            DraftJsonLocation slot, SchemaNode schema, String label, boolean required, int depth, boolean keepsKey) {
        Map<String, String> options = new LinkedHashMap<>();
        boolean choice = schema.node().has("enum");
        if (choice && !required) {
            Matcher usual = DEFAULT.matcher(schema.description());
            String word = usual.find()
                    ? usual.group(1)
                    : schema.description().contains("Default")
                            ? ""
                            : schema.words().get(0);
            options.put("", word.isEmpty() ? "Default" : "Default: " + FormLabels.of(word));
        }
        if (choice) {
            options.putAll(FormLabels.of(schema.words()));
        } else if (schema.name().equals("column")) {
            suggestions.columns().forEach(column -> options.put(column, column));
        }
        put(
                slot,
                depth,
                choice ? Kind.CHOICE : Kind.TEXT,
                label,
                schema,
                FormValueConverter.text(slot.get(), schema),
                options,
                text -> fill(
                        slot,
                        !text.isBlank()
                                ? FormValueConverter.value(text, schema)
                                : keepsKey ? JsonNodeFactory.instance.nullNode() : null));
        check(slot, required, slot.isFilled() ? List.of(slot.get()) : List.of(), schema);
    }

    private void list(DraftJsonLocation slot, SchemaNode schema, String label, boolean required, int depth) {
        SchemaNode item = schema.items();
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
                ? suggestions.columns()
                : slot.key().equals("values")
                        ? suggestions.values(slot.parent().path("column").asText())
                        : List.of();
        Map<String, String> options = new LinkedHashMap<>();
        known.forEach(value -> options.put(value, value));
        put(
                slot,
                depth,
                schema.name().equals("months") ? Kind.MONTHS : Kind.LIST,
                label,
                schema,
                FormValueConverter.list(slot.get(), item),
                options,
                text -> {
                    ArrayNode values = JsonNodeFactory.instance.arrayNode();
                    FormValueConverter.items(text, known)
                            .forEach(each -> values.add(FormValueConverter.value(each, item)));
                    fill(slot, values.isEmpty() ? null : values);
                });
        check(
                slot,
                required,
                StreamSupport.stream(slot.get().spliterator(), false).toList(),
                item);
    }

    private void check(DraftJsonLocation slot, boolean required, List<JsonNode> values, SchemaNode schema) {
        if (required && values.isEmpty()) {
            mistakes.put(slot.path(), "Fill this in.");
        }
        values.forEach(
                value -> FormValueConverter.mistake(value, schema).ifPresent(why -> mistakes.put(slot.path(), why)));
    }

    private static void fill(DraftJsonLocation slot, @Nullable JsonNode value) {
        if (value == null) {
            slot.clear();
        } else {
            slot.set(value);
        }
    }

    private void put(
            DraftJsonLocation slot,
            int depth,
            Kind kind,
            String label,
            SchemaNode schema,
            String value,
            Map<String, String> options,
            Consumer<String> edit) {
        String help = schema.isPercentage() ? "" : schema.description();
        all.add(new FormField(slot.path(), depth, kind, label, help, value, options, edit));
    }
}
