package org.reweigh.files.table.cells;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses numbers in the formats that people and spreadsheets write. Grouping must be regular, so {@code 1,5} is never
 * 15.
 */
public final class NumberParser {
    private static final Set<String> NO_VALUE = Set.of(
            "n/a", "na", "n.a.", "null", "nan", "none", "#n/a", "#n/a n/a", "-", "--", "---", "–", "—", "$-", "$ -");
    private static final Pattern FORMATTED = Pattern.compile(
            "(?i)([(+-]?) ?(?:(?:US)?\\$|USD)? ?([(+-]?)([\\d.,](?:[\\d.,' ]*[\\d.,])?(?:e[+-]?\\d{1,3})?) ?(%|\\$|USD)?(\\)?)");
    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", ".");
    private static final int LONGEST = 400;

    /** A text's value with a decimal point and with a decimal comma; null where that reading is invalid. */
    public record Readings(
            @Nullable BigDecimal point, @Nullable BigDecimal comma, boolean percent) {
        public boolean agree() {
            return point != null && comma != null && point.compareTo(comma) == 0;
        }

        public boolean isNumber() {
            return point != null || comma != null;
        }
    }

    private static final Readings NONE = new Readings(null, null, false);

    private NumberParser() {}

    private static Pattern digits(String decimal, String grouping) {
        return Pattern.compile("(?=\\D?\\d)(?:\\d*|[1-9]\\d{0,2}([" + grouping + "' ])\\d{3}(?:\\1\\d{3})*+)(?:"
                + decimal + "\\d*)?(?:[eE][+-]?\\d+)?");
    }

    /** Whether the text is empty or a placeholder such as {@code N/A}. */
    public static boolean meansNoValue(String text) {
        return text.isEmpty()
                || (text.length() <= 8
                        && !Character.isDigit(text.charAt(0))
                        && NO_VALUE.contains(text.toLowerCase(Locale.ROOT)));
    }

    /** Whether a plain number such as {@code 45.900} could as well be a whole one with a grouping point. */
    public static boolean couldBeGrouped(String plain) {
        int point = plain.indexOf('.');
        int first = plain.charAt(0) == '-' || plain.charAt(0) == '+' ? 1 : 0;
        return plain.length() - point == 4 && point > first && point - first <= 3 && plain.charAt(first) != '0';
    }

    public static Readings parse(String text) {
        if (text.length() > LONGEST) {
            return NONE;
        }
        Matcher parts = FORMATTED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('’', '\'')
                .replace('−', '-'));
        if (!parts.matches()) {
            return NONE;
        }
        String sign = parts.group(1) + parts.group(2) + parts.group(5);
        if (!List.of("", "+", "-", "()").contains(sign)) {
            return NONE;
        }
        boolean negative = sign.equals("-") || sign.equals("()");
        String digits = parts.group(3);
        return new Readings(
                WITH_POINT.matcher(digits).matches() ? value(digits, '.', negative) : null,
                WITH_COMMA.matcher(digits).matches() ? value(digits, ',', negative) : null,
                "%".equals(parts.group(4)));
    }

    private static BigDecimal value(String digits, char decimal, boolean negative) {
        StringBuilder plain = new StringBuilder(negative ? "-" : "");
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == decimal) {
                plain.append('.');
            } else if (".,' ".indexOf(c) < 0) {
                plain.append(c);
            }
        }
        return new BigDecimal(plain.toString());
    }
}
