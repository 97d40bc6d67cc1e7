package org.reweigh.files.importing.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.CellText;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.workspace.prices.PriceFileLayout;
import org.reweigh.files.workspace.prices.PriceRowParser;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** Imports prices in any layout, including the downloads of nasdaq.com, Yahoo, yfinance and Stooq. */
public final class PriceHistoryFormat implements ImportFormat {
    private static final Pattern SYMBOL = Pattern.compile("[A-Z][A-Z0-9]{0,4}([.-][A-Z]{1,2})?");
    private static final Pattern STOOQ = Pattern.compile("([a-z-]{1,7})(_us_d|\\.us)");

    @Override
    public TableSchema schema() {
        return new TableSchema(
                "prices",
                Stream.concat(
                                WorkspaceSchemas.PRICES.columns().stream(),
                                Stream.of(KnownColumn.number("dividends"), KnownColumn.number("stock_splits")))
                        .toList(),
                WorkspaceSchemas.PRICES.required(),
                Map.of(),
                Map.of());
    }

    @Override
    public TableLayout layout(TableSchema schema) {
        return new PriceFileLayout(schema);
    }

    /** Any table with a date column could pass for a wide one, unless its other headers are written like symbols. */
    @Override
    public boolean matches(TableHeader header) {
        return header.has("close")
                || isStacked(header)
                || header.line().nonEmptyCells().stream()
                                .filter(cell -> cell.matches("[^\\p{Ll} ]+|\\w+_\\p{Lu}"))
                                .count()
                        >= header.fields().size() - 1;
    }

    private static boolean isStacked(TableHeader header) {
        return !header.has("close")
                && header.fields().entrySet().stream()
                        .anyMatch(field -> field.getKey().startsWith("close of ")
                                && field.getValue().written().matches("(?i)(adj )?close"));
    }

    @Override
    public String description(TableHeader header) {
        if (isStacked(header) || header.has("stock_splits")) {
            return "a yfinance history";
        }
        if (!header.has("close")) {
            return "prices with a column for each symbol";
        }
        if (isNasdaq(header)) {
            return "a nasdaq.com history";
        }
        if (header.has("adj_close") && !header.has("symbol")) {
            return "a Yahoo history";
        }
        if (header.has("open") || header.has("<open>")) {
            return "a daily history in the layout of Stooq";
        }
        return header.has("symbol") ? "a table of prices" : "one security's prices";
    }

    private static boolean isNasdaq(TableHeader header) {
        return String.join(",", header.line().nonEmptyCells()).matches("(?i)Date,Close(/Last)?,Volume,Open,High,Low");
    }

    @Override
    public CellNotation notation(TableHeader header) {
        return isNasdaq(header) ? FileConversion.AMERICAN : CellNotation.UNSTATED;
    }

    @Override
    public List<ImportQuestion> questions(FileConversion file) {
        return file.header.has("close")
                        && !file.header.has("symbol")
                        && symbolOf(file).isEmpty()
                ? List.of(new ImportQuestion(
                        ImportQuestion.Kind.SYMBOL,
                        "It holds one security's prices, and neither it nor its name says whose."))
                : List.of();
    }

    /** A file's name counts only if it is plainly a symbol: {@code data.csv} is not the history of DATA. */
    public static Optional<String> symbolOf(FileConversion file) {
        String stem = file.source.stem().replaceFirst(" \\(\\d+\\)$", "");
        Matcher stooq = STOOQ.matcher(stem);
        String symbol = CellText.symbolOf(stooq.matches() ? stooq.group(1) : stem);
        if (!file.options.symbol().isEmpty()) {
            return Optional.of(file.options.symbol());
        }
        boolean plain = stooq.matches()
                || SYMBOL.matcher(stem).matches()
                || file.workspace.universe().stream()
                        .anyMatch(row -> row.symbol().equals(symbol));
        return plain ? Optional.of(symbol) : Optional.empty();
    }

    @Override
    public void convert(FileConversion file) {
        TableHeader header = file.header;
        boolean own = header.has("close") && !header.has("symbol");
        boolean download = own
                || isStacked(header)
                || header.has("stock_splits")
                || header.has("<open>")
                || PriceFileLayout.isAdjusted(header);
        Map<String, SplitAdjustedHistory> downloads = new TreeMap<>();
        List<String> columns = PriceRowParser.hasVolumes(header)
                ? List.of("date", "symbol", "close", "volume")
                : List.of("date", "symbol", "close");
        Consumer<SplitAdjustedHistory.Bar> clean = bar -> file.add(
                "prices",
                columns,
                List.of(bar.date(), bar.symbol(), bar.close(), bar.volume())
                        .subList(0, columns.size())
                        .toArray());
        file.read(new PriceRowParser(row -> symbolOf(file), price -> {
            // Stooq's bulk files write the market after the symbol.
            String symbol = header.has("<open>") ? price.symbol().replaceFirst("\\.US$", "") : price.symbol();
            SplitAdjustedHistory.Bar bar =
                    new SplitAdjustedHistory.Bar(price.date(), symbol, price.close(), price.volume());
            if (download) {
                downloads.computeIfAbsent(symbol, SplitAdjustedHistory::new).add(bar, price);
            } else if (price.close() > 0) {
                clean.accept(bar);
            }
        }));
        downloads.values().forEach(each -> each.finish(file, clean));
        remark(file, own, download);
    }

    private static void remark(FileConversion file, boolean own, boolean download) {
        TableHeader header = file.header;
        if (own) {
            file.notes.add("The prices are " + symbolOf(file).orElseThrow() + "'s.");
        }
        if (!own && !file.options.symbol().isEmpty()) {
            file.warn("It names its own symbols, so " + file.options.symbol() + " isn't used.");
        }
        if (download) {
            file.notes.add(
                    "Such closes are often adjusted already, for splits and at some vendors for dividends. Levels are then right only with share counts on the same basis; compare an early close with the one traded.");
        }
        boolean paid = file.actions.stream().anyMatch(action -> action.type() == ActionType.DIVIDEND);
        if (PriceFileLayout.isAdjusted(header)
                || (paid && header.fields().keySet().stream().noneMatch(name -> name.startsWith("adj_close")))) {
            file.warn(
                    "Its closes seem to be adjusted for dividends, which would then count twice in the total return. Download the unadjusted Close: in yfinance, with auto_adjust=False.");
        }
    }
}
