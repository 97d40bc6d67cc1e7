package org.reweigh.ui.scenario;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Optional;
import org.reweigh.app.WrongCall;
import org.reweigh.core.analysis.Supposition;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Typed;
import org.reweigh.files.table.PlainCells;
import org.reweigh.files.table.Row;
import org.reweigh.files.workspace.TypedCells;
import org.reweigh.ui.scenario.ChangeFormViewModel.Kind;

/**
 * What the fields of the change form hold, as typed.
 *
 * @param subject a universe column, or a rule book's setting
 */
record TypedChange(Kind kind, String symbol, String subject, String value, Optional<LocalDate> date) {
    /**
     * The change that they state. Throws a {@link WrongCall} that says what to mend.
     *
     * @param now the close or the share count on show, or NaN
     */
    Supposition in(Review review, double now) {
        String typed = Row.symbolOf(symbol);
        if (kind.hasSymbol() && typed.isEmpty()) {
            throw new WrongCall("Type a symbol, or select a security on any page.");
        }
        LocalDate day = date.filter(TradingCalendar::covers).orElseThrow(() -> new WrongCall("Choose a trading day."));
        return switch (kind) {
            case CLOSE ->
                new Supposition.Close(typed, day, positive("a price, such as 24.50, or a move, such as -10%", now));
            case SHARES ->
                new Supposition.Value(
                        typed,
                        day,
                        ColumnType.SHARES,
                        PlainCells.of(positive("a count, such as 12.5M, or a move, such as +10%", now)));
            case VALUE ->
                new Supposition.Value(
                        typed,
                        day,
                        subject,
                        TypedCells.clean(subject, value).orElseThrow(() -> wanted(TypedCells.wanted(subject))));
            case MARKET ->
                new Supposition.MarketMove(
                        day,
                        Typed.number(value)
                                .filter(by -> by > -1 && value.contains("%"))
                                .orElseThrow(() -> wanted("a percentage above -100%, such as -10%")));
            case RULE ->
                new Supposition.Rule(
                        subject,
                        review.market().date(review.scheduled().effectiveDay()),
                        Typed.number(value).orElseThrow(() -> wanted("a number, such as 250M or 8%")));
            case INCLUDE, EXCLUDE, CLEAR ->
                new Supposition.Ruling(typed, review.scheduled().name(), Supposition.Ruling.Kind.valueOf(kind.name()));
        };
    }

    /** A percentage is a move from the value on show. */
    private double positive(String what, double now) {
        if (value.contains("%") && Double.isNaN(now)) {
            throw new WrongCall(
                    symbol.strip() + " has no value on that day to move. Check the symbol, or type the value itself.");
        }
        if (value.contains("%") && !value.strip().matches("[-+−].*")) {
            throw wanted(what);
        }
        return Typed.number(value)
                .map(number -> value.contains("%")
                        ? new BigDecimal(now * (1 + number), new MathContext(12)).doubleValue()
                        : number)
                .filter(number -> number > 0)
                .orElseThrow(() -> wanted(what));
    }

    private static WrongCall wanted(String what) {
        return new WrongCall("Type " + what + ".");
    }
}
