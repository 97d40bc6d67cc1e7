package org.reweigh.files.intraday;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.reweigh.core.intraday.IntradayTrade;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.DateParser;
import org.reweigh.files.table.EnumSpellings;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/** Streams one day's trades from a file to a consumer. */
public final class TradesFileReader {
    private static final String TIME = "time";
    private static final String SYMBOL = "symbol";
    private static final String PRICE = "price";
    private static final String DATE = "date";
    private static final TableSchema SCHEMA = TableSchema.of(
            "trades",
            List.of(SYMBOL, TIME, PRICE),
            KnownColumn.text(TIME, "trade time", "timestamp", "datetime", "time et", "sale time"),
            WorkspaceSchemas.SYMBOL,
            KnownColumn.number(PRICE, "trade price", "last sale", "last price", "last", "px"),
            KnownColumn.text("kind", "type", "trade type", "price type"),
            KnownColumn.text(DATE, "trade date"));
    private static final EnumSpellings<IntradayTrade.Kind> KINDS = EnumSpellings.optional(IntradayTrade.Kind.class)
            .also(IntradayTrade.Kind.CLOSE, "official close", "closing price")
            .also(IntradayTrade.Kind.CORRECTION, "corrected");

    private final LocalDate day;
    private final Consumer<IntradayTrade> trades;
    private String latestText = "";
    private LocalTime latest = LocalTime.MIN;
    private long latestLine;
    private String soundDate = "";

    private TradesFileReader(LocalDate day, Consumer<IntradayTrade> trades) {
        this.day = day;
        this.trades = trades;
    }

    /**
     * Reads a file using the workspace's {@code formats}, and returns the warnings. If it throws, discard the trades
     * received so far.
     */
    public static List<Problem> read(
            Path workspace, Path path, LocalDate day, Consumer<IntradayTrade> trades, ProgressListener progress) {
        String name = String.valueOf(path.getFileName());
        if (!Files.isRegularFile(path)) {
            throw new ProblemException(
                    "unreadable",
                    FileLocation.of(path.toString()),
                    (Files.isDirectory(path) ? "This is a folder." : "There is no such file.")
                            + " Choose a file with the columns time, symbol and price.");
        }
        ProblemCollector problems = new ProblemCollector();
        TableFile file = WorkspaceSettings.read(workspace, new ProblemCollector())
                .formats()
                .applyTo(new TableFile(path, name));
        new TableReader(problems, progress).read(file, SCHEMA, new TradesFileReader(day, trades)::add);
        problems.throwIfErrors();
        return problems.list();
    }

    private void add(TableRow row) {
        row.require(TIME, SYMBOL, PRICE);
        double price = row.positive(PRICE);
        IntradayTrade.Kind kind = row.word("kind", KINDS).orElse(IntradayTrade.Kind.TRADE);
        checkDate(row);
        if (!row.isEmpty(TIME)) {
            advance(row);
        }
        if (row.isValid()) {
            trades.accept(new IntradayTrade(latest, row.symbol(SYMBOL), price, kind));
        }
    }

    private void checkDate(TableRow row) {
        String date = row.text(DATE);
        if (date.isEmpty() || date.equals(soundDate) || DateParser.couldBe(date, day)) {
            soundDate = date;
        } else {
            row.reportExpected(DATE, day + ", the day that is being calculated");
        }
    }

    private void advance(TableRow row) {
        String text = row.text(TIME);
        Optional<LocalTime> time = text.equals(latestText) ? Optional.of(latest) : TradeTimeParser.read(text, day);
        if (time.isEmpty()) {
            row.reportExpected(TIME, "a time in New York on " + day + ", written like 09:30:01");
            return;
        }
        if (time.get().isBefore(latest)) {
            row.reportError(
                    TIME,
                    "%s is before %s on line %s. Sort the rows by time, and keep each day in its own file."
                            .formatted(text, latestText, latestLine));
        }
        latestText = text;
        latest = time.get();
        latestLine = row.location().line();
    }
}
