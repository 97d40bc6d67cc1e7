package org.reweigh.core.rules;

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
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.MarketData;
import org.reweigh.core.market.Measures;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.Words;

/** A number that a rule takes from each security. It is NaN where the data doesn't give it. */
public sealed interface Measure {
    /** Its name inside a sentence. */
    String label();

    Unit unit();

    /** The columns that it reads, beyond the close. */
    Set<String> columns();

    /** What the data gives. Rules ask {@link #in}, so that a value can be supposed. */
    ToDoubleFunction<Security> fromData(Setting setting);

    default ToDoubleFunction<Security> in(Setting setting) {
        return setting.lens().read(this, setting);
    }

    /** As {@link #in}, but it works each value out once: for sorting. */
    default ToDoubleFunction<Security> remembered(Setting setting) {
        ToDoubleFunction<Security> measure = in(setting);
        Map<Security, Double> values = new HashMap<>();
        return security -> values.computeIfAbsent(security, measure::applyAsDouble);
    }

    /** The measures of a company's size. */
    enum Size implements Measure {
        MARKET_CAP,
        ISSUER_MARKET_CAP,
        FLOAT_MARKET_CAP;

        @Override
        public String label() {
            return Words.phrase(this);
        }

        @Override
        public Unit unit() {
            return Unit.DOLLARS;
        }

        @Override
        public Set<String> columns() {
            return this == FLOAT_MARKET_CAP
                    ? Set.of(ColumnType.SHARES, ColumnType.FREE_FLOAT)
                    : Set.of(ColumnType.SHARES);
        }

        @Override
        public ToDoubleFunction<Security> fromData(Setting setting) {
            int day = setting.measureDay();
            return switch (this) {
                case MARKET_CAP -> security -> security.marketCap(day);
                case FLOAT_MARKET_CAP ->
                    security -> security.marketCap(day) * security.number(ColumnType.FREE_FLOAT, setting.columnDay());
                case ISSUER_MARKET_CAP -> byIssuer(setting);
            };
        }

        private static ToDoubleFunction<Security> byIssuer(Setting setting) {
            int day = setting.columnDay();
            Function<Security, List<String>> group =
                    security -> List.of(security.issuer(day), security.text(ColumnType.SECURITY_TYPE, day));
            Map<List<String>, Double> sums = new HashMap<>();
            for (Security security : setting.universe()) {
                double marketCap = security.marketCap(setting.measureDay());
                if (!Double.isNaN(marketCap)) {
                    sums.merge(group.apply(security), marketCap, Double::sum);
                }
            }
            return security -> sums.getOrDefault(group.apply(security), Double.NaN);
        }
    }

    /** A daily mean over a window of months or of calendar days. */
    record Average(Of of, int length, boolean inMonths) implements Measure {
        /** What is averaged. */
        public enum Of {
            TRADED_VALUE,
            SHARE_VOLUME,
            AVERAGE_CLOSE
        }

        @Override
        public String label() {
            return length + (inMonths ? "-month " : "-day ") + Words.phrase(of);
        }

        @Override
        public Unit unit() {
            return switch (of) {
                case TRADED_VALUE -> Unit.DOLLARS;
                case SHARE_VOLUME -> Unit.COUNT;
                case AVERAGE_CLOSE -> Unit.PRICE;
            };
        }

        @Override
        public Set<String> columns() {
            return of == Of.AVERAGE_CLOSE ? Set.of() : Set.of(MarketData.VOLUME);
        }

        @Override
        public ToDoubleFunction<Security> fromData(Setting setting) {
            TradingCalendar calendar = setting.market().calendar();
            int last = setting.measureDay();
            int first =
                    inMonths ? Measures.monthsBack(calendar, last, length) : Measures.daysBack(calendar, last, length);
            return security -> security.recall(this, last, () -> switch (of) {
                case TRADED_VALUE -> Measures.tradedValue(security, first, last);
                case SHARE_VOLUME -> Measures.shareVolume(security, first, last);
                case AVERAGE_CLOSE -> Measures.averageClose(security, first, last);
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
        public Unit unit() {
            return Unit.FRACTION;
        }

        @Override
        public Set<String> columns() {
            return Set.of();
        }

        @Override
        public ToDoubleFunction<Security> fromData(Setting setting) {
            int day = setting.measureDay();
            return security -> security.recall(this, day, () -> Measures.volatility(security, day, returns));
        }
    }

    /** A numeric universe column. */
    record FromColumn(String column, Unit unit) implements Measure {
        @Override
        public String label() {
            return column.replace('_', ' ').replace("long term", "long-term");
        }

        @Override
        public Set<String> columns() {
            return Set.of(column);
        }

        @Override
        public ToDoubleFunction<Security> fromData(Setting setting) {
            return security -> security.number(column, setting.columnDay());
        }
    }

    /** The close. */
    record Price() implements Measure {
        @Override
        public String label() {
            return "price";
        }

        @Override
        public Unit unit() {
            return Unit.PRICE;
        }

        @Override
        public Set<String> columns() {
            return Set.of();
        }

        @Override
        public ToDoubleFunction<Security> fromData(Setting setting) {
            return security -> security.price(setting.measureDay());
        }
    }

    /** Calendar days from a date column to the day of the measures. */
    record DaysSince(String column) implements Measure {
        @Override
        public String label() {
            return "days since " + column.replace('_', ' ');
        }

        @Override
        public Unit unit() {
            return Unit.COUNT;
        }

        @Override
        public Set<String> columns() {
            return Set.of(column);
        }

        @Override
        public ToDoubleFunction<Security> fromData(Setting setting) {
            LocalDate today = setting.market().date(setting.measureDay());
            return security -> security.date(column, setting.columnDay())
                    .map(date -> (double) ChronoUnit.DAYS.between(date, today))
                    .orElse(Double.NaN);
        }
    }

    /** One measure over another. */
    record Ratio(Measure numerator, Measure denominator, Unit unit) implements Measure {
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
        public ToDoubleFunction<Security> fromData(Setting setting) {
            ToDoubleFunction<Security> above = numerator.in(setting);
            ToDoubleFunction<Security> below = denominator.in(setting);
            return security -> {
                double ratio = above.applyAsDouble(security) / below.applyAsDouble(security);
                return Double.isFinite(ratio) ? ratio : Double.NaN;
            };
        }
    }
}
