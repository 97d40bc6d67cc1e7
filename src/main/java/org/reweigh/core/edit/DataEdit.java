package org.reweigh.core.edit;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** One change that a user has made to a workspace's data, without touching the files that hold it. */
public sealed interface DataEdit {
    /** What it does, as a sentence without its full stop. */
    String describe();

    /**
     * Sets a universe column of one security.
     *
     * @param symbolOn a date on which the security had this symbol
     * @param from null for the start
     * @param value in its clean form
     */
    record SetValue(
            String symbol, LocalDate symbolOn, @Nullable LocalDate from, String column, String value)
            implements DataEdit {
        @Override
        public String describe() {
            return "Set " + symbol + "'s " + column + " to " + show(column, value) + " from "
                    + Objects.toString(from, "the start");
        }
    }

    /** Corrects one day's close. */
    record SetClose(String symbol, LocalDate date, double close) implements DataEdit {
        @Override
        public String describe() {
            return "Set " + symbol + "'s close of " + date + " to " + NumberFormats.withoutTrailingZeros(close, 6);
        }
    }

    /** Closes the market on a day that the calendar has open. */
    record AddHoliday(LocalDate date) implements DataEdit {
        @Override
        public String describe() {
            return "Add " + date + " to the holidays";
        }
    }

    /** Adds a corporate action, in place of any of the same type and day. */
    record AddAction(CorporateAction action) implements DataEdit {
        @Override
        public String describe() {
            return "Add to " + action.symbol() + " on " + action.exDate() + ": " + action.describe();
        }
    }

    /** Leaves out a symbol's actions of one type and day. */
    record DropAction(String symbol, LocalDate date, ActionType type) implements DataEdit {
        public boolean matches(CorporateAction action) {
            return action.symbol().equals(symbol) && action.exDate().equals(date) && action.type() == type;
        }

        @Override
        public String describe() {
            return "Drop " + symbol + "'s " + EnglishText.phrase(type) + " of " + date;
        }
    }

    /**
     * Works a column out from others, for every security and day.
     *
     * @param where the values that each column may have; all columns must match
     */
    record DefineColumn(String column, Map<String, List<String>> where, String value, String otherwise)
            implements DataEdit {
        /** Whether a security meets the conditions on a day. Letter case doesn't matter. */
        public boolean holds(Security security, int day) {
            return where.entrySet().stream()
                    .allMatch(test -> CellText.isAmong(security.text(test.getKey(), day), test.getValue()));
        }

        @Override
        public String describe() {
            return "Define " + column + " as " + show(column, value) + " where "
                    + where.entrySet().stream()
                            .map(test -> test.getKey() + " is "
                                    + EnglishText.or(test.getValue().stream()
                                            .map(each -> show(test.getKey(), each))
                                            .toList()))
                            .collect(Collectors.joining(", and "))
                    + "; otherwise " + show(column, otherwise);
        }
    }

    /** Marks a warning as checked, so that it is no longer listed. The file and line don't identify it, since rows move. */
    record MarkChecked(
            String check, String symbol, @Nullable LocalDate date, String message) implements DataEdit {
        /** A warning about no one security or day is known by its text, and so comes back if that changes. */
        public static MarkChecked of(Problem warning) {
            return new MarkChecked(
                    warning.check(), warning.symbol(), warning.date(), warning.date() == null ? warning.message() : "");
        }

        @Override
        public String describe() {
            return "Mark as checked: " + check + (symbol.isEmpty() ? "" : " of " + symbol)
                    + (date == null ? "" : " on " + date);
        }
    }

    /** A clean value of a universe column, in words. */
    static String show(String column, String value) {
        return switch (UniverseColumnType.of(column)) {
            case YES_NO -> value.isEmpty() ? "no" : "yes";
            case COUNT, DOLLARS ->
                value.isEmpty() ? "unknown" : NumberFormats.withoutTrailingZeros(Double.parseDouble(value), 6);
            default -> value.isEmpty() ? "empty" : value;
        };
    }
}
