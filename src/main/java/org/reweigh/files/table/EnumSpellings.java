package org.reweigh.files.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;

/** Maps the words that a column may hold to enum constants, ignoring case and punctuation. */
public final class EnumSpellings<E extends Enum<E>> {
    private final List<String> ids;
    private final Map<String, E> words = new HashMap<>();
    private final boolean needed;

    private EnumSpellings(Class<E> type, boolean needed) {
        this.ids = EnglishText.ids(type);
        this.needed = needed;
        for (E constant : type.getEnumConstants()) {
            words.put(EnglishText.id(constant), constant);
            words.put(CellText.matchKey(constant.name()), constant);
        }
    }

    /** For a column that must be filled, in which {@code N/A} is a fault. */
    public static <E extends Enum<E>> EnumSpellings<E> required(Class<E> type) {
        return new EnumSpellings<>(type, true);
    }

    public static <E extends Enum<E>> EnumSpellings<E> optional(Class<E> type) {
        return new EnumSpellings<>(type, false);
    }

    /** Adds other names for a constant. */
    public EnumSpellings<E> also(E constant, String... names) {
        for (String name : names) {
            words.put(CellText.matchKey(name), constant);
        }
        return this;
    }

    public Optional<E> find(String text) {
        E exact = words.get(text);
        return Optional.ofNullable(exact != null ? exact : words.get(CellText.matchKey(text)));
    }

    List<String> ids() {
        return ids;
    }

    boolean isNeeded() {
        return needed;
    }
}
