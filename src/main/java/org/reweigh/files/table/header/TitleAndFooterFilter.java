package org.reweigh.files.table.header;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.cells.NumberParser;
import org.reweigh.files.table.cells.UnitParser;
import org.reweigh.files.table.source.TableLine;

/** Tells a table's data rows from titles, unit lines, totals, footers and disclaimers. */
public final class TitleAndFooterFilter {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub-?)?totals?\\b.*|(sum|summe|gesamt|average|count):?");
    private static final Pattern PROSE = Pattern.compile(
            "(?s)[#*©`=_-]{3}.*|[#*©].*\\s.*|.*\\p{L}:(\\s.*)?|(\\S+\\s+){3}.*|(?=.*\\p{Ll}{3})(?=.{11})\\S+\\s.*");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}\\p{Ll}{6,}\\.?|Notes?|Source");
    private static final Pattern PART_OF_A_DATE = Pattern.compile(
            "(?i)[\\d./: -]+|(\\d+[ -])?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\\d ,-]*");

    private final TableHeader header;
    private final int key;
    private final boolean dated;
    private final int width;

    public TitleAndFooterFilter(TableHeader header) {
        this.header = header;
        key = header.keyField().index();
        dated = header.keyField().kind() == KnownColumn.Kind.DATE;
        width = header.line().width();
    }

    /** Whether a line right below the header gives units, and no values. */
    boolean isUnits(TableLine line) {
        List<String> cells = line.nonEmptyCells();
        if (line.cell(key).isEmpty() && cells.stream().allMatch(TitleAndFooterFilter::isUnit)) {
            return true;
        }
        boolean measures = header.fields().values().stream()
                .anyMatch(field -> field.kind() != KnownColumn.Kind.TEXT
                        && field.index() >= 0
                        && !NumberParser.meansNoValue(line.cell(field.index()))
                        && isUnit(line.cell(field.index())));
        return measures
                && cells.stream().noneMatch(cell -> isValue(cell) && !UnitParser.isUnit(cell))
                && (dated || line.cell(key).isEmpty() || isUnit(line.cell(key)));
    }

    private static boolean isUnit(String cell) {
        return UnitParser.isUnit(cell) || cell.matches("[(\\[]\\D*[)\\]]");
    }

    /**
     * Whether a line below the header is a note rather than data. A doubtful line counts as data, and is then
     * validated.
     */
    public boolean isNote(TableLine line) {
        String cell = line.cell(key);
        if (isPlainKey(cell)) {
            return false;
        }
        if (repeatsHeader(line) || isTotal(line)) {
            return true;
        }
        List<String> cells = line.nonEmptyCells();
        String first = cells.get(0);
        if (couldBeKey(cell, cells.size())) {
            return false;
        }
        boolean label = isProse(first) || WORD.matcher(first).matches() || (dated && key == 0 && first.equals(cell));
        return label && (cells.size() == 1 || first.endsWith(":") || isRemark(line, cells));
    }

    private boolean couldBeKey(String cell, int filled) {
        if (dated) {
            return DateParser.isDate(cell) || PART_OF_A_DATE.matcher(cell).matches();
        }
        return !cell.isEmpty()
                && !isProse(cell)
                && !(filled == 1 && width > 1 && WORD.matcher(cell).matches());
    }

    /** Whether several cells are a sentence that its commas have split, or a label with one value. */
    private boolean isRemark(TableLine line, List<String> cells) {
        boolean ragged = line.numeric() == null && line.cells().size() < width;
        if (!ragged && line.cell(key).isEmpty()) {
            return false; // a row that lacks its symbol or date
        }
        if (cells.stream().anyMatch(TitleAndFooterFilter::isValue)) {
            return cells.size() == 2 && width > 2 && (dated || ragged);
        }
        return isProse(cells.get(0)) && (dated || line.cells().size() != width || isProse(cells.get(1)));
    }

    /** The quick test that nearly every row passes. */
    private boolean isPlainKey(String cell) {
        if (cell.isEmpty() || cell.indexOf(' ') >= 0) {
            return false;
        }
        if (dated) {
            return Character.isDigit(cell.charAt(0)) && Character.isDigit(cell.charAt(cell.length() - 1));
        }
        char last = cell.charAt(cell.length() - 1);
        return Character.isLetterOrDigit(cell.charAt(0))
                && (Character.isUpperCase(last) || Character.isDigit(last))
                && !cell.contains("TOTAL")
                && !cell.equals(header.keyField().written());
    }

    public boolean repeatsHeader(TableLine line) {
        return width > 1 && line.nonEmptyCells().equals(header.line().nonEmptyCells());
    }

    /** TOTAL and SUM can be symbols, so such a row is a total only if it describes nothing. */
    public boolean isTotal(TableLine line) {
        String label = line.nonEmptyCells().stream()
                .filter(cell -> !isValue(cell))
                .findFirst()
                .orElse("");
        String cell = line.cell(key);
        if (!TOTAL.matcher(label).matches() || !(cell.isEmpty() || cell.equals(label))) {
            return false;
        }
        if (dated) {
            return true;
        }
        List<String> described = header.fields().values().stream()
                .filter(field -> field.index() >= 0
                        && field.index() != key
                        && !field.kind().isNumber())
                .map(field -> line.cell(field.index()))
                .toList();
        boolean bare = described.stream()
                .allMatch(text -> text.isEmpty()
                        || text.equals(label)
                        || NumberParser.parse(text).isNumber());
        if (cell.isEmpty()) {
            return bare && label.matches("(?i)(grand |sub-?)?\\w+:?");
        }
        return bare && label.length() > 3 && (!described.isEmpty() || !label.equals(label.toUpperCase(Locale.ROOT)));
    }

    /** Whether a line above the header could be one of the table's rows. */
    public boolean looksLikeData(TableLine line) {
        List<String> cells = line.nonEmptyCells();
        String cell = line.cell(key);
        return dated
                ? DateParser.isDate(cell) && cells.size() >= Math.min(width, 2)
                : !cell.isEmpty()
                        && !isProse(cell)
                        && cells.size() >= Math.min(width, 3)
                        && cells.stream().anyMatch(TitleAndFooterFilter::isValue);
    }

    private static boolean isProse(String text) {
        // A terminal writes its symbols as "ABC US Equity".
        return !text.endsWith(" Equity")
                && PROSE.matcher(text.length() > 200 ? text.substring(0, 200) : text)
                        .matches();
    }

    private static boolean isValue(String text) {
        return NumberParser.parse(text).isNumber() || DateParser.isDate(text);
    }
}
