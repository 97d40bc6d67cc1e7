package org.reweigh.app.rulebook.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reweigh.core.text.EnglishText;

/** Builds the form fields that add, remove and reorder list items. Only one screen is expanded at a time. */
final class ListItemFields {
    private static final String SCREENS = "screens";

    private int openScreen = -1;

    boolean isOpen(DraftJsonLocation item) {
        return !item.key().equals(SCREENS) || item.place() == openScreen;
    }

    FormField heading(DraftJsonLocation item, int depth) {
        boolean screen = item.key().equals(SCREENS);
        List<String> commands = new ArrayList<>();
        if (item.place() > 0) {
            commands.add(FormField.UP);
        }
        if (item.place() < item.parent().size() - 1) {
            commands.add(FormField.DOWN);
        }
        commands.add(FormField.REMOVE);
        String label = screen
                ? (item.place() + 1) + ". "
                        + item.get().path("label").asText(item.get().path("id").asText())
                : EnglishText.capitalized(FormLabels.one(item.key())) + " " + (item.place() + 1);
        return new FormField(
                item.path() + ".#",
                depth,
                FormField.Kind.ITEM,
                label,
                "",
                screen ? String.valueOf(isOpen(item)) : "",
                FormLabels.of(commands),
                command -> run(item, command));
    }

    private void run(DraftJsonLocation item, String command) {
        int place = item.place();
        int other = command.equals(FormField.UP) ? place - 1 : command.equals(FormField.DOWN) ? place + 1 : place;
        JsonNode value = item.get();
        if (command.equals(FormField.REMOVE)) {
            item.clear();
        } else {
            item.set(((ArrayNode) item.parent()).set(other, value));
        }
        if (item.key().equals(SCREENS)) {
            openScreen = command.isEmpty() && place != openScreen ? place : -1;
        }
    }

    FormField adder(DraftJsonLocation list, SchemaNode item, int depth) {
        return new FormField(
                list.path() + ".+",
                depth,
                FormField.Kind.ADD,
                "Add a " + FormLabels.one(list.key()),
                "",
                "",
                Map.of(),
                any -> {
                    if (!list.isFilled()) {
                        list.set(JsonNodeFactory.instance.arrayNode());
                    }
                    JsonNode fresh = DefaultSettings.of("", item);
                    if (list.key().equals(SCREENS)) {
                        List<String> taken = list.get().findValuesAsText("id");
                        String id = IntStream.iterate(list.get().size() + 1, n -> n + 1)
                                .mapToObj(n -> "screen_" + n)
                                .filter(name -> !taken.contains(name))
                                .findFirst()
                                .orElseThrow();
                        fresh = JsonNodeFactory.instance
                                .objectNode()
                                .put("id", id)
                                .setAll((ObjectNode) fresh);
                        openScreen = list.get().size();
                    }
                    ((ArrayNode) list.get()).add(fresh);
                });
    }
}
