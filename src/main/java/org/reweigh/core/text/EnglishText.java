package org.reweigh.core.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Builds small pieces of English for messages: lists, capitals and the names of enum constants. */
public final class EnglishText {
    private static final Pattern MONTH_AND_YEAR =
            Pattern.compile("(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]* \\d{4}");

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

    /** The text for the middle of a sentence. A month at its start keeps its capital. */
    public static String uncapitalized(String text) {
        return text.isEmpty() || MONTH_AND_YEAR.matcher(text).lookingAt()
                ? text
                : Character.toLowerCase(text.charAt(0)) + text.substring(1);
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

    private static String join(List<String> items, String last) {
        int end = items.size() - 1;
        return end < 1 ? String.join("", items) : String.join(", ", items.subList(0, end)) + last + items.get(end);
    }
}
