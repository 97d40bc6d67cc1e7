package org.reweigh.files.workspace.prices;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;
import org.reweigh.files.workspace.tables.WorkspaceTables;

/** A workspace's price series, with {@code corrections.csv} and the edited closes applied. */
public final class CorrectedPrices {
    private final WorkspaceTables tables;
    private final TradingCalendar calendar;
    private final List<TableFile> files;
    private final boolean hasVolumes;
    private final Map<String, PriceSeries> series = new HashMap<>();
    private final Map<String, FileLocation> firstRows = new HashMap<>();

    /** {@code parser} parses the price files, or finds them in the cache. */
    public CorrectedPrices(
            WorkspaceTables tables,
            TradingCalendar calendar,
            List<RecordedEdit> edits,
            Function<List<TableFile>, ParsedPriceFiles> parser) {
        this.tables = tables;
        this.calendar = calendar;
        files = tables.requiredFiles("prices");
        ParsedPriceFiles filed = parser.apply(files);
        tables.problems().addAll(filed.problems());
        hasVolumes = filed.hasVolumes();
        for (ParsedPriceFiles.Symbol symbol : filed.symbols()) {
            series.put(symbol.name(), symbol.series());
            firstRows.put(symbol.name(), symbol.firstRow());
        }
        Set<List<Object>> corrected = new HashSet<>();
        tables.read(WorkspaceSchemas.CORRECTIONS, row -> correct(row, corrected));
        edits.forEach(edit ->
                edit.changes(DataEdit.SetClose.class).forEach(change -> correct(change, edit.location(), corrected)));

        // A correction resolves a conflict of closes, but not of volumes.
        Map<LocalDate, Set<String>> clashes = new HashMap<>();
        for (ParsedPriceFiles.Symbol symbol : filed.symbols()) {
            symbol.clashes().forEach((day, ofVolumes) -> {
                if (ofVolumes || !corrected.contains(List.of(symbol.name(), day))) {
                    clashes.computeIfAbsent(calendar.date(day), date -> new HashSet<>())
                            .add(symbol.name());
                }
            });
        }
        if (!clashes.isEmpty()) {
            // Where a replacing file has the day, its value is the one to clash with, so those are searched first.
            PriceConflictReporter.report(
                    clashes,
                    files.stream()
                            .sorted(Comparator.comparingInt(file -> -FilePrecedence.rank(file.name())))
                            .toList(),
                    tables);
        }
    }

    public Map<String, PriceSeries> series() {
        return series;
    }

    public Map<String, FileLocation> firstRows() {
        return firstRows;
    }

    public boolean hasVolumes() {
        return hasVolumes;
    }

    public PriceFileSummary summary() {
        BitSet days = new BitSet();
        for (PriceSeries each : series.values()) {
            int last = each.size() - 1;
            // Only the days that no other symbol has filled yet are looked up.
            for (int day = last < 0 ? 0 : days.nextClearBit(each.firstDay());
                    last >= 0 && day <= each.day(last);
                    day = days.nextClearBit(day + 1)) {
                days.set(day, each.day(each.rowOnOrBefore(day)) == day);
            }
        }
        return new PriceFileSummary(files, days);
    }

    /** The last row for a day wins. One for a day without a trade gives it a close. */
    private void correct(TableRow row, Set<List<Object>> corrected) {
        row.require("date", "symbol", "close");
        Optional<LocalDate> date = row.marketDate("date");
        double close = row.positive("close");
        if (row.isValid()) {
            correct(new DataEdit.SetClose(row.symbol("symbol"), date.orElseThrow(), close), row.location(), corrected);
        }
    }

    private void correct(DataEdit.SetClose change, FileLocation location, Set<List<Object>> corrected) {
        String symbol = change.symbol();
        PriceSeries before = series.computeIfAbsent(symbol, added -> PriceSeries.EMPTY);
        if (series.size() > InputLimits.SECURITIES) {
            throw InputLimits.tooManySecurities(FileLocation.of("prices"));
        }
        int day = calendar.dayOf(change.date().toEpochDay());
        if (day < 0) {
            tables.problems().add(PriceRowBatcher.closedDay(symbol, change.date(), location));
            return;
        }
        if (day < before.firstDay()) {
            firstRows.put(symbol, location);
        }
        series.put(symbol, before.withClose(day, change.close(), 1));
        corrected.add(List.of(symbol, day));
    }
}
