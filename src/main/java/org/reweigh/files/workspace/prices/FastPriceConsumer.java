package org.reweigh.files.workspace.prices;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.fast.FastRowConsumer;
import org.reweigh.files.table.fast.ParsedPlainRows;

/** Collects prices from the fast parser, for every layout of price file. */
final class FastPriceConsumer extends FastRowConsumer {
    private static final int DATE = 0;
    private static final int SYMBOL = 1;

    /** The closes and volumes follow in pairs. */
    private static final int CLOSE = 2;

    private final PriceRowBatcher batch;
    private @Nullable PriceRowParser general;

    /** By text id, the symbol's id plus 1; 0 if it isn't known yet. */
    private int[] ids = new int[0];

    FastPriceConsumer(PriceRowBatcher batch) {
        this.batch = batch;
    }

    /** Starts a file. Rows that the fast path can't take go to {@code rows}. */
    void beside(PriceRowParser rows) {
        general = rows;
    }

    @Override
    protected List<String> columns() {
        List<PriceRowParser.Columns> pairs = requireNonNull(general).columns();
        List<String> names = new ArrayList<>(List.of("date", "symbol"));
        pairs.forEach(pair -> names.addAll(List.of(pair.close(), pair.volume())));
        return pairs.isEmpty() || general.hasTwoCloses() ? List.of() : names;
    }

    /**
     * The general parser detects intraday bars by comparing consecutive rows. So it gets the first and last row of each
     * run, and any two consecutive rows with the same day and symbol.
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

    /** Whether a row and the next both have symbols, and can't be bars of the same day. */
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
        ids[text] = batch.idOf(CellText.symbolOf(text(text))) + 1;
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
