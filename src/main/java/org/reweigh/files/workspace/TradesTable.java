package org.reweigh.files.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.reweigh.core.history.Trade;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Dates;
import org.reweigh.files.table.Row;
import org.reweigh.files.table.Schema;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.Vocabulary;

/** Reads one day's trades, handing each on as it comes. */
public final class TradesTable {
    private static final String TIME = "time";
    private static final String SYMBOL = "symbol";
    private static final String PRICE = "price";
    private static final String DATE = "date";
    private static final Schema SCHEMA = Schema.of(
            "trades",
            List.of(SYMBOL, TIME, PRICE),
            Column.text(TIME, "trade time", "timestamp", "datetime", "time et", "sale time"),
            Schemas.SYMBOL,
            Column.number(PRICE, "trade price", "last sale", "last price", "last", "px"),
            Column.text("kind", "type", "trade type", "price type"),
            Column.text(DATE, "trade date"));
    private static final Vocabulary<Trade.Kind> KINDS = Vocabulary.optional(Trade.Kind.class)
            .also(Trade.Kind.CLOSE, "official close", "closing price")
            .also(Trade.Kind.CORRECTION, "corrected");

    private final LocalDate day;
    private final Consumer<Trade> trades;
    private String latestText = "";
    private LocalTime latest = LocalTime.MIN;
    private long latestLine;
    private String soundDate = "";

    private TradesTable(LocalDate day, Consumer<Trade> trades) {
        this.day = day;
        this.trades = trades;
    }

    /**
     * Reads a file under the {@code formats} of a workspace, and returns the warnings. If it refuses, whatever was made of
     * the trades so far is to be thrown away.
     */
    public static List<Problem> read(
            Path workspace, Path path, LocalDate day, Consumer<Trade> trades, Progress progress) {
        String name = String.valueOf(path.getFileName());
        if (!Files.isRegularFile(path)) {
            throw new Refusal(
                    "unreadable",
                    Location.of(path.toString()),
                    (Files.isDirectory(path) ? "This is a folder." : "There is no such file.")
                            + " Choose a file with the columns time, symbol and price.");
        }
        Problems problems = new Problems();
        TableFile file = Settings.read(workspace, new Problems()).formats().applyTo(new TableFile(path, name));
        new TableReader(problems, progress).read(file, SCHEMA, new TradesTable(day, trades)::add);
        problems.refuseOnError();
        return problems.list();
    }

    private void add(Row row) {
        row.require(TIME, SYMBOL, PRICE);
        double price = row.positive(PRICE);
        Trade.Kind kind = row.word("kind", KINDS).orElse(Trade.Kind.TRADE);
        checkDate(row);
        if (!row.lacks(TIME)) {
            advance(row);
        }
        if (row.isSound()) {
            trades.accept(new Trade(latest, row.symbol(SYMBOL), price, kind));
        }
    }

    private void checkDate(Row row) {
        String date = row.text(DATE);
        if (date.isEmpty() || date.equals(soundDate) || Dates.couldBe(date, day)) {
            soundDate = date;
        } else {
            row.expected(DATE, day + ", the day that is being calculated");
        }
    }

    private void advance(Row row) {
        String text = row.text(TIME);
        Optional<LocalTime> time = text.equals(latestText) ? Optional.of(latest) : TradeTimes.read(text, day);
        if (time.isEmpty()) {
            row.expected(TIME, "a time in New York on " + day + ", written like 09:30:01");
            return;
        }
        if (time.get().isBefore(latest)) {
            row.fault(
                    TIME,
                    "%s is before %s on line %s. Sort the rows by time, and keep each day in its own file."
                            .formatted(text, latestText, latestLine));
        }
        latestText = text;
        latest = time.get();
        latestLine = row.location().line();
    }
}
