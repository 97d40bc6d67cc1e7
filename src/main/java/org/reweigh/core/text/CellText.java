package org.reweigh.core.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;

/** Normalizes the text of a cell, a header or a typed field. */
public final class CellText {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private CellText() {}

    /** Trims spaces, no-break spaces, and the invisible characters that web pages and joined files leave. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isSpace(char c) {
        if (c < 0x80) {
            return c <= ' ' && (c == 0 || c == 0x1A || Character.isWhitespace(c));
        }
        return Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    /** A symbol in its clean form: trimmed, and in upper case. The exception is the tape's small letter for a preferred share, a
     * right or a when-issued share: {@code ABpC} is not {@code ABPC}. */
    public static String symbolOf(String text) {
        String symbol = withoutFormulaGuard(trim(text));
        for (int i = 0; i < symbol.length(); i++) {
            if (symbol.charAt(i) >= 0x80) {
                return Normalizer.normalize(symbol, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT);
            }
        }
        String upper = symbol.toUpperCase(Locale.ROOT);
        return upper.equals(symbol) || !symbol.matches("[A-Z]{2,}[prw][A-Z]?|[A-Z][prw][A-Z]") ? upper : symbol;
    }

    /** The text in quotes for a message, shortened if it is long. */
    public static String quoted(String text) {
        return '"' + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + '"';
    }

    /** Removes the apostrophe that {@link #withFormulaGuard} puts before text that looks like a formula. */
    public static String withoutFormulaGuard(String text) {
        return text.length() > 1 && text.charAt(0) == '\'' && FORMULA_STARTS.indexOf(text.charAt(1)) >= 0
                ? text.substring(1)
                : text;
    }

    /** A name reduced to lower-case letters and digits, for matching. */
    public static String matchKey(String text) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** The form in which issuers, industries and other texts are compared: letter case and the kind or number of spaces don't count. */
    public static String groupKey(String text) {
        StringBuilder key = new StringBuilder(text.length());
        String composed = trim(Normalizer.normalize(text, Normalizer.Form.NFC));
        for (int i = 0; i < composed.length(); i++) {
            char c = composed.charAt(i);
            if (!isSpace(c)) {
                key.append(c);
            } else if (!isSpace(composed.charAt(i - 1))) {
                key.append(' ');
            }
        }
        return key.toString().toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT);
    }

    /** Whether a text is among some values, by {@link #groupKey}. */
    public static boolean isAmong(String text, Collection<String> values) {
        return values.contains(text) || values.stream().map(CellText::groupKey).anyMatch(groupKey(text)::equals);
    }

    /** The name given to a column that the table doesn't know. */
    public static String customColumnName(String written) {
        return written.toLowerCase(Locale.ROOT).replace(' ', '_');
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    public static String withFormulaGuard(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
