package org.reweigh.files.importing.screener.inference;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.screen.condition.SeasoningCondition;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * Reads screener days in order of date, and infers from each the actions and the universe rows that it shows. A day's rows
 * depend only on it and the days before it. It is serializable so that the cache can keep it from one import to the next.
 */
public final class ScreenerInterpreter implements Serializable {

    private static final long serialVersionUID = 1L;
    private static final int FILES_TO_DELIST = 10;
    private static final double SPECIAL_DIVIDEND = 0.10;

    /** A little under the factor from which the data checks suspect a split. */
    private static final double LARGE_MOVE = 1.7;

    /** In order of first appearance, which is the order of the rows written. */
    private final LinkedHashMap<String, SymbolMemory> listed = new LinkedHashMap<>();

    /** The listing date of each delisted symbol and name, in case it returns. */
    private final HashMap<String, String> delisted = new HashMap<>();

    private final ScreenerDateCheck dates = new ScreenerDateCheck();
    private int lastSize;

    /** Without {@code withActions}, no action is added, and the counts are written as the splits leave them. */
    public InferredRows read(ScreenerDay day, boolean withActions, TradingCalendar calendar) {
        InferredRows rows = new InferredRows(day.date());
        ScreenerDateCheck.Fit fit = dates.check(day, listed, calendar, rows);
        if (fit == ScreenerDateCheck.Fit.REPEATED) {
            return rows;
        }
        if (day.quotes().size() < 0.8 * lastSize && lastSize - day.quotes().size() > FILES_TO_DELIST) {
            rows.warn(
                    "short_file",
                    "The screener file of %s has %s symbols, and the one before it %s. If it is cut short or filtered, replace it: ten such files in a row would delist the rest."
                            .formatted(
                                    day.date(),
                                    NumberFormats.count(day.quotes().size()),
                                    NumberFormats.count(lastSize)));
        }
        Map<String, SymbolMemory> vanished = new LinkedHashMap<>(listed);
        day.quotes().forEach(quote -> vanished.remove(quote.symbol()));
        boolean infers = withActions && fit != ScreenerDateCheck.Fit.MISDATED;
        for (ScreenerDay.Quote quote : day.quotes()) {
            SymbolMemory memory = listed.get(quote.symbol());
            if (memory == null) {
                memory = (infers ? renamed(quote, vanished, rows) : Optional.<SymbolMemory>empty())
                        .orElseGet(() -> newListing(day, quote, rows));
                listed.put(quote.symbol(), memory);
            } else if (fit != ScreenerDateCheck.Fit.MISDATED) {
                adjust(
                        quote,
                        memory,
                        fit == ScreenerDateCheck.Fit.FOLLOWS && memory.missing == 0 && memory.priced,
                        withActions ? rows : null);
            }
            remember(day, quote, memory, rows);
        }
        vanished.forEach((symbol, memory) -> {
            if (++memory.missing >= FILES_TO_DELIST && infers) {
                rows.addAction(symbol, ActionType.DELETE, Double.NaN, Double.NaN, "");
                delisted.put(symbol + " " + memory.name, memory.listedOn);
                listed.remove(symbol);
            }
        });
        findClasses(day, rows);
        listed.forEach((symbol, memory) -> writeCount(symbol, memory, rows));
        lastSize = day.quotes().size();
        return rows;
    }

    /** The one vanished security whose count and last sale a new symbol continues. */
    private Optional<SymbolMemory> renamed(
            ScreenerDay.Quote quote, Map<String, SymbolMemory> vanished, InferredRows rows) {
        List<String> matches = vanished.entrySet().stream()
                .filter(old -> Math.abs(old.getValue().counts.reported() / quote.count() - 1) < 1e-3
                        && Math.abs(old.getValue().close - quote.previousClose()) <= AdjustmentInference.HALF_CENT)
                .map(Map.Entry::getKey)
                .toList();
        if (matches.size() != 1) {
            return Optional.empty();
        }
        rows.addAction(matches.get(0), ActionType.RENAME, Double.NaN, Double.NaN, quote.symbol());
        vanished.remove(matches.get(0));
        SymbolMemory memory = requireNonNull(listed.remove(matches.get(0)));
        // If the user drops the rename, the new symbol must stand on its own rows.
        memory.details = List.of();
        memory.writtenCount = Double.NaN;
        return Optional.of(memory);
    }

    private SymbolMemory newListing(ScreenerDay day, ScreenerDay.Quote quote, InferredRows rows) {
        SymbolMemory memory = new SymbolMemory();
        String year = day.detail(quote, "ipo_year").replaceFirst("\\.0$", "");
        LocalDate assumed = year.matches("(19|20)\\d\\d")
                ? LocalDate.of(Integer.parseInt(year), 12, 31)
                : SeasoningCondition.LONG_AGO;
        memory.listedOn = delisted.getOrDefault(
                quote.symbol() + " " + day.detail(quote, "name"),
                (lastSize == 0 && assumed.isBefore(day.date()) ? assumed : day.date()).toString());
        if (!day.columns().contains("listed_on")) {
            rows.addUniverse("listings", quote.symbol(), Map.of("listed_on", memory.listedOn));
        }
        return memory;
    }

    /** Applies the day's split to the count, and adds the actions to {@code rows} unless that is null. */
    private static void adjust(
            ScreenerDay.Quote quote, SymbolMemory memory, boolean consecutive, @Nullable InferredRows rows) {
        // A symbol that didn't trade keeps its whole row, with the net change of its last trade.
        if (quote.close() == memory.close && Double.compare(quote.volume(), memory.volume) == 0) {
            return;
        }
        double growth = quote.count() / memory.counts.reported();
        AdjustmentInference seen = consecutive && quote.previousClose() > 0
                ? AdjustmentInference.of(memory.close, quote.previousClose(), growth)
                : AdjustmentInference.acrossGap(
                        memory.close, quote.previousClose() > 0 ? quote.previousClose() : quote.close(), growth);
        if (seen.factor() != 1) {
            memory.counts.split(seen.factor());
        }
        if (rows == null) {
            return;
        }
        double move = quote.close() / quote.previousClose();
        if ((move > LARGE_MOVE || move * LARGE_MOVE < 1)
                && Math.abs(quote.previousClose() * seen.factor() / (memory.close - seen.cash()) - 1) < 0.05) {
            rows.confirmMove(quote.symbol());
        }
        if (seen.cash() > 0) {
            rows.addAction(
                    quote.symbol(),
                    seen.cash() > SPECIAL_DIVIDEND * memory.close ? ActionType.SPECIAL_DIVIDEND : ActionType.DIVIDEND,
                    Double.NaN,
                    seen.cash(),
                    "");
        }
        if (seen.factor() != 1) {
            rows.addAction(
                    quote.symbol(),
                    seen.isStockDividend() ? ActionType.STOCK_DIVIDEND : ActionType.SPLIT,
                    seen.isStockDividend() ? Math.rint((seen.factor() - 1) * 1e4) / 1e4 : seen.factor(),
                    Double.NaN,
                    "");
            memory.writtenCount *= seen.factor();
        }
    }

    private static void remember(ScreenerDay day, ScreenerDay.Quote quote, SymbolMemory memory, InferredRows rows) {
        memory.missing = 0;
        memory.close = quote.close() > 0 ? quote.close() : memory.close;
        memory.volume = quote.volume();
        memory.priced = quote.close() > 0;
        memory.counts.report(quote.count(), memory.close);
        if (!quote.details().equals(memory.details) || !day.columns().equals(memory.columns)) {
            memory.columns = day.columns();
            memory.details = quote.details();
            memory.name = day.detail(quote, "name");
            memory.type = day.detail(quote, UniverseColumnType.SECURITY_TYPE);
            memory.company = ShareClassFinder.companyOf(memory.name, memory.type);
            memory.companyKey = ShareClassFinder.keyOf(memory.company);
            Map<String, String> cells = new LinkedHashMap<>();
            day.columns().forEach(column -> cells.put(column, quote.details().get(cells.size())));
            rows.addUniverse("details", quote.symbol(), cells);
        }
    }

    private void findClasses(ScreenerDay day, InferredRows rows) {
        // A vanished symbol joins no new group: the other one may be the same security, renamed.
        Map<String, List<SymbolMemory>> companies = new HashMap<>();
        listed.values()
                .forEach(memory -> companies
                        .computeIfAbsent(
                                memory.missing == 0 || memory.classes > 1 ? memory.companyKey : "",
                                first -> new ArrayList<>(1))
                        .add(memory));
        Map<SymbolMemory, String> issuers = new HashMap<>();
        companies.forEach((key, company) -> {
            if (key.isEmpty() || company.size() == 1) {
                company.forEach(memory -> memory.classes = 1);
                return;
            }
            for (List<SymbolMemory> group : ShareClassFinder.groups(company)) {
                group.forEach(memory -> memory.classes = group.size());
                if (group.size() > 1
                        && group.stream().anyMatch(memory -> !memory.hasIssuer)
                        && !day.columns().contains("issuer")) {
                    group.forEach(memory -> issuers.put(memory, company.get(0).company));
                }
            }
        });
        if (!issuers.isEmpty()) {
            listed.forEach((symbol, memory) -> {
                if (issuers.containsKey(memory)) {
                    memory.hasIssuer = true;
                    rows.addUniverse("issuers", symbol, Map.of("issuer", issuers.get(memory)));
                }
            });
        }
    }

    private static void writeCount(String symbol, SymbolMemory memory, InferredRows rows) {
        double accepted = memory.counts.accepted();
        if (Double.isNaN(accepted)) {
            return;
        }
        boolean receipt = memory.type.equals("adr");
        double count = Math.rint(accepted / memory.classes);
        if (!receipt && ShareCountTracker.differ(count, memory.writtenCount, memory.close)) {
            memory.writtenCount = count;
            rows.addUniverse("counts", symbol, Map.of(UniverseColumnType.SHARES, Long.toString((long) count)));
        }
        Optional<SharesNote> doubt = receipt ? Optional.empty() : memory.counts.doubt();
        String note = receipt ? "receipt" : doubt.map(EnglishText::id).orElse(memory.classes > 1 ? "shared" : "");
        double reported =
                doubt.isPresent() ? Math.rint(memory.counts.reported() / memory.classes) : Math.rint(accepted);
        if (!note.equals(memory.writtenNote)
                || (!note.isEmpty() && ShareCountTracker.differ(reported, memory.writtenReported, memory.close))) {
            memory.writtenNote = note;
            memory.writtenReported = reported;
            rows.addUniverse(
                    "doubts",
                    symbol,
                    new TreeMap<>(Map.of(
                            UniverseColumnType.REPORTED_SHARES,
                            note.isEmpty() ? "" : Long.toString((long) reported),
                            UniverseColumnType.SHARES_NOTE,
                            note)));
        }
    }
}
