package org.reweigh.files.workspace;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.market.ActionType;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Row;

/** Reads the corporate actions. */
final class ActionsTable {
    private static final String OTHER = "other_symbol";

    private ActionsTable() {}

    static List<CorporateAction> read(Tables tables) {
        List<CorporateAction> actions = new ArrayList<>();
        tables.read(
                "actions",
                List.of("ex_date", "symbol", "type"),
                row -> parse(row).ifPresent(actions::add));
        return actions;
    }

    private static Optional<CorporateAction> parse(Row row) {
        row.require("ex_date", "symbol", "type");
        Optional<LocalDate> date = row.marketDate("ex_date");
        Optional<ActionType> type = row.word("type", ActionType.class);
        double ratio = type.equals(Optional.of(ActionType.MERGER)) ? row.notNegative("ratio") : row.positive("ratio");
        double amount = row.notNegative("amount");
        double price = row.notNegative("price");
        double shares = row.positive("shares");
        type.ifPresent(known -> checkTerms(row, known, ratio));
        return row.isSound()
                ? Optional.of(new CorporateAction(
                        date.orElseThrow(),
                        row.symbol("symbol"),
                        type.orElseThrow(),
                        ratio,
                        amount,
                        price,
                        shares,
                        row.symbol(OTHER),
                        row.location()))
                : Optional.empty();
    }

    private static void checkTerms(Row row, ActionType type, double ratio) {
        for (String column : type == ActionType.MERGER && ratio > 0 ? List.of(OTHER) : type.needs()) {
            if (row.text(column).isEmpty()) {
                row.fault(column, "A " + Words.id(type) + " row needs its " + column + ". Fill it in.");
            }
        }
        if ((type == ActionType.MERGER || type == ActionType.RENAME)
                && !row.text(OTHER).isEmpty()
                && row.symbol(OTHER).equals(row.symbol("symbol"))) {
            row.expected(OTHER, "a symbol other than its own");
        }
    }
}
