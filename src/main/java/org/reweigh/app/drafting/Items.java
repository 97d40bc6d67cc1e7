package org.reweigh.app.drafting;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reweigh.core.text.Words;

/** The fields that add to a list, and order it. Of the screens, which are many, one is open at a time. */
final class Items {
    private static final String SCREENS = "screens";

    private int openScreen = -1;

    boolean isOpen(Slot item) {
        return !item.key().equals(SCREENS) || item.place() == openScreen;
    }

    Field heading(Slot item, int depth) {
        boolean screen = item.key().equals(SCREENS);
        List<String> commands = new ArrayList<>();
        if (item.place() > 0) {
            commands.add(Field.UP);
        }
        if (item.place() < item.parent().size() - 1) {
            commands.add(Field.DOWN);
        }
        commands.add(Field.REMOVE);
        String label = screen
                ? (item.place() + 1) + ". "
                        + item.get().path("label").asText(item.get().path("id").asText())
                : Words.capitalized(Labels.one(item.key())) + " " + (item.place() + 1);
        return new Field(
                item.path() + ".#",
                depth,
                Field.Kind.ITEM,
                label,
                "",
                screen ? String.valueOf(isOpen(item)) : "",
                Labels.of(commands),
                command -> run(item, command));
    }

    private void run(Slot item, String command) {
        int place = item.place();
        int other = command.equals(Field.UP) ? place - 1 : command.equals(Field.DOWN) ? place + 1 : place;
        JsonNode value = item.get();
        if (command.equals(Field.REMOVE)) {
            item.clear();
        } else {
            item.set(((ArrayNode) item.parent()).set(other, value));
        }
        if (item.key().equals(SCREENS)) {
            openScreen = command.isEmpty() && place != openScreen ? place : -1;
        }
    }

    Field adder(Slot list, Shape item, int depth) {
        return new Field(
                list.path() + ".+", depth, Field.Kind.ADD, "Add a " + Labels.one(list.key()), "", "", Map.of(), any -> {
                    if (!list.isFilled()) {
                        list.set(JsonNodeFactory.instance.arrayNode());
                    }
                    JsonNode fresh = Starters.of("", item);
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
