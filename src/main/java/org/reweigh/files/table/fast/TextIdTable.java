package org.reweigh.files.table.fast;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.reweigh.core.text.CellText;

/** Maps the text of a cell to an int, such as an id or an epoch day, and caches the mapping. Thread-safe. */
final class TextIdTable {
    /** Returned when the text needs the general reader, or the table is full. */
    static final int NOT_PLAIN = -1;

    private static final int MOST_TEXTS = 200_000;

    private final ToIntFunction<String> numbering;
    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // one per table is intended
    private final ThreadLocal<ShortTextCache> own = ThreadLocal.withInitial(ShortTextCache::new);

    TextIdTable(ToIntFunction<String> numbering) {
        this.numbering = numbering;
    }

    /** This thread's own faster cache of the mapping. */
    ShortTextCache own() {
        return own.get();
    }

    /** The int for a range of ASCII bytes. */
    int find(byte[] bytes, int start, int end) {
        String written = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        Integer known = numbers.get(written);
        if (known != null || numbers.size() >= MOST_TEXTS) {
            return known == null ? NOT_PLAIN : known;
        }
        return numbers.computeIfAbsent(
                written, text -> numbering.applyAsInt(CellText.withoutFormulaGuard(CellText.trim(text))));
    }
}
