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
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketEditor;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.text.NumberInputParser;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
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

    void note(String sentence) {
        notes.add(sentence);
    }

    public ActionRequests actions() {
        return new ActionRequests(this, rows);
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
            if (date == null) {
                noteLaterCounts(security, value);
            }
        }
        if (column.equals("exchange") && !UniverseInputParser.isKnownExchange(value)) {
            notes.add(value + " isn't a known exchange, so it fails a screen for NASDAQ, NYSE, NYSE American or CBOE.");
        }
        int seen = date != null && security.exists(day(date)) ? day(date) : lastDayOf(security);
        return new DataEdit.SetValue(security.symbol(seen), market.date(seen), date, column, value);
    }

    /** Says when a count that is given for the start won't be the one in use later. */
    private void noteLaterCounts(Security security, String count) {
        if (security.adjustments().stream().anyMatch(each -> each.shareFactor() != 1)) {
            notes.add(
                    "That is the count at the start, which its later splits multiply. For a count after them, give its date.");
            return;
        }
        MarketEditor editor = new MarketEditor(market);
        editor.setValue(security, -1, UniverseColumnType.SHARES, count, FileLocation.NOWHERE);
        Security edited = editor.current(security);
        double given = Double.parseDouble(count);
        IntStream.rangeClosed(0, market.lastDay())
                .filter(day -> Math.abs(edited.shares(day) / given - 1) > 0.1)
                .findFirst()
                .ifPresent(day -> notes.add(
                        "Later counts move in proportion, so it becomes %s on %s. To correct that count, give that date."
                                .formatted(NumberFormats.count(edited.shares(day)), market.date(day))));
    }

    /** Defines a column. Each condition is {@code COLUMN=VALUE[,VALUE]...}. */
    public DataEdit define(String typedColumn, List<String> conditions, String typedValue, String typedOtherwise) {
        String column = CellText.customColumnName(typedColumn.strip());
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
        return define(column, where, typedValue, typedOtherwise);
    }

    /** Defines a column from the values that each of some others may have, in their clean form. */
    public DataEdit define(
            String typedColumn, Map<String, List<String>> where, String typedValue, String typedOtherwise) {
        String column = newOrKnown(CellText.customColumnName(typedColumn.strip()));
        if (column.equals(UniverseColumnType.SHARES) || where.containsKey(column)) {
            throw new InvalidRequestException(
                    where.containsKey(column)
                            ? "A column can't be defined from itself. Choose another."
                            : "A share count can't be defined from other columns. Set it for each security.");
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
        if (column.equals(UniverseColumnType.DEAL_ANNOUNCED) && !typed.strip().matches("(?i)yes|no|true|false|")) {
            throw new InvalidRequestException("\"" + typed + "\" is no value for " + column + ". Give yes or no.");
        }
        return UniverseInputParser.parse(column, typed)
                .orElseThrow(() -> new InvalidRequestException("\"" + typed + "\" is no value for " + column + ". Give "
                        + UniverseInputParser.expectation(column) + "."));
    }

    /** The security that has a symbol on a date, or else the one that has it last. */
    Security security(String typed, @Nullable LocalDate date) {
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

    int day(LocalDate date) {
        return market.calendar().onOrAfter(DateRangeCheck.check(date));
    }

    static double number(String what, String typed, boolean zeroAllowed) {
        return NumberInputParser.parse(typed)
                .filter(value ->
                        (value > 0 || (zeroAllowed && value == 0)) && (what.equals("ratio") || !typed.contains("%")))
                .orElseThrow(() -> new InvalidRequestException(
                        "\"" + typed + "\" is no " + what.replace('_', ' ') + ". Give a number "
                                + (zeroAllowed ? "that isn't negative" : "above 0") + ", with a decimal point."));
    }
}
