package org.reweigh.files.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Dates;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Line;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Schema;

/** A fund's holdings, as iShares, Invesco or SPDR publish them. */
record Holdings(String vendor, Schema schema) implements Recipe {
    private static final String WEIGHT = "weight";
    private static final String VALUE = "market_value";
    private static final String CLASS = "asset_class";
    private static final Pattern OTHER_CLASS = Pattern.compile(
            "(?i)cash|future|currency|money market|swap|forward|\\bfx\\b|collateral|fixed income|bond|t-?bill|option|commodit");
    private static final Pattern OTHER_NAME = Pattern.compile(
            "(?i)^(u\\.? ?s\\.? dollars?|cash|usd cash|cash/.*|net other assets.*)$|money market|\\be-?mini\\b|\\bfutures\\b|\\bfut\\b");
    private static final Pattern AS_OF = Pattern.compile("(?i).*\\bas of:? *(.+)");

    static final List<Recipe> ALL =
            List.of(of("Invesco", "fund_ticker"), of("iShares", CLASS), of("SPDR", "shares_held"));

    private record Position(double weight, double value) {}

    private static Holdings of(String vendor, String mark) {
        return new Holdings(
                vendor,
                Schema.of(
                        "constituents",
                        List.of("symbol", WEIGHT, mark),
                        Column.text("symbol", "holding ticker", "ticker", "issuer ticker"),
                        Column.text("name"),
                        Column.fraction(WEIGHT, "percentage of fund"),
                        Column.number(VALUE),
                        Column.text(CLASS, "class of shares"),
                        Column.text("fund_ticker"),
                        Column.text("shares_held"),
                        Column.date("date", "position date")));
    }

    @Override
    public String kind(Header header) {
        return "the holdings of " + (vendor.equals("SPDR") ? "a " : "an ") + vendor + " fund";
    }

    @Override
    public Notation notation(Header header) {
        return Conversion.AMERICAN;
    }

    @Override
    public List<Recognition.Need> needs(Conversion file) {
        return file.needsIndex();
    }

    @Override
    public void convert(Conversion file) {
        Map<String, Position> stocks = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        NavigableSet<LocalDate> dates = new TreeSet<>();
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        List<Line> margins = file.read(row -> {
            Position position = new Position(row.number(WEIGHT), row.number(VALUE));
            row.date("date").ifPresent(dates::add);
            all.accept(Double.isNaN(position.weight()) ? 0 : position.weight());
            if (!isStock(row) || !(position.weight() > 0 || position.value() > 0)) {
                leftOut.add(row.text(row.text("name").isEmpty() ? "symbol" : "name"));
            } else {
                row.require(WEIGHT);
                row.notNegative(WEIGHT);
                stocks.merge(
                        row.symbol("symbol"),
                        position,
                        (one, other) -> new Position(one.weight() + other.weight(), one.value() + other.value()));
            }
        });
        margins.stream()
                .filter(line -> line.number() < file.header.line().number())
                .map(line -> AS_OF.matcher(String.join(" ", line.filled())))
                .filter(Matcher::matches)
                .forEach(title -> Dates.certain(title.group(1)).ifPresent(dates::add));
        double share = all.getSum() > 2 ? all.getSum() / 100 : all.getSum();
        if (Math.abs(share - 1) > 0.03) {
            file.warn("Its weights add up to " + Figures.percent(share)
                    + ", so it may be cut short. They are scaled to 100%.");
        }
        write(file, stocks, dates);
        if (!leftOut.isEmpty()) {
            file.notes.add("Left out as cash, derivatives or holdings without a symbol or value: "
                    + Words.some(leftOut, 6) + ".");
        }
    }

    private static boolean isStock(Row row) {
        return row.symbol("symbol").matches("[\\p{L}\\d][^_]*")
                && !OTHER_CLASS.matcher(row.text(CLASS)).find()
                && (row.text(CLASS).equalsIgnoreCase("equity")
                        || !OTHER_NAME.matcher(row.text("name")).find());
    }

    private static void write(Conversion file, Map<String, Position> stocks, NavigableSet<LocalDate> dates) {
        IndexDefinition index = file.index().orElseThrow();
        double weights = stocks.values().stream().mapToDouble(Position::weight).sum();
        double values = stocks.values().stream().mapToDouble(Position::value).sum();
        // Stated weights are rounded to as little as 0.01%; the market values give the same ones with all their digits.
        boolean byValue = stocks.values().stream()
                .allMatch(stock -> stock.value() > 0
                        && Math.abs(stock.value() / values - stock.weight() / weights)
                                < 1e-4 + 0.01 * stock.value() / values);
        stocks.forEach((symbol, stock) -> {
            double weight = byValue ? stock.value() / values : stock.weight() / weights;
            if (weight > 0) {
                file.add("constituents", List.of("index", "symbol", WEIGHT), index.id(), symbol, weight);
            } else {
                file.warn(symbol + " has a weight of 0, and is left out.");
            }
        });
        file.notes.add("They are " + index.id() + "'s constituents on its base date, weighted by "
                + (byValue ? "their market values." : "the stated weights, scaled to 100%."));
        if (!dates.isEmpty() && !dates.contains(index.base().date())) {
            file.warn(
                    "The holdings are of %s, and %s's base_date is %s. Weights drift from day to day: use the same date for both."
                            .formatted(dates.last(), index.id(), index.base().date()));
        }
    }
}
