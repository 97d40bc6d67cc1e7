package org.reweigh.core.scenario;

import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** One change of a {@link Scenario}. */
public sealed interface ScenarioChange {
    /** A key for what it changes. A later change with the same key replaces an earlier one. */
    List<Object> subject();

    String describe();

    /** A security's close on a day. Its later closes move in proportion. */
    record ClosePrice(String symbol, LocalDate date, double close) implements ScenarioChange {
        @Override
        public List<Object> subject() {
            return List.of("close", symbol, date);
        }

        @Override
        public String describe() {
            boolean wholeCents = Tolerance.equal(close * 100, Math.rint(close * 100));
            return symbol + " closes at "
                    + NumberFormats.withDollarSign(
                            wholeCents
                                    ? NumberFormats.withDecimals(close, 2)
                                    : NumberFormats.withoutTrailingZeros(close, 6))
                    + " on " + date;
        }
    }

    /** Every close from a day on, moved by a fraction: -0.1 is a fall of 10%. */
    record MarketMove(LocalDate date, double by) implements ScenarioChange {
        @Override
        public List<Object> subject() {
            return List.of("market", date);
        }

        @Override
        public String describe() {
            return "Every close is " + NumberFormats.percent(Math.abs(by)) + (by < 0 ? " lower" : " higher") + " from "
                    + date;
        }
    }

    /**
     * A universe value, such as the share count, from a day's open on.
     *
     * @param value in its clean form
     */
    record UniverseValue(String symbol, LocalDate date, String column, String value) implements ScenarioChange {
        @Override
        public List<Object> subject() {
            return List.of("value", symbol, date, column);
        }

        @Override
        public String describe() {
            String shown = switch (UniverseColumnType.of(column)) {
                case YES_NO -> value.isEmpty() ? "no" : "yes";
                case COUNT, DOLLARS ->
                    value.isEmpty() ? "empty" : NumberFormats.withoutTrailingZeros(Double.parseDouble(value), 2);
                default -> value.isEmpty() ? "empty" : value;
            };
            return symbol + "'s " + column + " is " + shown + " from " + date;
        }
    }

    /** A decision at one review, which replaces any that the committee made about the security. */
    record DecisionOverride(String symbol, String review, Kind kind) implements ScenarioChange {
        /** {@code CLEAR} leaves the security to the rules. */
        public enum Kind {
            INCLUDE,
            EXCLUDE,
            CLEAR
        }

        @Override
        public List<Object> subject() {
            return List.of("decision", symbol, review);
        }

        @Override
        public String describe() {
            String what = switch (kind) {
                case INCLUDE -> " is included";
                case EXCLUDE -> " is excluded";
                case CLEAR -> " is left to the rules";
            };
            return symbol + what + " at the review " + review;
        }
    }

    /**
     * A number of the rule book, for each review that takes effect from a day on.
     *
     * @param setting its JSON path, with a screen's id instead of its index: {@code screens.liquidity.test.at_least}
     */
    record RuleSetting(String setting, LocalDate date, double value) implements ScenarioChange {
        @Override
        public List<Object> subject() {
            return List.of("rule", setting, date);
        }

        @Override
        public String describe() {
            return label(setting) + " = " + NumberFormats.withoutTrailingZeros(value, 8) + " from " + date;
        }

        /** A readable label for a path: {@code Screen liquidity: at least}, {@code Cap 1: first}. */
        public static String label(String setting) {
            String named = Pattern.compile("\\[(\\d{1,6})]")
                    .matcher(setting)
                    .replaceAll(place -> " " + (Integer.parseInt(place.group(1)) + 1));
            String shorter = named.replaceFirst("^screens\\.", "screen ")
                    .replaceFirst("^weighting\\.caps", "cap")
                    .replaceAll("\\.(test|measure)(?=\\.)", "");
            return EnglishText.capitalized(
                    shorter.replaceFirst("\\.", ": ").replace(".", ", ").replace('_', ' '));
        }
    }
}
