package org.reweigh.files.table;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;

/** Gives each text in the cells of plain lines its number, and works that out only once. Any thread may use it. */
final class Lexicon {
    /** In place of a number: the text isn't plain, or there are too many. */
    static final int ODD = -1;

    private static final int MOST_TEXTS = 200_000;

    private final ToIntFunction<String> numbering;
    private final Map<String, Integer> numbers = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // one for each lexicon is what is meant
    private final ThreadLocal<ShortTexts> own = ThreadLocal.withInitial(ShortTexts::new);

    Lexicon(ToIntFunction<String> numbering) {
        this.numbering = numbering;
    }

    /** The numbers that this thread has asked for, where it finds them faster. */
    ShortTexts own() {
        return own.get();
    }

    /** The number for some ASCII bytes. */
    int find(byte[] bytes, int start, int end) {
        String written = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
        Integer known = numbers.get(written);
        if (known != null || numbers.size() >= MOST_TEXTS) {
            return known == null ? ODD : known;
        }
        return numbers.computeIfAbsent(written, text -> numbering.applyAsInt(PlainCells.unguarded(Line.trim(text))));
    }
}
