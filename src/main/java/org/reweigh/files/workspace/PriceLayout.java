package org.reweigh.files.workspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Dates;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Layout;
import org.reweigh.files.table.Line;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Schema;

/**
 * The four shapes of a price file: a row for each price; one symbol's own file; a column for each symbol; and the three
 * header rows of yfinance. In the last two, a column is named like {@code close of ABC}.
 */
public record PriceLayout(Schema schema) implements Layout {
    static final String CLOSE_OF = "close of ";
    static final String VOLUME_OF = "volume of ";
    private static final String DATE = "date";
    private static final Pattern SYMBOL = Pattern.compile("[\\p{L}\\d^$=@+.'/&_:-]{1,24}( [\\p{L}\\d]{1,6}){0,2}");

    @Override
    public String table() {
        return schema.table();
    }

    @Override
    public List<String> lacks(Line line) {
        return schema.lacks(line);
    }

    @Override
    public Optional<Header> at(List<Line> head, int index) {
        return stacked(head, index)
                .or(() -> schema.at(head, index))
                .or(() -> schema.needing(DATE, "close").at(head, index))
                .or(() -> wide(head, index));
    }

    /** Whether its closes are ones that the vendor has restated. */
    public static boolean isAdjusted(Header header) {
        return header.fields().entrySet().stream()
                .anyMatch(field ->
                        (field.getKey().equals("close") || field.getKey().startsWith(CLOSE_OF))
                                && isAdjusted(field.getValue().written()));
    }

    private static boolean isAdjusted(String written) {
        String key = Column.key(written);
        return Schemas.ADJUSTED.stream().anyMatch(name -> key.startsWith(Column.key(name)));
    }

    private Optional<Header> wide(List<Line> head, int index) {
        Line line = head.get(index);
        Optional<Header> dated = schema.needing(DATE).at(head, index);
        boolean unnamed = line.cell(0).isEmpty()
                && head.get(Math.min(index + 1, head.size() - 1)).filled().size() > 1;
        if (dated.map(header -> header.has("symbol") || header.has("volume")).orElse(!unnamed)) {
            return Optional.empty();
        }
        int date = dated.map(header -> requireNonNull(header.fields().get(DATE)).index())
                .orElse(0);
        boolean datesFollow = head.subList(index + 1, Math.min(index + (dated.isEmpty() ? 2 : 4), head.size())).stream()
                .anyMatch(row -> Dates.isDate(row.cell(date)));
        Map<String, Header.Field> fields =
                new LinkedHashMap<>(Map.of(DATE, Header.Field.at(date, line.cell(date), Column.Kind.DATE)));
        List<String> faults = new ArrayList<>();
        for (int at = 0; at < line.cells().size(); at++) {
            String cell = line.cell(at);
            if (at != date && !cell.isEmpty()) {
                if (!SYMBOL.matcher(cell).matches() || Dates.isDate(cell.length() < 8 ? "" : cell)) {
                    return Optional.empty();
                }
                add(fields, CLOSE_OF + Row.symbolOf(cell), at, cell, faults);
            }
        }
        boolean bars = fields.containsKey(CLOSE_OF + "OPEN") && fields.containsKey(CLOSE_OF + "HIGH");
        return datesFollow && !bars && fields.size() > 1
                ? Optional.of(new Header(line, fields, DATE, Math.min(2, fields.size() - 1), faults))
                : Optional.empty();
    }

    private static Optional<Header> stacked(List<Line> head, int index) {
        if (index + 1 >= head.size()) {
            return Optional.empty();
        }
        String labels = Column.key(head.get(index).cell(0)) + " "
                + Column.key(head.get(index + 1).cell(0));
        boolean priceFirst = labels.equals("price ticker");
        if (!priceFirst && !labels.equals("ticker price")) {
            return Optional.empty();
        }
        Line measures = head.get(priceFirst ? index : index + 1);
        Line symbols = head.get(priceFirst ? index + 1 : index);
        boolean unadjusted = measures.cells().stream().anyMatch("close"::equalsIgnoreCase);
        Map<String, Header.Field> fields =
                new LinkedHashMap<>(Map.of(DATE, Header.Field.at(0, "Date", Column.Kind.DATE)));
        List<String> faults = new ArrayList<>();
        for (int at = 1; at < measures.cells().size(); at++) {
            String measure = measures.cell(at);
            boolean close = unadjusted ? measure.equalsIgnoreCase("close") : isAdjusted(measure);
            if (!measure.isEmpty() && !symbols.cell(at).isEmpty()) {
                add(
                        fields,
                        (close ? CLOSE_OF : Schema.ownName(measure) + " of ") + Row.symbolOf(symbols.cell(at)),
                        at,
                        measure,
                        faults);
            }
        }
        // The third row holds only the word Date, so it is given the width of the others.
        boolean third = index + 2 < head.size()
                && Column.key(head.get(index + 2).cell(0)).startsWith(DATE);
        Line last = new Line(head.get(index + (third ? 2 : 1)).number(), measures.cells(), measures.numeric());
        return fields.keySet().stream().anyMatch(name -> name.startsWith(CLOSE_OF))
                ? Optional.of(new Header(last, fields, DATE, fields.size() + 2, faults))
                : Optional.empty();
    }

    private static void add(
            Map<String, Header.Field> fields, String name, int at, String written, List<String> faults) {
        if (fields.put(name, Header.Field.at(at, written, Column.Kind.NUMBER)) != null) {
            faults.add("Two columns hold the " + name + ". Keep one.");
        }
    }
}
