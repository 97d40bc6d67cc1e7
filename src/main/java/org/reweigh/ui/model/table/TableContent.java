package org.reweigh.ui.model.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.reweigh.app.data.CellValues;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.NumberFormats;

/** The immutable content of a table in the window. Cells are calculated only when they are shown. */
public final class TableContent {
    public static final TableContent EMPTY = empty("");

    private static final Pattern FIGURE = Pattern.compile("(-?\\$?\\d[\\d,]*(\\.\\d+)?)?");
    private static final int SAMPLE = 6000;

    /** About as wide as a cell's bar and its gap. */
    private static final String ROOM_FOR_BAR = "00000";

    /** How a column is laid out and filtered. */
    public enum Kind {
        /** Short text that names the row, in bold. */
        KEY,
        TEXT,
        /** Text that gives up room to the other columns, or takes what is left. */
        LONG,
        /** Sentences, which wrap. */
        PROSE,
        /** One of a few values, by which the table can be filtered. */
        CATEGORY,
        NUMBER
    }

    /**
     * A column, as functions of the row number.
     *
     * @param value the value for sorting and copying: a Double, or an object to use as text
     * @param widest roughly the widest of its texts
     * @param bar how full the bar beside the text is, from 0 to 1; NaN for no bar
     */
    public record Column(
            String title,
            Kind kind,
            IntFunction<Object> value,
            IntFunction<String> text,
            String widest,
            IntToDoubleFunction bar) {}

    private final int size;
    private final List<Column> columns;
    private final IntFunction<Optional<Security>> security;
    private final String whenEmpty;

    private TableContent(int size, List<Column> columns, IntFunction<Optional<Security>> security, String whenEmpty) {
        this.size = size;
        this.columns = columns;
        this.security = security;
        this.whenEmpty = whenEmpty;
    }

    public static <T> Builder<T> of(List<T> rows) {
        return new Builder<>(rows);
    }

    public static <T> Builder<T> lastFirst(List<T> rows) {
        List<T> reversed = new ArrayList<>(rows);
        Collections.reverse(reversed);
        return of(reversed);
    }

    /** A table with no rows, which says why. */
    public static TableContent empty(String why) {
        return of(List.of()).build(why);
    }

    /** Rows that are lists of cells, shown as they are. A column of figures goes to the right. */
    public static TableContent ofText(List<String> titles, List<? extends List<?>> rows, String whenEmpty) {
        Builder<List<?>> grid = TableContent.of(Collections.<List<?>>unmodifiableList(rows));
        for (int i = 0; i < titles.size(); i++) {
            int column = i;
            Function<List<?>, String> text =
                    row -> row.get(column) instanceof String words ? words : CellValues.format(row.get(column));
            if (rows.stream()
                            .limit(SAMPLE)
                            .map(text)
                            .allMatch(cell -> FIGURE.matcher(cell).matches())
                    && !titles.get(i).equals("symbol")) {
                grid.numberWithText(titles.get(i), row -> figure(text.apply(row)), text);
            } else {
                grid.column(titles.get(i), Kind.LONG, text::apply);
            }
        }
        return grid.build(whenEmpty);
    }

    private static double figure(String text) {
        return !text.isEmpty() && FIGURE.matcher(text).matches()
                ? Double.parseDouble(text.replace("$", "").replace(",", ""))
                : Double.NaN;
    }

    public int size() {
        return size;
    }

    public List<Column> columns() {
        return columns;
    }

    public Optional<Security> security(int row) {
        return security.apply(row);
    }

    /** What the table says when it has no rows. */
    public String whenEmpty() {
        return whenEmpty;
    }

    private static int roughWidth(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += switch (text.charAt(i)) {
                case 'M', 'W', 'm', 'w', '%' -> 9;
                case 'I', 'i', 'j', 'l', 't', ' ', ',', '.', '\'', '-' -> 3;
                default -> Character.isUpperCase(text.charAt(i)) ? 7 : 6;
            };
        }
        return width;
    }

    private static String widest(IntStream rows, IntFunction<String> text) {
        String widest = "";
        int most = -1;
        for (int row : rows.toArray()) {
            String each = text.apply(row);
            int width = roughWidth(each);
            widest = width > most ? each : widest;
            most = Math.max(most, width);
        }
        return widest;
    }

    /** Adds columns from left to right. */
    public static final class Builder<T> {
        private final List<T> rows;
        private final List<Column> columns = new ArrayList<>();
        private Function<T, Optional<Security>> security = row -> Optional.empty();

        private Builder(List<T> rows) {
            this.rows = rows;
        }

        /** Says which security a row selects, if any. */
        public Builder<T> selects(Function<T, Optional<Security>> of) {
            security = of;
            return this;
        }

        /** The Symbol and Name columns, as at a day. */
        public Builder<T> security(Function<T, Security> of, int day) {
            return security(of, day, day);
        }

        /** The Symbol and Name columns, as a review has them. */
        public Builder<T> security(Function<T, Security> of, Review review) {
            return security(of, review.asOf(), review.universeDay());
        }

        private Builder<T> security(Function<T, Security> of, int symbolDay, int nameDay) {
            return selects(of.andThen(Optional::of))
                    .column("Symbol", Kind.KEY, row -> of.apply(row).symbol(symbolDay))
                    .column("Name", Kind.LONG, row -> of.apply(row).name(nameDay));
        }

        public Builder<T> column(String title, Kind kind, Function<T, Object> value) {
            IntFunction<String> text = row -> value.apply(rows.get(row)).toString();
            // A long text gives way to the other columns anyway.
            int stride = rows.size() / (kind == Kind.LONG || kind == Kind.PROSE ? SAMPLE / 20 : SAMPLE) + 1;
            return add(
                    title,
                    kind,
                    row -> value.apply(rows.get(row)),
                    text,
                    IntStream.iterate(0, row -> row < rows.size(), row -> row + stride));
        }

        public Builder<T> number(String title, ToDoubleFunction<T> value, DoubleFunction<String> format) {
            return numberWithText(title, value, row -> format.apply(value.applyAsDouble(row)));
        }

        /** A number beside a small bar, which the largest fills. */
        public Builder<T> numberWithBar(String title, ToDoubleFunction<T> value, DoubleFunction<String> format) {
            double most = rows.stream()
                    .mapToDouble(value)
                    .filter(each -> each > 0)
                    .max()
                    .orElse(1);
            Column plain = number(title, value, format).columns.remove(columns.size() - 1);
            columns.add(new Column(
                    title,
                    plain.kind(),
                    plain.value(),
                    plain.text(),
                    plain.widest() + ROOM_FOR_BAR,
                    row -> value.applyAsDouble(rows.get(row)) / most));
            return this;
        }

        /** A difference of weights, in percentage points. */
        public Builder<T> points(String title, ToDoubleFunction<T> difference) {
            return number(title, difference, value -> NumberFormats.signed(value * 100, 3) + " pt");
        }

        /** A number whose text depends on more than its value. */
        public Builder<T> numberWithText(String title, ToDoubleFunction<T> value, Function<T, String> text) {
            int least = 0;
            int most = 0;
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int row = 0; row < rows.size(); row++) {
                double each = value.applyAsDouble(rows.get(row));
                least = each < low ? row : least;
                most = each > high ? row : most;
                low = each < low ? each : low;
                high = each > high ? each : high;
            }
            IntStream telling = IntStream.concat(IntStream.of(least, most), IntStream.range(0, 20))
                    .filter(row -> row < rows.size());
            return add(
                    title,
                    Kind.NUMBER,
                    row -> value.applyAsDouble(rows.get(row)),
                    row -> text.apply(rows.get(row)),
                    telling);
        }

        private Builder<T> add(
                String title, Kind kind, IntFunction<Object> value, IntFunction<String> text, IntStream sample) {
            columns.add(new Column(title, kind, value, text, widest(sample, text), row -> Double.NaN));
            return this;
        }

        public TableContent build(String whenEmpty) {
            return new TableContent(rows.size(), List.copyOf(columns), row -> security.apply(rows.get(row)), whenEmpty);
        }
    }
}
