package org.reweigh.files.workspace.prices;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.fast.FastRowConsumer;
import org.reweigh.files.table.fast.ParsedPlainRows;

/** Takes in the plain lines of price files, of any of the four shapes. */
final class FastPriceConsumer extends FastRowConsumer {
    private static final int DATE = 0;
    private static final int SYMBOL = 1;

    /** The closes and volumes follow in pairs. */
    private static final int CLOSE = 2;

    private final PriceRowBatcher batch;
    private @Nullable PriceRowParser general;

    /** For each text of a symbol column, one more than its id, or 0 if that isn't known yet. */
    private int[] ids = new int[0];

    FastPriceConsumer(PriceRowBatcher batch) {
        this.batch = batch;
    }

    /** Starts on a file, whose other rows go to this reader. */
    void beside(PriceRowParser rows) {
        general = rows;
    }

    @Override
    protected List<String> columns() {
        List<PriceRowParser.Columns> pairs = requireNonNull(general).columns();
        List<String> names = new ArrayList<>(List.of("date", "symbol"));
        pairs.forEach(pair -> names.addAll(List.of(pair.close(), pair.volume())));
        return pairs.isEmpty() ? List.of() : names;
    }

    /**
     * The general reader knows intraday bars by the row before, so it gets the rows at either end of the run, and any two
     * in a row for one day and symbol.
     */
    @Override
    protected void accept(ParsedPlainRows rows) {
        PriceRowParser reader = requireNonNull(general);
        int[] own = reader.columns().stream()
                .filter(pair -> !pair.symbol().isEmpty() && !reader.isIntraday())
                .mapToInt(pair -> batch.idOf(pair.symbol()))
                .toArray();
        for (int row = 0; row < rows.size() && !reader.isIntraday(); ) {
            reader.accept(rows.asTableRow(row));
            int next = row + 1;
            if (next < rows.size()
                    && standApart(rows.values(), row * rows.width(), rows.width(), own.length == 0)
                    && !reader.isIntraday()) {
                next = own.length == 0 ? takeLong(rows, next) : takeWide(rows, next, own);
            }
            if (next > row + 1) {
                reader.forgetLast();
            }
            row = next;
        }
    }

    /** Whether the row at a place and the next can't be bars of one day, and lack no symbol. */
    private static boolean standApart(double[] values, int at, int width, boolean named) {
        double symbol = values[at + SYMBOL];
        double next = values[at + width + SYMBOL];
        return (!named || (symbol != 0 && next != 0))
                && ((named && symbol != next) || values[at + DATE] != values[at + width + DATE]);
    }

    private int takeLong(ParsedPlainRows rows, int from) {
        double[] values = rows.values();
        int width = rows.width();
        int last = rows.size() - 1;
        int row = from;
        for (int at = row * width; row < last && standApart(values, at, width, true); row++, at += width) {
            int text = (int) values[at + SYMBOL];
            int id = text < ids.length && ids[text] > 0 ? ids[text] - 1 : learn(text);
            batch.add(id, (int) values[at + DATE], values[at + CLOSE], values[at + CLOSE + 1], rows.line(row));
        }
        return row;
    }

    private int learn(int text) {
        ids = text < ids.length ? ids : Arrays.copyOf(ids, 2 * text);
        ids[text] = batch.idOf(TableRow.symbolOf(text(text))) + 1;
        return ids[text] - 1;
    }

    private int takeWide(ParsedPlainRows rows, int from, int[] own) {
        double[] values = rows.values();
        int width = rows.width();
        int last = rows.size() - 1;
        int row = from;
        for (int at = row * width; row < last && standApart(values, at, width, false); row++, at += width) {
            for (int pair = 0, close = at + CLOSE; pair < own.length; pair++, close += 2) {
                batch.add(own[pair], (int) values[at + DATE], values[close], values[close + 1], rows.line(row));
            }
        }
        return row;
    }
}
