package org.reweigh.files.workspace.tables;

import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.core.text.DateParser;

/** Reads a review's name after a spreadsheet has taken it for a date, and saved 2025-06 as Jun-25 or 01/06/2025. */
final class ReviewNameParser {

    private static final Pattern MONTH_FIRST = Pattern.compile("(\\p{L}{3,10}|\\d\\d?)\\.?[-/. ] ?(\\d{4}|\\d\\d)");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4}|\\d\\d(?=.\\p{L}))[-/. ](\\p{L}{3,10}|\\d\\d?)\\.?");

    /** How each month's name starts in English and the other languages of western Europe. */
    private static final List<String> MONTHS = List.of(
            "jan|ene|gen",
            "f[eé][bv]",
            "m[aä]r|mr[zt]",
            "a[pvb]r",
            "ma[iyjg]|mei",
            "jui?n|giu",
            "jui?l|lug",
            "aug|ao[uû]|ago",
            "se[pt]",
            "o[ckut]t",
            "nov",
            "d[eéi][cz]");

    private ReviewNameParser() {}

    /** The one review that the text can mean; otherwise the text itself. */
    static String parse(String typed, Predicate<String> isReview) {
        if (isReview.test(typed)) {
            return typed;
        }
        DateParser.Readings date = DateParser.parse(typed, false);
        Stream<String> fromDates = Stream.of(date.monthFirst(), date.dayFirst())
                .filter(Objects::nonNull)
                .flatMap(day -> day.getDayOfMonth() == 1 ? Stream.of(day, YearMonth.from(day)) : Stream.of(day))
                .map(Object::toString);
        List<String> reviews = Stream.of(
                        fromDates, months(MONTH_FIRST.matcher(typed), 1, 2), months(YEAR_FIRST.matcher(typed), 2, 1))
                .flatMap(Function.identity())
                .distinct()
                .filter(isReview)
                .toList();
        return reviews.size() == 1 ? reviews.get(0) : typed;
    }

    private static Stream<String> months(Matcher parts, int month, int year) {
        if (!parts.matches()) {
            return Stream.empty();
        }
        int number = Integer.parseInt(parts.group(year));
        String written = parts.group(month).toLowerCase(Locale.ROOT);
        return Stream.of(Month.values())
                .filter(each ->
                        written.matches("0?" + each.getValue() + "|(" + MONTHS.get(each.getValue() - 1) + ").*"))
                .map(each -> YearMonth.of(number > 99 ? number : number + (number > 70 ? 1900 : 2000), each)
                        .toString());
    }
}
