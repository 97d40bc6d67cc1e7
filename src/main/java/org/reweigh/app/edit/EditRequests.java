package org.reweigh.app.edit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.text.NumberInputParser;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
import org.reweigh.files.workspace.actions.ActionRowParser;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;
import org.reweigh.files.workspace.universe.UniverseInputParser;

/** Turns what a user typed into edits. Each method throws an {@link InvalidRequestException} that says what to change. */
public final class EditRequests {
    private static final int VALUES_SHOWN = 12;

    private final Market market;
    private final WorkspaceWithoutPrices rows;
    private final List<String> notes = new ArrayList<>();

    EditRequests(Market market, WorkspaceWithoutPrices rows) {
        this.market = market;
        this.rows = rows;
    }

    /** What the user should know about the edits made so far, as sentences. */
    public List<String> notes() {
        return Collections.unmodifiableList(notes);
    }

    /** Sets a universe column from a date or from the start, or corrects the {@code close} of one day. */
    public DataEdit set(String symbol, String typedColumn, String typed, @Nullable LocalDate date) {
        String column = CellText.customColumnName(typedColumn.strip());
        Security security = security(symbol, date);
        if (column.equals("close")) {
            if (date == null || !market.calendar().isOpen(date)) {
                throw new InvalidRequestException(
                        date == null
                                ? "A close is of one day. Give its date."
                                : "The market was closed on " + date + ". Give a trading day.");
            }
            if (day(date) > market.lastDay() || security.isGone(day(date))) {
                throw new InvalidRequestException(
                        security.isGone(day(date))
                                ? security.symbol(day(date)) + " has left the market by " + date + ". Check the date."
                                : date
                                        + " is after the last price. Import that day first, or try the close in a scenario.");
            }
            return new DataEdit.SetClose(security.symbol(day(date)), date, number("close", typed, false));
        }
        String value = value(newOrKnown(column), typed);
        if (column.equals(UniverseColumnType.SHARES) && !value.isEmpty()) {
            number(column, value, false);
            if (date == null && security.adjustments().stream().anyMatch(each -> each.shareFactor() != 1)) {
                notes.add(
                        "That is the count at the start, which its later splits multiply. For a count after them, give its date.");
            }
        }
        int seen = date != null && security.exists(day(date)) ? day(date) : lastDayOf(security);
        return new DataEdit.SetValue(security.symbol(seen), market.date(seen), date, column, value);
    }

    /** Adds an action. {@code terms} has the typed cells by column; an empty one isn't given. */
    public DataEdit addAction(String symbol, String typedType, LocalDate date, Map<String, String> terms) {
        ActionType type = type(typedType);
        Security security = security(symbol, date);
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
                        : number(column, given.getOrDefault(column, ""), column.equals("price"))
                : Double.NaN;
        String own = security.symbol(day(date) - (type == ActionType.RENAME ? 1 : 0));
        String other = CellText.symbolOf(given.getOrDefault("other_symbol", ""));
        if (other.equals(own)) {
            throw new InvalidRequestException(
                    "The other symbol is " + own + " itself. Give the new one, or the buyer's.");
        }
        if (security.isGone(day(date) - 1)
                && !FilePrecedence.isInferred(
                        security.exit(day(date)).orElseThrow().location().file())) {
            throw new InvalidRequestException(own + " has left the market on "
                    + security.exit(day(date)).orElseThrow().exDate() + ". Check the date, or drop that action first.");
        }
        rows.actionsOf(own).stream()
                .filter(new DataEdit.DropAction(own, date, type)::matches)
                .forEach(old ->
                        notes.add("It takes the place of \"" + old.describe() + "\" at " + old.location() + "."));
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

    /** Drops a symbol's action of one type and day. Where two rows match, an amount or a ratio says which to drop. */
    public List<DataEdit> dropAction(String typedSymbol, String typedType, LocalDate date, Map<String, String> terms) {
        String symbol = CellText.symbolOf(typedSymbol);
        DataEdit.DropAction drop = new DataEdit.DropAction(symbol, date, type(typedType));
        List<CorporateAction> all = rows.actionsOf(symbol);
        List<CorporateAction> matching = List.copyOf(all.stream()
                .filter(drop::matches)
                .collect(Collectors.toCollection(() -> new TreeSet<>(CorporateAction.ORDER))));
        String amount = terms.getOrDefault("amount", "");
        String ratio = terms.getOrDefault("ratio", "");
        List<CorporateAction> kept = matching.stream()
                .filter(action ->
                        (!amount.isBlank() && !Tolerance.equal(action.amount(), number("amount", amount, true)))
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
            notes.add(symbol + " has " + matching.size() + " such rows"
                    + (kept.isEmpty() ? ", and all are dropped. To drop one, give its amount or ratio." : "."));
        }
        return Stream.<DataEdit>concat(Stream.of(drop), kept.stream().map(DataEdit.AddAction::new))
                .toList();
    }

    /** Defines a column. Each condition is {@code COLUMN=VALUE[,VALUE]...}. */
    public DataEdit define(String typedColumn, List<String> conditions, String typedValue, String typedOtherwise) {
        String column = newOrKnown(CellText.customColumnName(typedColumn.strip()));
        if (column.equals(UniverseColumnType.SHARES)) {
            throw new InvalidRequestException(
                    "A share count can't be defined from other columns. Set it for each security.");
        }
        Map<String, List<String>> where = new LinkedHashMap<>();
        for (String condition : conditions) {
            String[] sides = condition.split("=", 2);
            String read = CellText.customColumnName(sides[0].strip());
            if (sides.length < 2 || read.equals(column) || where.containsKey(read)) {
                throw new InvalidRequestException("\"" + condition
                        + "\" isn't a condition on another column. Write each column once, as COLUMN=VALUE[,VALUE]...");
            }
            where.put(read, values(read, sides[1]));
        }
        DataEdit.DefineColumn definition =
                new DataEdit.DefineColumn(column, where, value(column, typedValue), value(column, typedOtherwise));
        int last = Math.max(0, market.lastDay());
        List<Security> listed = market.securities().stream()
                .filter(security -> security.exists(last))
                .toList();
        notes.add(
                "%s of the %s securities meet the conditions on %s. A value that a file states, or that you set, wins over the definition."
                        .formatted(
                                NumberFormats.count(listed.stream()
                                        .filter(security -> definition.holds(security, last))
                                        .toList()
                                        .size()),
                                NumberFormats.count(listed.size()),
                                market.date(last)));
        return definition;
    }

    /** Splits a list at its commas, except those within a value that the column has. */
    private List<String> values(String column, String typed) {
        if (!market.columns().contains(column)) {
            throw new InvalidRequestException("The universe has no column " + column + ". "
                    + SpellingSuggestions.didYouMean(
                            column,
                            market.columns().stream()
                                    .filter(name -> !name.equals(MarketTables.VOLUME))
                                    .toList()));
        }
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        market.securities()
                .forEach(security -> security.universeRows()
                        .forEach(row -> known.add(row.cells().getOrDefault(column, ""))));
        List<String> pieces = List.of(typed.split(",", -1));
        List<String> values = new ArrayList<>();
        for (int from = 0, to; from < pieces.size(); from = to) {
            for (to = pieces.size();
                    to > from + 1
                            && !known.contains(
                                    String.join(",", pieces.subList(from, to)).strip()); ) {
                to--;
            }
            values.add(value(column, String.join(",", pieces.subList(from, to))));
        }
        values.stream()
                .filter(value -> !known.contains(value))
                .forEach(value -> notes.add("No security has the " + column + " \"" + value + "\"."
                        + SpellingSuggestions.nearest(value, known)
                                .map(near -> " Did you mean " + near + "?")
                                .orElse(
                                        known.size() > VALUES_SHOWN
                                                ? ""
                                                : " Its values are "
                                                        + EnglishText.and(known.stream()
                                                                .filter(each -> !each.isEmpty())
                                                                .toList())
                                                        + ".")));
        return values;
    }

    /** A column of the user's own may be new, unless it looks like a slip for a known one. */
    private String newOrKnown(String column) {
        List<String> known = Stream.concat(
                        WorkspaceSchemas.UNIVERSE.columns().stream().map(KnownColumn::name), market.columns().stream())
                .distinct()
                .toList();
        if (List.of("", "symbol", "as_of", "close", "price", "volume", MarketTables.VOLUME)
                .contains(column)) {
            throw new InvalidRequestException("\"" + column
                    + "\" can't be edited this way. For a price, set a close; for a new symbol, add a rename.");
        }
        if (!known.contains(column)) {
            Optional<String> near = SpellingSuggestions.nearest(column, known)
                    .or(() ->
                            WorkspaceSchemas.UNIVERSE
                                    .positions(new TableLine(0, List.of(column), null))
                                    .keySet()
                                    .stream()
                                    .findFirst());
            if (near.isPresent()) {
                throw new InvalidRequestException(
                        "The universe has no column " + column + ". Did you mean " + near.get() + "?");
            }
            notes.add("The column " + column + " is new. Only a rule book that names it reads it.");
        }
        return column;
    }

    private static String value(String column, String typed) {
        return UniverseInputParser.parse(column, typed)
                .orElseThrow(() -> new InvalidRequestException("\"" + typed + "\" is no value for " + column + ". Give "
                        + UniverseInputParser.expectation(column) + "."));
    }

    /** The security that has a symbol on a date, or else the one that has it last. */
    private Security security(String typed, @Nullable LocalDate date) {
        String symbol = CellText.symbolOf(typed);
        int last = Math.max(0, market.lastDay());
        return market.find(symbol, date == null ? last : day(date))
                .or(() -> market.securities().stream()
                        .filter(security -> security.symbols().contains(symbol))
                        .max(Comparator.comparingInt(this::lastDayOf)))
                .orElseThrow(() -> new InvalidRequestException(
                        "No security has the symbol " + symbol + "." + market.suggestSymbol(symbol, last)));
    }

    /** The last day of the data on which a security exists, or its first if that is still to come. */
    private int lastDayOf(Security security) {
        int last = security.exit(market.lastDay())
                .map(exit -> day(exit.exDate()) - 1)
                .orElse(market.lastDay());
        LocalDate first =
                Objects.requireNonNullElse(security.universeRows().get(0).asOf(), TradingCalendar.FIRST);
        return Math.max(last, day(first));
    }

    private int day(LocalDate date) {
        if (!TradingCalendar.covers(date)) {
            throw new InvalidRequestException(date + " is past the limit. Use a date from "
                    + TradingCalendar.FIRST.getYear() + " to " + TradingCalendar.LAST.getYear() + ".");
        }
        return market.calendar().onOrAfter(date);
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
                ? number("ratio", sides[0], false) / number("ratio", sides[1], false)
                : number("ratio", typed, false);
    }

    private static double number(String what, String typed, boolean zeroAllowed) {
        return NumberInputParser.parse(typed)
                .filter(value ->
                        (value > 0 || (zeroAllowed && value == 0)) && (what.equals("ratio") || !typed.contains("%")))
                .orElseThrow(() -> new InvalidRequestException(
                        "\"" + typed + "\" is no " + what.replace('_', ' ') + ". Give a number "
                                + (zeroAllowed ? "that isn't negative" : "above 0") + ", with a decimal point."));
    }
}
