package org.reweigh.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.text.Words;

/** The words that a column may hold, in any case and with any punctuation. */
public final class Vocabulary<E extends Enum<E>> {
    private final List<String> ids;
    private final Map<String, E> words = new HashMap<>();
    private final boolean needed;

    private Vocabulary(Class<E> type, boolean needed) {
        this.ids = Words.ids(type);
        this.needed = needed;
        for (E constant : type.getEnumConstants()) {
            words.put(Words.id(constant), constant);
            words.put(Column.key(constant.name()), constant);
        }
    }

    /** For a column that must be filled, in which {@code N/A} is a fault. */
    public static <E extends Enum<E>> Vocabulary<E> needed(Class<E> type) {
        return new Vocabulary<>(type, true);
    }

    public static <E extends Enum<E>> Vocabulary<E> optional(Class<E> type) {
        return new Vocabulary<>(type, false);
    }

    /** Adds other names for a constant. */
    public Vocabulary<E> also(E constant, String... names) {
        for (String name : names) {
            words.put(Column.key(name), constant);
        }
        return this;
    }

    public Optional<E> find(String text) {
        E exact = words.get(text);
        return Optional.ofNullable(exact != null ? exact : words.get(Column.key(text)));
    }

    List<String> ids() {
        return ids;
    }

    boolean isNeeded() {
        return needed;
    }
}
