package org.reweigh.files.workspace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.files.table.TableFile;

/**
 * Holds rows back, and hands them to their symbols' columns in runs. A file in order of date names thousands of symbols
 * in turn; writing each row straight to its column would miss the processor's cache every time.
 */
final class PriceBatch {
    private static final int MOST_ROWS = 1 << 17;

    private final List<PriceColumns> columns = new ArrayList<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private final int[] symbols = new int[MOST_ROWS];
    private final char[] days = new char[MOST_ROWS];
    private final double[] closes = new double[MOST_ROWS];
    private final double[] volumes = new double[MOST_ROWS];
    private final int[] order = new int[MOST_ROWS];
    private int[] firstDays = new int[0];
    private int size;
    private double outlook = 1;

    /** The number by which rows name a symbol. */
    int idOf(String symbol) {
        return ids.computeIfAbsent(symbol, added -> {
            if (columns.size() == firstDays.length) {
                firstDays = Arrays.copyOf(firstDays, 2 * columns.size() + 1);
            }
            firstDays[columns.size()] = Integer.MAX_VALUE;
            columns.add(new PriceColumns(added));
            return columns.size() - 1;
        });
    }

    /** Says what part of the current file has been read, by which the columns guess their final size. */
    void reached(double fraction) {
        outlook = fraction > 0 ? 1 / fraction : 1;
    }

    String symbol(int id) {
        return columns.get(id).symbol;
    }

    void add(int id, int day, double close, double volume, TableFile file, long line) {
        if (day < firstDays[id]) {
            firstDays[id] = day;
            columns.get(id).firstRow = file.line(line);
        }
        symbols[size] = id;
        days[size] = (char) day;
        closes[size] = close;
        volumes[size++] = volume;
        if (size == MOST_ROWS) {
            flush();
        }
    }

    /** Every symbol's columns, with all rows added so far. */
    List<PriceColumns> columns() {
        flush();
        return columns;
    }

    /** A counting sort by symbol, which keeps each symbol's rows in the order read. */
    private void flush() {
        int[] ends = new int[columns.size() + 1];
        for (int row = 0; row < size; row++) {
            ends[symbols[row] + 1]++;
        }
        for (int id = 1; id < ends.length; id++) {
            ends[id] += ends[id - 1];
        }
        for (int row = 0; row < size; row++) {
            order[ends[symbols[row]]++] = row;
        }
        for (int id = 0, at = 0; id < columns.size(); id++) {
            PriceColumns column = columns.get(id);
            column.makeRoom(ends[id] - at, outlook);
            for (; at < ends[id]; at++) {
                int row = order[at];
                column.add(days[row], closes[row], volumes[row]);
            }
        }
        size = 0;
    }
}
