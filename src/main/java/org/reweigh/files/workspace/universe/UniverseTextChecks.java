package org.reweigh.files.workspace.universe;

import java.util.Set;
import java.util.regex.Pattern;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.TableRow;

/** Warns of text in the universe that reads well, but can't be what its writer meant. */
final class UniverseTextChecks {
    private static final Set<String> ERRORS = Set.of(
            "#REF!",
            "#VALUE!",
            "#NAME?",
            "#DIV/0!",
            "#NUM!",
            "#NULL!",
            "#SPILL!",
            "#CALC!",
            "#FIELD!",
            "#BLOCKED!",
            "#GETTING_DATA",
            "#ERROR!");

    /**
     * What other code pages look like when read as Windows-1252: a run of accented letters, a sign inside a word, or UTF-8 that
     * was decoded twice.
     */
    private static final Pattern GARBLED = Pattern.compile(
            "[\u00A1-\u00FF]{4}|[a-z][\u00A3\u00A5\u00B3\u00B9\u00BC-\u00BF\u201A\u201E\u2020\u2021][a-z]|\u00C3[\u00A0-\u00BF]|\uFFFD");

    private UniverseTextChecks() {}

    /** Whether a cell holds a spreadsheet's error instead of a value, which is then reported. */
    static boolean isSpreadsheetError(TableRow row, String column) {
        String text = row.text(column);
        boolean error = text.startsWith("#") && ERRORS.contains(text);
        if (error) {
            row.warn(
                    "doubtful_cell",
                    column,
                    "It holds the spreadsheet error " + text
                            + " instead of a value. Mend the formula, and save the file again.");
        }
        return error;
    }

    static void checkEncoding(TableRow row, String column) {
        String text = row.text(column);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                if (GARBLED.matcher(text).find()) {
                    row.warnOnce(
                            "encoding",
                            "encoding",
                            column,
                            CellText.quoted(text)
                                    + " looks like text in another code page than UTF-8 or Windows-1252, so screens won't match it. Save the file as CSV UTF-8.");
                }
                return;
            }
        }
    }

    /** The clean name of a row's exchange. */
    static String exchange(TableRow row, String text) {
        String clean = UniverseSpellings.exchange(text);
        if (!UniverseSpellings.isKnownExchange(clean)) {
            row.warnOnce(
                    "exchange " + clean,
                    "unknown_exchange",
                    "exchange",
                    CellText.quoted(text)
                            + " isn't a known exchange, so its securities fail a screen for NASDAQ, NYSE, NYSE American or CBOE. If it is one of these, write that name.");
        }
        return clean;
    }
}
