package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.ActionType;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.work.Location;
import org.reweigh.files.table.PlainRows;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Shortcut;
import org.reweigh.files.table.TableFile;

/** Takes in the plain lines of action files. Nearly all are dividends and share counts, which need no close look. */
final class PlainActions extends Shortcut {
    private static final List<String> COLUMNS =
            List.of("ex_date", "symbol", "type", "other_symbol", "ratio", "amount", "price", "shares");
    private static final int DATE = 0;
    private static final int SYMBOL = 1;
    private static final int TYPE = 2;
    private static final int OTHER = 3;
    private static final int RATIO = 4;
    private static final int AMOUNT = 5;
    private static final int PRICE = 6;
    private static final int SHARES = 7;

    private final List<CorporateAction> actions;
    private final Map<Integer, String> symbols = new HashMap<>();
    private final Map<Integer, Optional<ActionType>> types = new HashMap<>();
    private LocalDate date = LocalDate.EPOCH;
    private int epochDay;
    private String file = "";

    PlainActions(List<CorporateAction> actions) {
        this.actions = actions;
    }

    /** Says which file the rows now come from. */
    void from(TableFile source) {
        file = source.name();
    }

    @Override
    protected List<String> columns() {
        return COLUMNS;
    }

    @Override
    protected void take(PlainRows rows) {
        for (int row = 0; row < rows.size(); row++) {
            if (!takeUsual(rows, row)) {
                ActionsTable.parse(rows.general(row)).ifPresent(actions::add);
            }
        }
    }

    private boolean takeUsual(PlainRows rows, int row) {
        double[] values = rows.values();
        int at = row * rows.width();
        ActionType type = type((int) values[at + TYPE]);
        double amount = values[at + AMOUNT];
        double shares = values[at + SHARES];
        boolean complete = type == ActionType.DIVIDEND
                ? amount >= 0 && Double.isNaN(shares)
                : type == ActionType.SHARE_CHANGE && shares > 0;
        if (type == null
                || !complete
                || (int) values[at + SYMBOL] == 0
                || (int) values[at + OTHER] != 0
                || !Double.isNaN(values[at + RATIO])) {
            return false;
        }
        if ((int) values[at + DATE] != epochDay) {
            epochDay = (int) values[at + DATE];
            date = LocalDate.ofEpochDay(epochDay);
        }
        Location location = new Location(file, rows.line(row), "");
        String symbol = symbol((int) values[at + SYMBOL]);
        actions.add(
                new CorporateAction(date, symbol, type, Double.NaN, amount, values[at + PRICE], shares, "", location));
        return true;
    }

    private @Nullable ActionType type(int text) {
        Optional<ActionType> known = types.get(text);
        if (known == null) {
            known = ActionsTable.TYPES.find(text(text));
            types.put(text, known);
        }
        return known.orElse(null);
    }

    private String symbol(int text) {
        String known = symbols.get(text);
        if (known == null) {
            known = Row.symbolOf(text(text));
            symbols.put(text, known);
        }
        return known;
    }
}
