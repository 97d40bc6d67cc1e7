package org.reweigh.files.workspace.prices;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.prices.PriceSeriesBuilder;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.files.table.source.InputLimits;

/** Joins the prices of groups of files that were parsed, or cached, apart. */
public final class PriceGroupMerger {
    private record Part(ParsedPriceFiles.Symbol prices, boolean replaces) {}

    private final Map<String, List<Part>> parts = new LinkedHashMap<>();
    private final ProblemCollector problems = new ProblemCollector();
    private boolean hasVolumes;
    private long rows;

    /** If the group {@code replaces}, its prices win over those added so far; if not, a difference is a clash. */
    public void add(ParsedPriceFiles group, boolean replaces) {
        problems.addAll(group.problems());
        hasVolumes |= group.hasVolumes();
        for (ParsedPriceFiles.Symbol symbol : group.symbols()) {
            parts.computeIfAbsent(symbol.name(), first -> new ArrayList<>(2)).add(new Part(symbol, replaces));
            rows += symbol.series().size();
        }
        if (parts.size() > InputLimits.SECURITIES) {
            throw InputLimits.tooManySecurities(FileLocation.of("prices"));
        }
        if (rows > InputLimits.PRICE_ROWS) {
            throw InputLimits.tooManyPrices(FileLocation.of("prices"));
        }
    }

    public ParsedPriceFiles result() {
        List<ParsedPriceFiles.Symbol> symbols = new ArrayList<>();
        // Each symbol's parts are released as soon as they are joined.
        parts.replaceAll((name, own) -> {
            symbols.add(merge(own));
            return List.of();
        });
        return new ParsedPriceFiles(symbols, hasVolumes, problems);
    }

    private static ParsedPriceFiles.Symbol merge(List<Part> own) {
        List<ParsedPriceFiles.Symbol> equals = new ArrayList<>();
        for (Part part : own) {
            ParsedPriceFiles.Symbol next =
                    part.replaces() && !equals.isEmpty() ? replace(join(equals), part.prices()) : part.prices();
            if (part.replaces()) {
                equals.clear();
            }
            equals.add(next);
        }
        return join(equals);
    }

    private static ParsedPriceFiles.Symbol replace(ParsedPriceFiles.Symbol older, ParsedPriceFiles.Symbol newer) {
        ParsedPriceFiles.Symbol both = join(List.of(newer, older));
        Map<Integer, Boolean> clashes = new TreeMap<>(older.clashes());
        PriceSeries series = newer.series();
        clashes.keySet().removeIf(day -> day >= series.firstDay() && series.day(series.rowOnOrBefore(day)) == day);
        clashes.putAll(newer.clashes());
        return new ParsedPriceFiles.Symbol(both.name(), both.firstRow(), clashes, both.series());
    }

    /** Of two prices for a day, the first is kept. */
    private static ParsedPriceFiles.Symbol join(List<ParsedPriceFiles.Symbol> all) {
        ParsedPriceFiles.Symbol earliest = all.get(0);
        if (all.size() == 1) {
            return earliest;
        }
        Map<Integer, Boolean> clashes = new TreeMap<>();
        int size = 0;
        for (ParsedPriceFiles.Symbol each : all) {
            size += each.series().size();
            earliest = each.series().firstDay() < earliest.series().firstDay() ? each : earliest;
            each.clashes().forEach((day, ofVolumes) -> clashes.merge(day, ofVolumes, Boolean::logicalOr));
        }
        PriceSeriesBuilder joined = new PriceSeriesBuilder();
        joined.ensureCapacity(size, 1);
        all.forEach(each -> joined.addAll(each.series()));
        return new ParsedPriceFiles.Symbol(
                earliest.name(),
                earliest.firstRow(),
                clashes,
                joined.build((day, ofVolumes) -> clashes.merge(day, ofVolumes, Boolean::logicalOr)));
    }
}
