package org.reweigh.core.market.actions;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.FileLocation;

/**
 * The corporate actions of one symbol or security, stored in primitive columns. A market has hundreds of thousands,
 * nearly all dividends and share counts with one number each, so objects are created only on request.
 */
@SuppressWarnings(
        "EnumOrdinal") // the ordinal is the order within a day, and packed lists are read only by the same build
public final class CorporateActionList extends AbstractList<CorporateAction> implements RandomAccess {
    /** The symbol and file that a group of rows came from. */
    public record Source(String symbol, String file) {}

    public static final int ROW_BYTES = Long.BYTES + Double.BYTES;

    private static final ActionType[] TYPES = ActionType.values();
    private static final int TYPE_BITS = 4;
    private static final int LINE_BITS = 36;

    /** Each row's {@link CorporateAction}, or its {@link Source}. */
    private Object[] origins = {};

    /** Epoch day, type and line, from the highest bits down. */
    private long[] keys = {};

    /** A dividend's amount, or a share count. */
    private double[] numbers = {};

    private int size;

    public static CorporateActionList of(List<CorporateAction> actions) {
        CorporateActionList columns = new CorporateActionList();
        columns.addAll(actions);
        return columns;
    }

    /** Adds a dividend or a share change that has no other terms. */
    public void add(Source source, int epochDay, ActionType type, double number, long line) {
        append(source, key(epochDay, type) | line, number);
    }

    @Override
    public boolean add(CorporateAction action) {
        append(
                action,
                key(action.exDate().toEpochDay(), action.type()),
                action.type() == ActionType.DIVIDEND ? action.amount() : action.shares());
        return true;
    }

    /** A new list with another's rows after these. */
    public CorporateActionList followedBy(CorporateActionList other) {
        CorporateActionList both = new CorporateActionList();
        both.origins = Arrays.copyOf(origins, size + other.size);
        both.keys = Arrays.copyOf(keys, size + other.size);
        both.numbers = Arrays.copyOf(numbers, size + other.size);
        both.size = size;
        for (int row = 0; row < other.size; row++) {
            both.addFrom(other, row);
        }
        return both;
    }

    public void addFrom(CorporateActionList other, int row) {
        append(other.origins[row], other.keys[row], other.numbers[row]);
    }

    private static long key(long epochDay, ActionType type) {
        return ((epochDay << TYPE_BITS) | type.ordinal()) << LINE_BITS;
    }

    private void append(Object origin, long key, double number) {
        if (size == keys.length) {
            int capacity = Math.max(16, 2 * size);
            origins = Arrays.copyOf(origins, capacity);
            keys = Arrays.copyOf(keys, capacity);
            numbers = Arrays.copyOf(numbers, capacity);
        }
        origins[size] = origin;
        keys[size] = key;
        numbers[size++] = number;
    }

    @Override
    public CorporateAction get(int row) {
        if (!(origins[Objects.checkIndex(row, size)] instanceof Source source)) {
            return (CorporateAction) origins[row];
        }
        boolean dividend = type(row) == ActionType.DIVIDEND;
        return new CorporateAction(
                LocalDate.ofEpochDay(epochDay(row)),
                source.symbol(),
                type(row),
                Double.NaN,
                dividend ? numbers[row] : Double.NaN,
                Double.NaN,
                dividend ? Double.NaN : numbers[row],
                "",
                new FileLocation(source.file(), keys[row] & ((1L << LINE_BITS) - 1), ""));
    }

    @Override
    public int size() {
        return size;
    }

    /** The file that a row came from. */
    public String file(int row) {
        return origins[row] instanceof Source source
                ? source.file()
                : ((CorporateAction) origins[row]).location().file();
    }

    public ActionType type(int row) {
        return TYPES[(int) (keys[row] >> LINE_BITS) & ((1 << TYPE_BITS) - 1)];
    }

    /** The trading day before whose open it applies. */
    public int day(int row, TradingCalendar calendar) {
        return calendar.onOrAfter(epochDay(row));
    }

    /** A dividend's amount, or a share change's count. */
    public double number(int row) {
        return numbers[row];
    }

    public long epochDay(int row) {
        return keys[row] >> (LINE_BITS + TYPE_BITS);
    }

    /** The actions in the order in which they apply, keeping the first of any identical rows. */
    public CorporateActionList sortedWithoutRepeats(TradingCalendar calendar) {
        int[] places = new int[size];
        boolean rising = true;
        for (int row = 0; row < size; row++) {
            places[row] = (day(row, calendar) << TYPE_BITS) | type(row).ordinal();
            rising &= row == 0 || places[row - 1] < places[row];
        }
        if (rising) {
            return this;
        }
        Set<Integer> rows = new TreeSet<>((one, other) -> places[one] != places[other]
                ? places[one] - places[other]
                : CorporateAction.ORDER.compare(get(one), get(other)));
        IntStream.range(0, size).forEach(rows::add);
        CorporateActionList sorted = new CorporateActionList();
        rows.forEach(row -> sorted.addFrom(this, row));
        return sorted;
    }

    /**
     * Writes {@link #ROW_BYTES} per row to a buffer, and returns what isn't primitive: each row's action or
     * {@link Source}.
     */
    public Object[] pack(ByteBuffer out) {
        out.asLongBuffer().put(keys, 0, size);
        out.position(out.position() + size * Long.BYTES).asDoubleBuffer().put(numbers, 0, size);
        out.position(out.position() + size * Double.BYTES);
        return Arrays.copyOf(origins, size);
    }

    public static CorporateActionList unpack(Object[] origins, ByteBuffer in) {
        CorporateActionList actions = new CorporateActionList();
        actions.size = origins.length;
        actions.origins = origins;
        actions.keys = new long[origins.length];
        actions.numbers = new double[origins.length];
        in.asLongBuffer().get(actions.keys);
        in.position(in.position() + origins.length * Long.BYTES)
                .asDoubleBuffer()
                .get(actions.numbers);
        in.position(in.position() + origins.length * Double.BYTES);
        return actions;
    }
}
