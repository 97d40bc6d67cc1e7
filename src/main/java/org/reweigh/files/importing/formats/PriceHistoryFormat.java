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
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.prices.PriceFileLayout;
import org.reweigh.files.workspace.prices.PriceRowParser;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** Imports prices in any layout, with the dividends and splits of a vendor's history. */
public final class PriceHistoryFormat implements ImportFormat {
    private static final Pattern SYMBOL = Pattern.compile("[A-Z][A-Z0-9]{0,4}([.-][A-Z]{1,2})?");
    private static final Pattern STOOQ = Pattern.compile("([a-z-]{1,7})(_us_d|\\.us)");
    private static final TableSchema SCHEMA = new TableSchema(
            "prices",
            Stream.concat(WorkspaceSchemas.PRICES.columns().stream(), PriceFileLayout.ACTION_COLUMNS.columns().stream())
                    .toList(),
            WorkspaceSchemas.PRICES.required(),
            Map.of(),
            Map.of());

    @Override
    public TableSchema schema() {
        return SCHEMA;
    }

    @Override
    public TableLayout layout(TableSchema schema) {
        return new PriceFileLayout(schema);
    }

    /** After the actions, since closes are converted back for the splits and renames among them. */
    @Override
    public int stage() {
        return 2;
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

    /** Whether a row of measures and a row of symbols make its header. */
    private static boolean isStacked(TableHeader header) {
        return !header.has("close") && header.known() > header.fields().size();
    }

    private static boolean isYfinance(TableHeader header) {
        return isStacked(header)
                ? header.line().cells().stream().anyMatch(cell -> cell.matches("(Adj )?Close"))
                : header.written("stock_splits").equalsIgnoreCase("Stock Splits");
    }

    @Override
    public String description(TableHeader header) {
        String names = String.join(",", header.line().nonEmptyCells());
        if (isYfinance(header)) {
            return "a yfinance history";
        }
        if (!header.has("close")) {
            return "prices with columns for each symbol";
        }
        if (isNasdaq(header)) {
            return "a nasdaq.com history";
        }
        if (names.equalsIgnoreCase("Date,Open,High,Low,Close,Adj Close,Volume")) {
            return "a history in Yahoo's layout";
        }
        if (header.has("<open>")) {
            return "a history in Stooq's layout";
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

    private static boolean isOfOneSecurity(TableHeader header) {
        return header.has("close") && !header.has("symbol");
    }

    @Override
    public List<ImportQuestion> questions(FileConversion file) {
        return isOfOneSecurity(file.header)
                        && file.sheets().stream()
                                .anyMatch(sheet -> symbolOf(file, sheet).isEmpty())
                ? List.of(
                        new ImportQuestion(
                                ImportQuestion.Kind.SYMBOL,
                                "No column is known to be its symbol, and its name isn't just a symbol, like ABC.csv. Give the symbol, or map the column that has it."))
                : List.of();
    }

    /** A file's or a sheet's name counts only if it is plainly a symbol: {@code data.csv} is not the history of DATA. */
    private static Optional<String> symbolOf(FileConversion file, TableFile sheet) {
        if (!file.options.symbol().isEmpty()) {
            return Optional.of(file.options.symbol());
        }
        return Stream.of(sheet.sheet(), sheet.stem().replaceFirst(" \\(\\d+\\)$", ""))
                .flatMap(name -> {
                    Matcher stooq = STOOQ.matcher(name);
                    String symbol = CellText.symbolOf(stooq.matches() ? stooq.group(1) : name);
                    return stooq.matches()
                                    || SYMBOL.matcher(name).matches()
                                    || !file.workspace.rowsOf(symbol).isEmpty()
                            ? Stream.of(symbol)
                            : Stream.empty();
                })
                .findFirst();
    }

    @Override
    public void convert(FileConversion file) {
        TableHeader header = file.header;
        boolean own = isOfOneSecurity(header);
        boolean download = own
                || isStacked(header)
                || PriceFileLayout.isAdjusted(header)
                || Stream.of("stock_splits", "dividends", "<open>", PriceFileLayout.RESTATED)
                        .anyMatch(header::has)
                || (header.has("open") && hasAdjustedClose(header));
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
        for (TableFile sheet : file.sheets()) {
            file.read(sheet, new PriceRowParser(row -> symbolOf(file, sheet), price -> {
                // Stooq's bulk files write the market after the symbol.
                String symbol = header.has("<open>") ? price.symbol().replaceFirst("\\.US$", "") : price.symbol();
                SplitAdjustedHistory.Bar bar =
                        new SplitAdjustedHistory.Bar(price.date(), symbol, price.close(), price.volume());
                if (download) {
                    downloads
                            .computeIfAbsent(symbol, first -> new SplitAdjustedHistory(first, file, isYfinance(header)))
                            .add(bar, price);
                } else if (price.close() > 0) {
                    clean.accept(bar);
                }
            }));
        }
        downloads.values().forEach(each -> each.finish(clean));
        if (own) {
            file.symbol = String.join(" ", downloads.keySet());
            file.notes.add("The prices are "
                    + EnglishText.and(downloads.keySet().stream()
                            .map(symbol -> symbol + "'s")
                            .toList()) + ".");
        }
        remark(file, download);
    }

    private static boolean hasAdjustedClose(TableHeader header) {
        return header.fields().keySet().stream()
                .anyMatch(name -> CellText.matchKey(name).matches("(adj(usted)?close|closeadj).*"));
    }

    private static void remark(FileConversion file, boolean download) {
        TableHeader header = file.header;
        if (!isOfOneSecurity(header) && !file.options.symbol().isEmpty()) {
            file.warn("It names its own symbols, so " + file.options.symbol() + " isn't used.");
        }
        if (header.has(PriceFileLayout.RESTATED)) {
            file.notes.add("The closes are those of " + header.written("close") + ", as traded.");
        } else if (download) {
            file.notes.add(
                    "Such closes are often adjusted already, for splits and at some vendors for dividends. Levels are then right only with share counts on the same basis; compare an early close with the one traded.");
        }
        if (header.written("close").equalsIgnoreCase("prc")) {
            file.notes.add(
                    "A negative PRC is the midpoint of bid and ask on a day without a trade, and is taken as that day's close.");
        }
        boolean mayHavePaid =
                isStacked(header) && header.fields().keySet().stream().noneMatch(name -> name.startsWith("dividends"));
        if (PriceFileLayout.isAdjusted(header)
                || (isYfinance(header) && !hasAdjustedClose(header) && (mayHavePaid || file.paysDividends))) {
            file.warn(
                    "Its closes seem to be adjusted for dividends, which would then count twice in the total return. Download the unadjusted Close: in yfinance, with auto_adjust=False.");
        }
        if (!PriceRowParser.hasVolumes(header)
                && file.workspace.settings().indexes().stream().anyMatch(IndexDefinition::readsVolumes)) {
            file.warn(
                    "No column is known to be its volume, so the screens will take these days for untraded. If it has one, map it.");
        }
    }
}
