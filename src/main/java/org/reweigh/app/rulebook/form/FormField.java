package org.reweigh.app.rulebook.form;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One line of the form.
 *
 * @param path its place in the rule book, and no other field's
 * @param depth how far it is indented
 * @param options what can be chosen, each with its label
 * @param edit takes the new value, or an {@link Kind#ITEM}'s command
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

    /** The first field that shares most of a path: a mistake may name a part, or a place inside a shut screen. */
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
        /** Values. The options, if any, are suggestions. */
        TEXT,
        /** Values, with semicolons between. The options, if any, can be added. */
        LIST,
        CHOICE,
        /** {@code true} or {@code false} */
        FLAG,
        /** Month numbers, with semicolons between. */
        MONTHS,
        /** The heading of one of a list. Its options are its commands, and the empty command opens or shuts it. */
        ITEM,
        /** Adds one to a list. */
        ADD
    }
}
