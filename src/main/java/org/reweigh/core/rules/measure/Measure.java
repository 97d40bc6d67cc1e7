package org.reweigh.core.rules.measure;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.WindowMeasures;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.EnglishText;

/** A number that rules read for each security, such as market cap. It is NaN where the data is missing. */
public interface Measure {
    /** Its name inside a sentence. */
    String label();

    MeasureUnit unit();

    /** The columns that it needs, other than the close. */
    Set<String> columns();

    /**
     * Calculates the measure from the data. Rules call {@link #values} instead, so that a what-if can replace a value.
     */
    ToDoubleFunction<Security> fromData(ScreeningContext context);

    default ToDoubleFunction<Security> values(ScreeningContext context) {
        return context.source().read(this, context);
    }

    /** Like {@link #values}, but calculates each value only once. Use it for sorting. */
    default ToDoubleFunction<Security> cachedValues(ScreeningContext context) {
        ToDoubleFunction<Security> measure = values(context);
        double[] values = new double[context.market().securities().size()];
        boolean[] done = new boolean[values.length];
        return security -> {
            if (!done[security.id()]) {
                values[security.id()] = measure.applyAsDouble(security);
                done[security.id()] = true;
            }
            return values[security.id()];
        };
    }

    /** The measures of a company's size. */
    enum Size implements Measure {
        MARKET_CAP,
        ISSUER_MARKET_CAP,
        FLOAT_MARKET_CAP;

        @Override
        public String label() {
            return EnglishText.phrase(this);
        }

        @Override
        public MeasureUnit unit() {
            return MeasureUnit.DOLLARS;
        }

        @Override
        public Set<String> columns() {
            return this == FLOAT_MARKET_CAP
                    ? Set.of(UniverseColumnType.SHARES, UniverseColumnType.FREE_FLOAT)
                    : Set.of(UniverseColumnType.SHARES);
        }

        @Override
        public ToDoubleFunction<Security> fromData(ScreeningContext context) {
            int day = context.measureDay();
            return switch (this) {
                case MARKET_CAP -> security -> security.marketCap(day);
                case FLOAT_MARKET_CAP ->
                    security -> security.marketCap(day)
                            * security.number(UniverseColumnType.FREE_FLOAT, context.columnDay());
                case ISSUER_MARKET_CAP -> byIssuer(context);
            };
        }

        private static ToDoubleFunction<Security> byIssuer(ScreeningContext context) {
            int day = context.columnDay();
            Function<Security, List<String>> group =
                    security -> List.of(security.issuerKey(day), security.text(UniverseColumnType.SECURITY_TYPE, day));
            Map<List<String>, Double> sums = new HashMap<>();
            for (Security security : context.universe()) {
                double marketCap = security.marketCap(context.measureDay());
                if (!Double.isNaN(marketCap)) {
                    sums.merge(group.apply(security), marketCap, Double::sum);
                }
            }
            return security -> sums.getOrDefault(group.apply(security), Double.NaN);
        }
    }

    /** A daily mean over a window of months or of calendar days. */
    record Average(Quantity quantity, int length, boolean inMonths) implements Measure {
        /** What is averaged. */
        public enum Quantity {
            TRADED_VALUE,
            SHARE_VOLUME,
            AVERAGE_CLOSE
        }

        @Override
        public String label() {
            return length + (inMonths ? "-month " : "-day ") + EnglishText.phrase(quantity);
        }

        @Override
        public MeasureUnit unit() {
            return switch (quantity) {
                case TRADED_VALUE -> MeasureUnit.DOLLARS;
                case SHARE_VOLUME -> MeasureUnit.COUNT;
                case AVERAGE_CLOSE -> MeasureUnit.PRICE;
            };
        }

        @Override
        public Set<String> columns() {
            return quantity == Quantity.AVERAGE_CLOSE ? Set.of() : Set.of(MarketTables.VOLUME);
        }

        @Override
        public ToDoubleFunction<Security> fromData(ScreeningContext context) {
            TradingCalendar calendar = context.market().calendar();
            int last = context.measureDay();
            int first = inMonths
                    ? WindowMeasures.firstDayOfMonths(calendar, last, length)
                    : WindowMeasures.firstDayOfDays(calendar, last, length);
            return security -> security.cachedMeasure(this, last, () -> switch (quantity) {
                case TRADED_VALUE -> WindowMeasures.tradedValue(security, first, last);
                case SHARE_VOLUME -> WindowMeasures.shareVolume(security, first, last);
                case AVERAGE_CLOSE -> WindowMeasures.averageClose(security, first, last);
            });
        }
    }

    /** The mean of the volatilities over each of these numbers of daily returns. */
    record Volatility(List<Integer> returns) implements Measure {
        @Override
        public String label() {
            return "volatility";
        }

        @Override
        public MeasureUnit unit() {
            return MeasureUnit.FRACTION;
        }

        @Override
        public Set<String> columns() {
            return Set.of();
        }

        @Override
        public ToDoubleFunction<Security> fromData(ScreeningContext context) {
            int day = context.measureDay();
            return security ->
                    security.cachedMeasure(this, day, () -> WindowMeasures.volatility(security, day, returns));
        }
    }

    /** A numeric universe column. */
    record FromColumn(String column, MeasureUnit unit) implements Measure {
        @Override
        public String label() {
            return column.replace('_', ' ').replace("long term", "long-term");
        }

        @Override
        public Set<String> columns() {
            return Set.of(column);
        }

        @Override
        public ToDoubleFunction<Security> fromData(ScreeningContext context) {
            return security -> security.number(column, context.columnDay());
        }
    }

    /** The close. */
    record Price() implements Measure {
        @Override
        public String label() {
            return "price";
        }

        @Override
        public MeasureUnit unit() {
            return MeasureUnit.PRICE;
        }

        @Override
        public Set<String> columns() {
            return Set.of();
        }

        @Override
        public ToDoubleFunction<Security> fromData(ScreeningContext context) {
            return security -> security.price(context.measureDay());
        }
    }

    /** Calendar days from a date column to the day of the measures. */
    record DaysSince(String column) implements Measure {
        @Override
        public String label() {
            return "days since " + column.replace('_', ' ');
        }

        @Override
        public MeasureUnit unit() {
            return MeasureUnit.COUNT;
        }

        @Override
        public Set<String> columns() {
            return Set.of(column);
        }

        @Override
        public ToDoubleFunction<Security> fromData(ScreeningContext context) {
            LocalDate today = context.market().date(context.measureDay());
            return security -> security.date(column, context.columnDay())
                    .map(date -> (double) ChronoUnit.DAYS.between(date, today))
                    .orElse(Double.NaN);
        }
    }

    /** One measure divided by another. */
    record Ratio(Measure numerator, Measure denominator, MeasureUnit unit) implements Measure {
        @Override
        public String label() {
            return numerator.label() + " to " + denominator.label();
        }

        @Override
        public Set<String> columns() {
            Set<String> both = new TreeSet<>(numerator.columns());
            both.addAll(denominator.columns());
            return both;
        }

        @Override
        public ToDoubleFunction<Security> fromData(ScreeningContext context) {
            ToDoubleFunction<Security> above = numerator.values(context);
            ToDoubleFunction<Security> below = denominator.values(context);
            return security -> {
                double ratio = above.applyAsDouble(security) / below.applyAsDouble(security);
                return Double.isFinite(ratio) ? ratio : Double.NaN;
            };
        }
    }
}
