package org.reweigh.core.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Builds small pieces of English for messages: lists, capitals and the names of enum constants. */
public final class EnglishText {
    private EnglishText() {}

    /** {@code A, B and C} */
    public static String and(List<String> items) {
        return join(items, " and ");
    }

    /** {@code A, B or C} */
    public static String or(List<String> items) {
        return join(items, " or ");
    }

    /** {@code A, B and 7 more} */
    public static String andMore(List<String> items, int most) {
        return items.size() <= most + 1
                ? and(items)
                : String.join(", ", items.subList(0, most)) + " and " + NumberFormats.count(items.size() - most)
                        + " more";
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    public static String uncapitalized(String text) {
        return text.isEmpty() ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    /** The word that files and outputs use for a constant: {@code special_dividend}. */
    public static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** A constant inside a sentence: {@code special dividend}. */
    public static String phrase(Enum<?> constant) {
        return id(constant).replace('_', ' ');
    }

    /** A constant on its own: {@code Special dividend}. */
    public static String label(Enum<?> constant) {
        return capitalized(phrase(constant));
    }

    public static List<String> ids(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(EnglishText::id).toList();
    }

    /** Suggests a replacement for an unknown word: the nearest known word, or else the whole list. */
    public static String didYouMean(String found, Collection<String> known) {
        return nearest(found, known)
                .map(word -> "Did you mean " + word + "?")
                .orElseGet(() -> "Use " + or(List.copyOf(known)) + ".");
    }

    /** The known word that is within a typing mistake of this one, if any. */
    public static Optional<String> nearest(String found, Collection<String> known) {
        String typed = found.toLowerCase(Locale.ROOT);
        ToIntFunction<String> editDistance = word -> distance(typed, word.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(word -> editDistance.applyAsInt(word) <= Math.max(1, Math.min(3, word.length() / 3)))
                .min(Comparator.comparingInt(editDistance).thenComparing(Comparator.naturalOrder()));
    }

    private static String join(List<String> items, String last) {
        int end = items.size() - 1;
        return end < 1 ? String.join("", items) : String.join(", ", items.subList(0, end)) + last + items.get(end);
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
