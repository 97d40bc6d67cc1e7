package org.reweigh.app.edit;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.data.CellValues;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
import org.reweigh.files.workspace.actions.ActionRowParser;

/** Turns a corporate action that a user typed into the edit that adds or drops it. */
public final class ActionRequests {
    private final EditRequests requests;
    private final WorkspaceWithoutPrices rows;

    ActionRequests(EditRequests requests, WorkspaceWithoutPrices rows) {
        this.requests = requests;
        this.rows = rows;
    }

    /** Adds an action. {@code terms} has the typed cells by column; an empty one isn't given. */
    public DataEdit add(String symbol, String typedType, LocalDate date, Map<String, String> terms) {
        ActionType type = type(typedType);
        Security security = requests.security(symbol, date);
        Map<String, String> given = new TreeMap<>(terms);
        given.values().removeIf(String::isBlank);
        for (String column : type == ActionType.MERGER && given.containsKey("ratio")
                ? List.of("other_symbol")
                : type.requiredColumns()) {
            if (!given.containsKey(column)) {
                throw new InvalidRequestException(
                        "A " + EnglishText.phrase(type) + " needs its " + column.replace('_', ' ') + ".");
            }
        }
        given.keySet().stream()
                .filter(column -> !type.columns().contains(column))
                .findFirst()
                .ifPresent(column -> {
                    throw new InvalidRequestException(
                            "A " + EnglishText.phrase(type) + " has no " + column.replace('_', ' ') + ". It takes "
                                    + EnglishText.and(type.columns()).replace('_', ' ') + ".");
                });
        ToDoubleFunction<String> term = column -> given.containsKey(column)
                ? column.equals("ratio")
                        ? ratio(type, given.getOrDefault(column, ""))
                        : EditRequests.number(column, given.getOrDefault(column, ""), column.equals("price"))
                : Double.NaN;
        String own = security.symbol(requests.day(date) - (type == ActionType.RENAME ? 1 : 0));
        String other = CellText.symbolOf(given.getOrDefault("other_symbol", ""));
        if (other.equals(own)) {
            throw new InvalidRequestException(
                    "The other symbol is " + own + " itself. Give the new one, or the buyer's.");
        }
        if (security.isGone(requests.day(date) - 1)
                && !FilePrecedence.isInferred(security.exit(requests.day(date))
                        .orElseThrow()
                        .location()
                        .file())) {
            throw new InvalidRequestException(own + " has left the market on "
                    + security.exit(requests.day(date)).orElseThrow().exDate()
                    + ". Check the date, or drop that action first.");
        }
        rows.actionsOf(own).stream()
                .filter(new DataEdit.DropAction(own, date, type)::matches)
                .forEach(old ->
                        requests.note("It takes the place of \"" + old.describe() + "\" at " + old.location() + "."));
        return new DataEdit.AddAction(new CorporateAction(
                date,
                own,
                type,
                term.applyAsDouble("ratio"),
                term.applyAsDouble("amount"),
                term.applyAsDouble("price"),
                term.applyAsDouble("shares"),
                other,
                FileLocation.of(FilePrecedence.EDITS)));
    }

    /** Drops this very row. */
    public List<DataEdit> drop(CorporateAction action) {
        return drop(
                action.symbol(),
                EnglishText.id(action.type()),
                action.exDate(),
                Map.of(
                        "amount",
                        CellValues.format(action.amount()),
                        "ratio",
                        action.type().splitsShares() ? CellValues.format(action.ratio()) : ""));
    }

    /** Drops a symbol's action of one type and day. Where two rows match, an amount or a ratio says which to drop. */
    public List<DataEdit> drop(String typedSymbol, String typedType, LocalDate date, Map<String, String> terms) {
        String symbol = CellText.symbolOf(typedSymbol);
        DataEdit.DropAction drop = new DataEdit.DropAction(symbol, date, type(typedType));
        List<CorporateAction> all = rows.actionsOf(symbol);
        List<CorporateAction> matching = List.copyOf(all.stream()
                .filter(drop::matches)
                .collect(Collectors.toCollection(() -> new TreeSet<>(CorporateAction.ORDER))));
        String amount = terms.getOrDefault("amount", "");
        String ratio = terms.getOrDefault("ratio", "");
        List<CorporateAction> kept = matching.stream()
                .filter(action -> (!amount.isBlank()
                                && !Tolerance.equal(action.amount(), EditRequests.number("amount", amount, true)))
                        || (!ratio.isBlank() && !Tolerance.equal(action.ratio(), ratio(drop.type(), ratio))))
                .toList();
        if (kept.size() == matching.size()) {
            List<String> near = all.stream()
                    .sorted(Comparator.comparingLong(
                            action -> Math.abs(action.exDate().toEpochDay() - date.toEpochDay())))
                    .limit(3)
                    .map(action ->
                            EnglishText.id(action.type()) + " on " + action.exDate() + " (" + action.describe() + ")")
                    .toList();
            throw new InvalidRequestException(symbol + " has no such action on " + date + ". "
                    + (near.isEmpty() ? "It has none at all." : "Its nearest: " + String.join("; ", near) + "."));
        }
        if (kept.size() > 1 || (kept.isEmpty() && matching.size() > 1)) {
            requests.note(symbol + " has " + matching.size() + " such rows"
                    + (kept.isEmpty() ? ", and all are dropped. To drop one, give its amount or ratio." : "."));
        }
        return Stream.<DataEdit>concat(Stream.of(drop), kept.stream().map(DataEdit.AddAction::new))
                .toList();
    }

    private static ActionType type(String typed) {
        return ActionRowParser.TYPES
                .find(typed)
                .orElseThrow(() -> new InvalidRequestException("\"" + typed + "\" isn't a type of action. "
                        + SpellingSuggestions.didYouMean(typed, EnglishText.ids(ActionType.class))));
    }

    private static double ratio(ActionType type, String typed) {
        String[] sides = typed.split("(?i)[ -]?(:|for)[ -]?", -1);
        if ((sides.length > 1 && type == ActionType.STOCK_DIVIDEND)
                || (typed.contains("%") && type == ActionType.SPLIT)) {
            throw new InvalidRequestException(
                    "A split's ratio is new shares for old, such as 3:2 or 0.1. A stock dividend's is the new shares for each one held, such as 0.05 or 5%.");
        }
        return sides.length == 2
                ? EditRequests.number("ratio", sides[0], false) / EditRequests.number("ratio", sides[1], false)
                : EditRequests.number("ratio", typed, false);
    }
}
