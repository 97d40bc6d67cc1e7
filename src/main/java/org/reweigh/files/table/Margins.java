package org.reweigh.files.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Tells a table's rows from what stands around them: titles, units, totals, footers and disclaimers. */
final class Margins {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub-?)?totals?\\b.*|(sum|summe|gesamt|average|count):?");
    private static final Pattern PROSE = Pattern.compile(
            "(?s)[#*©`=_-]{3}.*|[#*©].*\\s.*|.*\\p{L}:(\\s.*)?|(\\S+\\s+){3}.*|(?=.*\\p{Ll}{3})(?=.{11})\\S+\\s.*");
    private static final Pattern WORD = Pattern.compile("\\p{Lu}\\p{Ll}{6,}\\.?|Notes?|Source");
    private static final Pattern PART_OF_A_DATE = Pattern.compile(
            "(?i)[\\d./: -]+|(\\d+[ -])?(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\\d ,-]*");

    private final Header header;
    private final int key;
    private final boolean dated;
    private final int width;

    Margins(Header header) {
        this.header = header;
        key = header.keyField().index();
        dated = header.keyField().kind() == Column.Kind.DATE;
        width = header.line().width();
    }

    /** Whether a line right below the header gives units, and no values. */
    boolean isUnits(Line line) {
        List<String> cells = line.filled();
        if (line.cell(key).isEmpty() && cells.stream().allMatch(Margins::isUnit)) {
            return true;
        }
        boolean measures = header.fields().values().stream()
                .anyMatch(field -> field.kind() != Column.Kind.TEXT
                        && field.index() >= 0
                        && !Numbers.isNothing(line.cell(field.index()))
                        && isUnit(line.cell(field.index())));
        return measures
                && cells.stream().noneMatch(cell -> isValue(cell) && !Units.isUnit(cell))
                && (dated || line.cell(key).isEmpty() || isUnit(line.cell(key)));
    }

    private static boolean isUnit(String cell) {
        return Units.isUnit(cell) || cell.matches("[(\\[]\\D*[)\\]]");
    }

    /** Whether a line below the header is no row of the table. What is in doubt counts as a row, and is then checked. */
    boolean isNote(Line line) {
        String cell = line.cell(key);
        if (isPlainKey(cell)) {
            return false;
        }
        if (repeatsHeader(line) || isTotal(line)) {
            return true;
        }
        List<String> cells = line.filled();
        String first = cells.get(0);
        if (couldBeKey(cell, cells.size())) {
            return false;
        }
        boolean label = isProse(first) || WORD.matcher(first).matches() || (dated && key == 0 && first.equals(cell));
        return label && (cells.size() == 1 || first.endsWith(":") || isRemark(line, cells));
    }

    private boolean couldBeKey(String cell, int filled) {
        if (dated) {
            return Dates.isDate(cell) || PART_OF_A_DATE.matcher(cell).matches();
        }
        return !cell.isEmpty()
                && !isProse(cell)
                && !(filled == 1 && width > 1 && WORD.matcher(cell).matches());
    }

    /** Whether several cells are a sentence that its commas have split, or a label with one value. */
    private boolean isRemark(Line line, List<String> cells) {
        boolean ragged = line.numeric() == null && line.cells().size() < width;
        if (!ragged && line.cell(key).isEmpty()) {
            return false; // a row that lacks its symbol or date
        }
        if (cells.stream().anyMatch(Margins::isValue)) {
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

    boolean repeatsHeader(Line line) {
        return width > 1 && line.filled().equals(header.line().filled());
    }

    /** TOTAL and SUM can be symbols, so such a row is a total only if it describes nothing. */
    boolean isTotal(Line line) {
        String label = line.filled().stream()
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
                        || Numbers.read(text).isNumber());
        if (cell.isEmpty()) {
            return bare && label.matches("(?i)(grand |sub-?)?\\w+:?");
        }
        return bare && label.length() > 3 && (!described.isEmpty() || !label.equals(label.toUpperCase(Locale.ROOT)));
    }

    /** Whether a line above the header could be one of the table's rows. */
    boolean looksLikeData(Line line) {
        List<String> cells = line.filled();
        String cell = line.cell(key);
        return dated
                ? Dates.isDate(cell) && cells.size() >= Math.min(width, 2)
                : !cell.isEmpty()
                        && !isProse(cell)
                        && cells.size() >= Math.min(width, 3)
                        && cells.stream().anyMatch(Margins::isValue);
    }

    private static boolean isProse(String text) {
        // A terminal writes its symbols as "ABC US Equity".
        return !text.endsWith(" Equity")
                && PROSE.matcher(text.length() > 200 ? text.substring(0, 200) : text)
                        .matches();
    }

    private static boolean isValue(String text) {
        return Numbers.read(text).isNumber() || Dates.isDate(text);
    }
}
