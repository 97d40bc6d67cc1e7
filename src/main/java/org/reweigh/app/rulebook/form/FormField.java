package org.reweigh.app.rulebook.form;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One line of the rule book form.
 *
 * @param path its unique JSON path in the rule book
 * @param depth its indentation level
 * @param options the values on offer, each with its label
 * @param edit receives the new value, or an {@link Kind#ITEM}'s command
 */
public record FormField(
        String path,
        int depth,
        Kind kind,
        String label,
        String help,
        String value,
        Map<String, String> options,
        Consumer<String> edit) {

    public static final String UP = "up";
    public static final String DOWN = "down";
    public static final String REMOVE = "remove";

    /**
     * The field whose path best matches an error's path, which may name a whole section or lie in a collapsed screen.
     */
    public static FormField nearest(List<FormField> fields, String path) {
        List<String> steps = steps(path);
        return fields.stream()
                .filter(field -> field.path.equals(path))
                .findFirst()
                .orElseGet(() -> Collections.max(fields, Comparator.comparingLong(field -> {
                    List<String> own = steps(field.path);
                    return IntStream.range(0, Math.min(own.size(), steps.size()))
                            .takeWhile(i -> own.get(i).equals(steps.get(i)))
                            .count();
                })));
    }

    private static List<String> steps(String path) {
        return List.of(path.split("[.\\[]", -1));
    }

    /** What sort of control it needs. */
    public enum Kind {
        /** Free text. Any options are suggestions. */
        TEXT,
        /** Values, with semicolons between. The options, if any, can be added. */
        LIST,
        CHOICE,
        /** {@code true} or {@code false} */
        FLAG,
        /** Month numbers, with semicolons between. */
        MONTHS,
        /** The heading of a list item. Its options are commands, and the empty command expands or collapses it. */
        ITEM,
        /** A button that adds a list item. */
        ADD
    }
}
