package org.reweigh.app.intraday;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.export.Report;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.IndexRequirements;
import org.reweigh.core.intraday.IndexAtOpen;
import org.reweigh.core.intraday.IntradayCalculator;
import org.reweigh.core.intraday.IntradayLevels;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.export.IntradayReport;
import org.reweigh.files.intraday.TradesFileReader;

/**
 * The result of running one day's trades through an index.
 *
 * @param warnings about the file, and about the history that led to the day
 */
public record IntradayReplay(Path trades, IntradayLevels day, List<Problem> warnings) {

    /** Reads the file once, from start to end. */
    public static IntradayReplay of(
            Workbench workbench, IndexDefinition index, LocalDate date, Path trades, ProgressListener progress) {
        IndexRequirements.check(index, workbench.market(), 0);
        whyUnavailable(workbench.market(), index, date).ifPresent(why -> {
            throw new InvalidRequestException(why);
        });
        IndexAtOpen opening = IndexAtOpen.after(workbench.history(index, date.minusDays(1), progress), progress);
        IntradayCalculator calculator =
                new IntradayCalculator(opening, FileLocation.of(String.valueOf(trades.getFileName())));
        List<Problem> read = TradesFileReader.read(workbench.folder(), trades, date, calculator::accept, progress);
        IntradayLevels day = calculator.finish();
        return new IntradayReplay(
                trades,
                day,
                Stream.concat(read.stream(), day.warnings().stream()).toList());
    }

    /** Why a date can't be replayed, if it can't. */
    public static Optional<String> whyUnavailable(Market market, IndexDefinition index, LocalDate date) {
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
        return new Report(IntradayReport.of(workbench.name(), String.valueOf(trades.getFileName()), day, warnings));
    }

    /** What became of the file's rows, as a sentence. */
    public String describeCounts() {
        IntradayLevels.Counts counts = day.counts();
        return "Prices that count: %s. Ignored: %s too early, %s too late, and %s of securities outside the index. Regular trading ends at %s."
                .formatted(
                        NumberFormats.count((double) counts.accepted()),
                        NumberFormats.count((double) counts.early()),
                        NumberFormats.count((double) counts.late()),
                        NumberFormats.count((double) counts.ofOthers()),
                        day.opening().closingTime());
    }
}
