package org.reweigh.files.table.fast;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.reweigh.files.table.cells.CleanCells;
import org.reweigh.files.table.source.TableLine;

/** Gives each text in the cells of plain lines its number, and works that out only once. Any thread may use it. */
final class TextIdTable {
    /** In place of a number: the text isn't plain, or there are too many. */
    static final int NOT_PLAIN = -1;

    private static final int MOST_TEXTS = 200_000;

    private final ToIntFunction<String> numbering;
    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // one for each lexicon is what is meant
    private final ThreadLocal<ShortTextCache> own = ThreadLocal.withInitial(ShortTextCache::new);

    TextIdTable(ToIntFunction<String> numbering) {
        this.numbering = numbering;
    }

    /** The numbers that this thread has asked for, where it finds them faster. */
    ShortTextCache own() {
        return own.get();
    }

    /** The number for some ASCII bytes. */
    int find(byte[] bytes, int start, int end) {
        String written = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        Integer known = numbers.get(written);
        if (known != null || numbers.size() >= MOST_TEXTS) {
            return known == null ? NOT_PLAIN : known;
        }
        return numbers.computeIfAbsent(
                written, text -> numbering.applyAsInt(CleanCells.withoutFormulaGuard(TableLine.trim(text))));
    }
}
