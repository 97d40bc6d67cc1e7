package org.reweigh.ui.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Optional;
import org.reweigh.app.data.CellValues;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.Review;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.NumberInputParser;
import org.reweigh.ui.scenario.ScenarioChangeViewModel.Kind;

/**
 * The text of the scenario form's fields, and its conversion to a change.
 *
 * @param subject a universe column, or a rule book's setting
 */
record ScenarioChangeInput(Kind kind, String symbol, String subject, String value, Optional<LocalDate> date) {
    /**
     * Converts the fields to a change. Throws an {@link InvalidRequestException} that says what to correct.
     *
     * @param now the current close or share count, or NaN
     */
    ScenarioChange toChange(Review review, double now) {
        String typed = CellText.symbolOf(symbol);
        if (kind.hasSymbol() && typed.isEmpty()) {
            throw new InvalidRequestException("Type a symbol, or select a security on any page.");
        }
        LocalDate day = date.filter(TradingCalendar::covers)
                .orElseThrow(() -> new InvalidRequestException("Choose a trading day."));
        return switch (kind) {
            case CLOSE ->
                new ScenarioChange.ClosePrice(
                        typed, day, positive("a price, such as 24.50, or a move, such as -10%", now));
            case SHARES ->
                new ScenarioChange.UniverseValue(
                        typed,
                        day,
                        UniverseColumnType.SHARES,
                        CellValues.format(positive("a count, such as 12.5M, or a move, such as +10%", now)));
            case VALUE ->
                new ScenarioChange.UniverseValue(
                        typed,
                        day,
                        subject,
                        CellValues.parse(subject, value).orElseThrow(() -> wanted(CellValues.expectation(subject))));
            case MARKET ->
                new ScenarioChange.MarketMove(
                        day,
                        NumberInputParser.parse(value)
                                .filter(by -> by > -1 && value.contains("%"))
                                .orElseThrow(() -> wanted("a percentage above -100%, such as -10%")));
            case RULE ->
                new ScenarioChange.RuleSetting(
                        subject,
                        review.market().date(review.scheduled().effectiveDay()),
                        NumberInputParser.parse(value).orElseThrow(() -> wanted("a number, such as 250M or 8%")));
            case INCLUDE, EXCLUDE, CLEAR ->
                new ScenarioChange.DecisionOverride(
                        typed, review.scheduled().name(), ScenarioChange.DecisionOverride.Kind.valueOf(kind.name()));
        };
    }

    /** A percentage is a move from the current value. */
    private double positive(String what, double now) {
        if (value.contains("%") && Double.isNaN(now)) {
            throw new InvalidRequestException(
                    symbol.strip() + " has no value on that day to move. Check the symbol, or type the value itself.");
        }
        if (value.contains("%") && !value.strip().matches("[-+−].*")) {
            throw wanted(what);
        }
        return NumberInputParser.parse(value)
                .map(number -> value.contains("%")
                        ? new BigDecimal(now * (1 + number), new MathContext(12)).doubleValue()
                        : number)
                .filter(number -> number > 0)
                .orElseThrow(() -> wanted(what));
    }

    private static InvalidRequestException wanted(String what) {
        return new InvalidRequestException("Type " + what + ".");
    }
}
