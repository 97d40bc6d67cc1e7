package org.reweigh.files.workspace.actions;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.table.EnumSpellings;
import org.reweigh.files.table.TableRow;

/** Parses and validates a row of the corporate actions table. */
public final class ActionRowParser {
    private static final String OTHER = "other_symbol";
    public static final EnumSpellings<ActionType> TYPES = EnumSpellings.required(ActionType.class)
            .also(ActionType.DIVIDEND, "cash dividend", "regular dividend", "ordinary dividend", "regular cash", "div")
            .also(ActionType.SPECIAL_DIVIDEND, "special cash dividend", "special cash", "extraordinary dividend")
            .also(ActionType.SPLIT, "stock split", "forward split", "reverse split", "reverse stock split")
            .also(ActionType.RIGHTS, "rights issue", "rights offering")
            .also(ActionType.SHARE_CHANGE, "shares change")
            .also(ActionType.MERGER, "acquisition")
            .also(ActionType.DELETE, "deletion", "delisting", "delisted")
            .also(ActionType.RENAME, "symbol change", "ticker change");

    private ActionRowParser() {}

    /** Empty if the row has an error, which is then reported. */
    public static Optional<CorporateAction> parse(TableRow row) {
        row.require("ex_date", "symbol", "type");
        Optional<LocalDate> date = row.marketDate("ex_date");
        Optional<ActionType> type = row.word("type", TYPES);
        String ratioColumn = columnFor("ratio", type, row);
        double ratio = row.ratio(ratioColumn);
        if (ratio < 0 || (ratio == 0 && !type.equals(Optional.of(ActionType.MERGER)))) {
            row.reportExpected(ratioColumn, "a number above 0");
        }
        double amount = row.notNegative(columnFor("amount", type, row));
        double price = row.notNegative("price");
        double shares = row.positive(columnFor("shares", type, row));
        type.ifPresent(known -> checkTerms(row, known, ratio));
        if (!row.isValid()) {
            return Optional.empty();
        }
        boolean percent = type.orElseThrow() == ActionType.SPLIT
                && ratio < 1
                && row.text(ratioColumn).endsWith("%");
        if (percent) {
            row.warn(
                    "doubtful_cell",
                    ratioColumn,
                    "A split of %s is read as a stock dividend, which is how exchanges print one. If it is a reverse split, write new shares for old, such as 1:20."
                            .formatted(row.text(ratioColumn)));
        }
        CorporateAction action = new CorporateAction(
                date.orElseThrow(),
                row.symbol("symbol"),
                percent ? ActionType.STOCK_DIVIDEND : type.orElseThrow(),
                ratio,
                amount,
                price,
                shares,
                other(row),
                row.location());
        for (String column : action.unusedColumns()) {
            row.warn(
                    "unused_cell",
                    column,
                    "%s's %s doesn't use its %s of %s.%s"
                            .formatted(
                                    action.symbol(),
                                    EnglishText.id(action.type()),
                                    column,
                                    row.text(column),
                                    action.type().endsListing()
                                            ? " To take it out at a price, add a delete with that price."
                                            : " If that is another action, give it a row of its own."));
        }
        return Optional.of(action);
    }

    /** Some vendors have one column, {@code value}, for whichever number a type needs. */
    private static String columnFor(String term, Optional<ActionType> type, TableRow row) {
        return row.header().has("value")
                        && row.isEmpty(term)
                        && type.filter(known -> known.requiredColumns().equals(List.of(term)))
                                .isPresent()
                ? "value"
                : term;
    }

    /** NA alone could be a symbol, but N/A can't. */
    private static String other(TableRow row) {
        return row.symbol(OTHER).matches("#?N/A|-+") ? "" : row.symbol(OTHER);
    }

    private static void checkTerms(TableRow row, ActionType type, double ratio) {
        for (String column : type == ActionType.MERGER && ratio > 0 ? List.of(OTHER) : type.requiredColumns()) {
            if (column.equals(OTHER) ? other(row).isEmpty() : row.isEmpty(columnFor(column, Optional.of(type), row))) {
                row.reportError(column, "A " + EnglishText.id(type) + " row needs its " + column + ". Fill it in.");
            }
        }
        if (type == ActionType.SPLIT
                && ratio > 1
                && CellText.matchKey(row.text("type")).startsWith("reverse")) {
            row.reportExpected("ratio", "new shares for old, which is below 1 in a reverse split: 0.1 or 1:10");
        }
        if (type == ActionType.STOCK_DIVIDEND && ratio > 1 && row.text("ratio").matches("(?i).*(:|for).*")) {
            row.reportExpected(
                    "ratio", "the new shares for each one held, such as 0.05; 21:20 could count the old ones too");
        }
        if (type == ActionType.RENAME
                && !row.text(OTHER).isEmpty()
                && row.symbol(OTHER).equals(row.symbol("symbol"))) {
            row.reportExpected(OTHER, "a symbol other than its own");
        }
    }
}
