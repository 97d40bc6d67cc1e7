package org.reweigh.files.workspace;

import org.reweigh.core.market.ActionList;
import java.util.Map;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.reweigh.app.Workbench;
import org.reweigh.core.checks.DataChecks;
import org.reweigh.core.history.History;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketData;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.disk.Digest;
import org.reweigh.files.table.CsvTables;
import org.reweigh.files.table.Table;
import org.reweigh.files.table.TableFile;

/** The phases of a history, each by itself and warmed up, under the compiler and the collector that commands use. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseParallelGC", "-XX:TieredStopAtLevel=1", "-XX:MaxRAMPercentage=60"})
public class HotLoops {
    /** A workspace with an index named COMP. */
    @Param("market")
    public String folder;

    private Tables tables;
    private List<TableFile> files;
    private MarketData data;
    private Market market;
    private PriceOrigin origin;
    private Workbench workbench;
    private List<Table<?>> report;

    @Setup
    public void open() {
        workbench = Workbench.open(Path.of(folder), Progress.NONE);
        market = workbench.market();
        Formats formats = Settings.read(Path.of(folder), new Problems()).formats();
        tables = new Tables(Path.of(folder), formats, List.of(), new Problems(), Progress.NONE);
        files = tables.files("prices");
        PricesTable prices = new PricesTable(tables, market.calendar(), TableCache.in(UserFolders.cache()));
        origin = prices.origin();
        data = new MarketData(
                UniverseTable.read(tables).rows(), market.columns(), prices.series(), prices.firstRows(), actions());
        report = workbench.exports().of(history()).tables();
    }

    @Benchmark
    public Object parsePrices() {
        return FiledPrices.read(files, market.calendar(), Progress.NONE);
    }

    @Benchmark
    public String digestPrices() throws IOException {
        return Digest.of("", files.stream().map(TableFile::path).toList());
    }

    /** With their digest. */
    @Benchmark
    public Object cachedPrices() {
        return TableCache.in(UserFolders.cache()).prices(files, market.calendar(), Progress.NONE);
    }

    @Benchmark
    public Map<String, ActionList> actions() {
        return ActionsTable.read(tables, TableCache.NONE);
    }

    @Benchmark
    public Market assembly() {
        return Market.of(data, market.calendar(), new Problems());
    }

    @Benchmark
    public History history() {
        return History.run(market, workbench.index("COMP"), market.lastDay(), Progress.NONE);
    }

    @Benchmark
    public List<Problem> checks() {
        return DataChecks.run(market, origin.days(), origin.location());
    }

    @Benchmark
    public void writeCsv() throws IOException {
        for (Table<?> table : report) {
            CsvTables.write(table, OutputStream.nullOutputStream());
        }
    }
}
