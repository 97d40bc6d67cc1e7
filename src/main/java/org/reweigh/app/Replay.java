package org.reweigh.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.history.Intraday;
import org.reweigh.core.history.Opening;
import org.reweigh.core.history.Requirements;
import org.reweigh.core.history.Ticker;
import org.reweigh.core.market.Market;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.text.Figures;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Progress;
import org.reweigh.files.export.IntradayReport;
import org.reweigh.files.export.Report;
import org.reweigh.files.workspace.TradesTable;

/**
 * A day's trades, run through an index.
 *
 * @param warnings about the file, and about the history that led to the day
 */
public record Replay(Path trades, Intraday day, List<Problem> warnings) {

    /** Reads the file once, from start to end. */
    public static Replay of(
            Workbench workbench, IndexDefinition index, LocalDate date, Path trades, Progress progress) {
        Requirements.check(index, workbench.market(), 0);
        obstacle(workbench.market(), index, date).ifPresent(why -> {
            throw new WrongCall(why);
        });
        Opening opening = Opening.after(workbench.history(index, date.minusDays(1), progress), progress);
        Ticker ticker = new Ticker(opening, Location.of(String.valueOf(trades.getFileName())));
        List<Problem> read = TradesTable.read(workbench.folder(), trades, date, ticker::accept, progress);
        Intraday day = ticker.finish();
        return new Replay(
                trades,
                day,
                Stream.concat(read.stream(), day.warnings().stream()).toList());
    }

    /** Why a date can't be replayed, if it can't. */
    public static Optional<String> obstacle(Market market, IndexDefinition index, LocalDate date) {
        TradingCalendar calendar = market.calendar();
        LocalDate first = market.date(calendar.after(index.base().date()));
        LocalDate last = market.date(market.lastDay() + 1);
        if (date.isBefore(first)) {
            return Optional.of(index.id() + " starts at the close of "
                    + index.base().date() + ". Choose a date from " + first + " on.");
        }
        if (date.isAfter(last)) {
            return Optional.of(
                    "The prices end on %s, so the last open that is known is that of %s. Choose that date, or add the closes since."
                            .formatted(market.date(market.lastDay()), last));
        }
        return calendar.isOpen(date)
                ? Optional.empty()
                : Optional.of("The market was closed on " + date + ". The next trading day is "
                        + market.date(calendar.after(date)) + ".");
    }

    public Report report(Workbench workbench) {
        return IntradayReport.of(workbench.name(), String.valueOf(trades.getFileName()), day, warnings);
    }

    /** What became of the file's rows, as a sentence. */
    public String describeCounts() {
        Intraday.Counts counts = day.counts();
        return "Prices that count: %s. Ignored: %s too early, %s too late, and %s of securities outside the index."
                .formatted(
                        Figures.count((double) counts.accepted()),
                        Figures.count((double) counts.early()),
                        Figures.count((double) counts.late()),
                        Figures.count((double) counts.ofOthers()));
    }
}
