package org.reweigh.files.workspace.actions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.fast.FastRowConsumer;
import org.reweigh.files.table.fast.ParsedPlainRows;
import org.reweigh.files.table.source.TableFile;

/** Collects actions from the fast parser. Dividends and share counts, nearly all rows, skip the general row parser. */
final class FastActionConsumer extends FastRowConsumer {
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

    private record Owner(CorporateActionList.Source source, CorporateActionList actions) {}

    private final Map<String, CorporateActionList> bySymbol = new LinkedHashMap<>();
    private final Map<Integer, Optional<ActionType>> types = new HashMap<>();

    /** Indexed by the id of a symbol's text. */
    private @Nullable Owner[] owners = {};

    private String file = "";

    /** Sets the file that the next rows come from. */
    void from(TableFile source) {
        file = source.name();
    }

    Map<String, CorporateActionList> bySymbol() {
        return bySymbol;
    }

    /** Adds a row from the general reader. */
    void add(TableRow row) {
        ActionRowParser.parse(row)
                .ifPresent(action -> actionsOf(action.symbol()).add(action));
    }

    @Override
    protected List<String> columns() {
        return COLUMNS;
    }

    @Override
    protected void accept(ParsedPlainRows rows) {
        for (int row = 0; row < rows.size(); row++) {
            if (!takeUsual(rows, row)) {
                add(rows.asTableRow(row));
            }
        }
    }

    private boolean takeUsual(ParsedPlainRows rows, int row) {
        double[] values = rows.values();
        int at = row * rows.width();
        ActionType type = type((int) values[at + TYPE]);
        double amount = values[at + AMOUNT];
        double shares = values[at + SHARES];
        boolean complete = type == ActionType.DIVIDEND
                ? amount >= 0 && Double.isNaN(shares)
                : type == ActionType.SHARE_CHANGE && shares > 0 && Double.isNaN(amount);
        if (type == null
                || !complete
                || (int) values[at + SYMBOL] == 0
                || (int) values[at + OTHER] != 0
                || !Double.isNaN(values[at + RATIO])
                || !Double.isNaN(values[at + PRICE])) {
            return false;
        }
        Owner owner = owner((int) values[at + SYMBOL]);
        owner.actions()
                .add(
                        owner.source(),
                        (int) values[at + DATE],
                        type,
                        type == ActionType.DIVIDEND ? amount : shares,
                        rows.line(row));
        return true;
    }

    private @Nullable ActionType type(int text) {
        Optional<ActionType> known = types.get(text);
        if (known == null) {
            known = ActionRowParser.TYPES.find(text(text));
            types.put(text, known);
        }
        return known.orElse(null);
    }

    private Owner owner(int text) {
        owners = text < owners.length ? owners : Arrays.copyOf(owners, 2 * text);
        Owner known = owners[text];
        if (known == null || !known.source().file().equals(file)) {
            String symbol = CellText.symbolOf(text(text));
            known = new Owner(new CorporateActionList.Source(symbol, file), actionsOf(symbol));
            owners[text] = known;
        }
        return known;
    }

    private CorporateActionList actionsOf(String symbol) {
        return bySymbol.computeIfAbsent(symbol, first -> new CorporateActionList());
    }
}
