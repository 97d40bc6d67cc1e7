package org.reweigh.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import org.reweigh.app.export.ReportExporter;
import org.reweigh.core.checks.DataChecks;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.FastChecksum;
import org.reweigh.files.disk.UserFolders;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.write.CsvWriter;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.files.workspace.actions.ParsedActionFiles;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.prices.CorrectedPrices;
import org.reweigh.files.workspace.prices.ParsedPriceFiles;
import org.reweigh.files.workspace.prices.PriceFileSummary;
import org.reweigh.files.workspace.settings.StatedFormats;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.PendingFiles;
import org.reweigh.files.workspace.tables.WorkspaceTables;
import org.reweigh.files.workspace.universe.UniverseTable;

/** Times each phase of a history, warmed up, with the compiler and the garbage collector that commands use. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseParallelGC", "-XX:TieredStopAtLevel=1", "-XX:MaxRAMPercentage=60"})
public class HistoryPhasesBenchmark {
    /** A workspace with an index named COMP. */
    @Param("market")
    public String folder;

    private WorkspaceTables tables;
    private List<TableFile> files;
    private MarketTables data;
    private Market market;
    private PriceFileSummary origin;
    private Workbench workbench;
    private List<OutputTable<?>> report;

    @Setup
    public void open() {
        workbench = Workbench.open(Path.of(folder), ProgressListener.NONE);
        market = workbench.market();
        StatedFormats formats = WorkspaceSettings.read(Path.of(folder), new ProblemCollector()).formats();
        tables = new WorkspaceTables(Path.of(folder), formats, PendingFiles.NONE, new ProblemCollector(), ProgressListener.NONE);
        files = tables.files("prices");
        CorrectedPrices prices = new CorrectedPrices(tables, market.calendar(), List.of(), all -> ParsedPriceFiles.read(all, market.calendar(), ProgressListener.NONE));
        origin = prices.summary();
        data = new MarketTables(
                UniverseTable.read(tables).rows(), market.columns(), prices.series(), prices.firstRows(), actions());
        report = new ReportExporter(workbench).of(history()).tables();
    }

    @Benchmark
    public Object parsePrices() {
        return ParsedPriceFiles.read(files, market.calendar(), ProgressListener.NONE);
    }

    @Benchmark
    public String digestPrices() throws IOException {
        return FastChecksum.of("", files.stream().map(TableFile::path).toList());
    }

    /** With their digest. */
    @Benchmark
    public Object cachedPrices() {
        return TableCache.in(UserFolders.cache()).prices(files, tables.precedence(), market.calendar(), ProgressListener.NONE);
    }

    @Benchmark
    public Map<String, CorporateActionList> actions() {
        return ParsedActionFiles.read(tables.files("actions"), ProgressListener.NONE).bySymbol();
    }

    @Benchmark
    public Market assembly() {
        return Market.of(data, market.calendar(), new ProblemCollector());
    }

    @Benchmark
    public IndexHistory history() {
        return IndexHistory.run(market, workbench.index("COMP"), market.lastDay(), ProgressListener.NONE);
    }

    @Benchmark
    public List<Problem> checks() {
        return DataChecks.run(market, origin.days(), origin.location(), true);
    }

    @Benchmark
    public void writeCsv() throws IOException {
        for (OutputTable<?> table : report) {
            CsvWriter.write(table, OutputStream.nullOutputStream());
        }
    }
}
