package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.text.DateParser;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.source.TableLine;

/**
 * The stocks in a holdings file, without its cash and derivatives.
 *
 * @param weights by symbol, summing to 1
 * @param stated the weights as the file states them; empty if it has rounded one to 0
 * @param shares the shares held, by symbol; empty unless they are read for counts
 * @param byValue whether {@code weights} come from the market values
 * @param dates the dates that the file states
 * @param notes what was left out
 */
public record FundPositions(
        Map<String, Double> weights,
        Map<String, Double> stated,
        Map<String, Double> shares,
        boolean byValue,
        NavigableSet<LocalDate> dates,
        List<String> notes) {
    public static final String WEIGHT = "weight";
    public static final String VALUE = "market_value";
    public static final String CLASS = "asset_class";
    public static final String SHARES = "shares_held";

    private static final Pattern OTHER_CLASS = Pattern.compile(
            "(?i)cash|future|currency|money market|swap|forward|\\bfx\\b|collateral|fixed income|bond|t-?bill|option|commodit");
    private static final Pattern OTHER_NAME = Pattern.compile(
            "(?i)^(u\\.? ?s\\.? dollars?|cash|usd cash|cash ?(/|&|and ).*|cash (collateral|equivalents?|component)|(net )?other assets.*)$|treasury bill|money market|\\be-?mini\\b|\\bfutures\\b|\\bfut\\b");

    /** Dollars, a money market fund, or a futures contract by its month and year. */
    private static final Pattern OTHER_SYMBOL =
            Pattern.compile("USD|N/A|CASH\\W.*|[A-Z]{3}XX|[A-Z]{2,3}[HMUZ]\\d\\d?( INDEX)?");

    private static final Pattern AS_OF = Pattern.compile("(?i).*\\bas of:? *(.+)");

    private record Position(double weight, double value) {}

    static boolean readsShares(TableLayout layout, TableHeader header) {
        return layout.table().equals(ImportOptions.COUNTS) && header.has(SHARES);
    }

    /**
     * Reads a file's rows.
     *
     * @param rows passes each row to its argument, and returns the titles and footers
     * @param listed the universe's names for each symbol, which identify a stock that only looks like cash
     */
    public static FundPositions read(
            Function<Consumer<TableRow>, List<TableLine>> rows,
            TableLayout layout,
            TableHeader header,
            Map<String, Set<String>> listed,
            String file,
            ProblemCollector problems) {
        Consumer<String> warn = message -> problems.add(Problem.warning("holdings", FileLocation.of(file), message));
        Map<String, Position> stocks = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        NavigableSet<LocalDate> dates = new TreeSet<>();
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        Map<String, Double> shares = new LinkedHashMap<>();
        String size = Stream.of(WEIGHT, VALUE).filter(header::has).findFirst().orElse(SHARES);
        List<TableLine> titlesAndFooters = rows.apply(row -> {
            // Some funds write a weight that rounds to 0 as <0.01%.
            Position position = new Position(row.text(size).startsWith("<") ? 0 : row.number(size), row.number(VALUE));
            row.date("date").ifPresent(dates::add);
            all.accept(Double.isNaN(position.weight()) ? 0 : position.weight());
            if (!isStock(row, listed.get(row.symbol("symbol"))) || !(position.weight() > 0 || position.value() > 0)) {
                leftOut.add(row.text(row.text("name").isEmpty() ? "symbol" : "name"));
            } else {
                row.require(size);
                if (position.weight() < 0) {
                    row.reportExpected(size, "0 or more");
                }
                if (readsShares(layout, header)) {
                    row.require(SHARES);
                    shares.merge(row.symbol("symbol"), row.positive(SHARES), Double::sum);
                }
                stocks.merge(
                        row.symbol("symbol"),
                        position,
                        (one, other) -> new Position(one.weight() + other.weight(), one.value() + other.value()));
            }
        });
        if (dates.size() > 1) {
            problems.error(
                    "holdings",
                    FileLocation.of(file),
                    "It has the weights of " + dates.size() + " days. Keep one day's rows.");
        }
        titlesAndFooters.stream()
                .map(line -> AS_OF.matcher(String.join(" ", line.nonEmptyCells())))
                .filter(Matcher::matches)
                .flatMap(title -> DateParser.unambiguous(title.group(1)).stream())
                .findFirst()
                .ifPresent(dates::add);
        double share = all.getSum() > 2 ? all.getSum() / 100 : all.getSum();
        if (header.has(WEIGHT) && Math.abs(share - 1) > 0.03) {
            warn.accept("Its weights add up to " + NumberFormats.percent(share)
                    + ", so it may be cut short. They are scaled to 100%.");
        }
        List<String> notes = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            notes.add("Left out as cash, derivatives or holdings without a symbol or value: " + EnglishText.and(leftOut)
                    + ".");
        }
        titlesAndFooters.stream()
                .filter(line -> line.number() > header.line().number()
                        && layout.headerAt(List.of(line), 0).isPresent())
                .findFirst()
                .ifPresent(
                        line -> notes.add("The further sections, from line " + line.number() + " on, are left out."));
        return weighed(stocks, shares, dates, notes, warn);
    }

    private static boolean isStock(TableRow row, @Nullable Set<String> names) {
        return (names != null
                        || (row.symbol("symbol").matches("[\\p{L}\\d][^_]*")
                                && !OTHER_SYMBOL.matcher(row.symbol("symbol")).matches()))
                && !OTHER_CLASS.matcher(row.text(CLASS)).find()
                && (row.text(CLASS).equalsIgnoreCase("equity")
                        || (names != null && names.stream().anyMatch(row.text("name")::equalsIgnoreCase))
                        || !OTHER_NAME.matcher(row.text("name")).find());
    }

    private static FundPositions weighed(
            Map<String, Position> stocks,
            Map<String, Double> shares,
            NavigableSet<LocalDate> dates,
            List<String> notes,
            Consumer<String> warn) {
        double weights = stocks.values().stream().mapToDouble(Position::weight).sum();
        double values = stocks.values().stream().mapToDouble(Position::value).sum();
        // Stated weights are rounded to as little as 0.01%; the market values give the same ones with all their digits.
        boolean byValue = stocks.values().stream()
                .allMatch(stock -> stock.value() > 0
                        && Math.abs(stock.value() / values - stock.weight() / weights)
                                < 1e-4 + 0.01 * stock.value() / values);
        Map<String, Double> scaled = new LinkedHashMap<>();
        stocks.forEach((symbol, stock) -> {
            double weight = byValue ? stock.value() / values : stock.weight() / weights;
            if (weight > 0) {
                scaled.put(symbol, weight);
            } else {
                warn.accept(symbol + " has a weight of 0, and is left out.");
                shares.remove(symbol);
            }
        });
        Map<String, Double> stated = new LinkedHashMap<>();
        stocks.forEach((symbol, stock) -> stated.put(symbol, stock.weight() / weights));
        return new FundPositions(
                scaled,
                stated.values().stream().allMatch(weight -> weight > 0) ? stated : Map.of(),
                shares,
                byValue,
                dates,
                notes);
    }
}
