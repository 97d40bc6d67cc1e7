package org.reweigh.files.table.cells;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the unit of a column, from brackets in its header or from a line below it. */
public final class UnitParser {
    private static final String SCALES =
            "thousands?|'?000'?s?|k|millions?|mm?|mi[ol]|ml?n|billions?|bn?|cents?|%|percent|pct";
    private static final String PLAIN =
            "usd?|\\$|dollars?|shares?|units?|per|in|of|x|ratio|fraction|count|number|text|date|pcs|[ymd./-]{6,10}|-|/";
    private static final String FOREIGN = "eur|gbp|gbx|chf|jpy|cad|€|£|¥";
    private static final Pattern UNIT =
            Pattern.compile("(?:(?:" + SCALES + "|" + PLAIN + "|" + FOREIGN + ")[ ,.]*){1,5}");
    private static final Pattern SUFFIX =
            Pattern.compile("(?i)[(\\[]([^()\\[\\]]{1,30})[)\\]]$|(%| in (?:thousands|millions|billions|percent))$");

    private UnitParser() {}

    public static boolean isUnit(String text) {
        return text.length() <= 30 && UNIT.matcher(bare(text)).matches();
    }

    /** The unit at the end of a header, or an empty string. */
    public static String suffixOf(String header) {
        if (header.isEmpty()
                || (")]%".indexOf(header.charAt(header.length() - 1)) < 0
                        && header.length() < " in percent".length())) {
            return "";
        }
        Matcher suffix = SUFFIX.matcher(header);
        return suffix.find() && isUnit(suffix.group()) ? suffix.group() : "";
    }

    public static boolean isForeign(String unit) {
        return has(unit, FOREIGN);
    }

    public static boolean isPercent(String unit) {
        return has(unit, "%|percent|pct");
    }

    /** The power of ten by which numbers in this unit are multiplied. */
    public static int scale(String unit) {
        if (has(unit, "thousands?|000s?|k")) {
            return 3;
        }
        if (has(unit, "millions?|mm?|mi[ol]|ml?n")) {
            return 6;
        }
        if (has(unit, "billions?|bn?")) {
            return 9;
        }
        return isPercent(unit) || has(unit, "cents?") ? -2 : 0;
    }

    private static boolean has(String unit, String words) {
        return !unit.isEmpty()
                && Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])")
                        .matcher(bare(unit).replace("usd", " "))
                        .find();
    }

    private static String bare(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[()\\[\\]]", " ").strip();
    }
}
