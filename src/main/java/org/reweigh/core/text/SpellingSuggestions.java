package org.reweigh.core.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Suggests the known word that a mistyped one was meant to be. */
public final class SpellingSuggestions {
    private SpellingSuggestions() {}

    /** Suggests a replacement for an unknown word: the nearest known word, or else the whole list. */
    public static String didYouMean(String found, Collection<String> known) {
        return nearest(found, known)
                .map(word -> "Did you mean " + word + "?")
                .orElseGet(() -> "Use " + EnglishText.or(List.copyOf(known)) + ".");
    }

    /** The known word that is within a typing mistake of this one, if any. */
    public static Optional<String> nearest(String found, Collection<String> known) {
        String typed = found.toLowerCase(Locale.ROOT);
        ToIntFunction<String> editDistance = word -> distance(typed, word.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(word -> editDistance.applyAsInt(word) <= Math.max(1, Math.min(3, word.length() / 3)))
                .min(Comparator.comparingInt(editDistance).thenComparing(Comparator.naturalOrder()));
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        if (Math.abs(a.length() - b.length()) > 3) {
            return Integer.MAX_VALUE;
        }
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
