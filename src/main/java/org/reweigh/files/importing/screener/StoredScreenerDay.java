package org.reweigh.files.importing.screener;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.importing.screener.inference.ScreenerDay;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.source.LineReader;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.text.DelimitedTextReader;
import org.reweigh.files.table.text.TextDecoder;
import org.reweigh.files.table.write.CsvWriter;

/**
 * The copy of one screener day that a workspace keeps under {@code screeners/}, so that later days can be worked out again when
 * an earlier one arrives late or is removed. Its name says all but its rows.
 *
 * @param series the exchange that the days are of, in lower case; {@code all} if the import named none
 * @param rank above 0 if its prices replace other files'
 */
public record StoredScreenerDay(String series, LocalDate date, boolean universeOnly, int rank) {
    public static final String FOLDER = "screeners";

    private static final Pattern NAME = Pattern.compile(
            FOLDER + "/([a-z0-9-]+)/(\\d{4}-\\d\\d-\\d\\d)(_universe)?(?:_replace-(\\d{1,9}))?\\.csv\\.gz");
    private static final List<String> FIGURES = List.of("symbol", "close", "previous_close", "count", "volume");

    public static Optional<StoredScreenerDay> named(String name) {
        Matcher parts = NAME.matcher(name);
        return !parts.matches()
                ? Optional.empty()
                : CleanFormCodec.parseDate(parts.group(2))
                        .filter(TradingCalendar::covers)
                        .map(date -> new StoredScreenerDay(
                                parts.group(1),
                                date,
                                parts.group(3) != null,
                                parts.group(4) == null ? 0 : Integer.parseInt(parts.group(4))));
    }

    /** All that a workspace has, by series and date. */
    public static List<StoredScreenerDay> findAll(Path workspace) {
        return Stream.ofNullable(workspace.resolve(FOLDER).toFile().list())
                .flatMap(Stream::of)
                .sorted()
                .flatMap(series -> Stream.ofNullable(workspace
                                .resolve(FOLDER)
                                .resolve(series)
                                .toFile()
                                .list())
                        .flatMap(Stream::of)
                        .sorted()
                        .flatMap(file -> named(FOLDER + "/" + series + "/" + file).stream()))
                .toList();
    }

    public String name() {
        return FOLDER + "/" + series + "/" + date + (universeOnly ? "_universe" : "") + FilePrecedence.suffix(rank)
                + ".csv.gz";
    }

    String pricesFile() {
        return "prices/import_screener_" + series + "_" + date + FilePrecedence.suffix(rank) + ".csv";
    }

    public String inferredFile(String table, String part) {
        return table + "/" + FilePrecedence.INFERRED + series + "_" + date + (part.isEmpty() ? "" : "_" + part)
                + ".csv";
    }

    /** Every file that the day may have given. */
    public Stream<String> derivedFiles() {
        return Stream.concat(
                Stream.of(pricesFile(), inferredFile("actions", ""), inferredFile("import-findings", "")),
                Stream.of("details", "listings", "issuers", "counts", "doubts")
                        .map(part -> inferredFile("universe", part)));
    }

    static byte[] encode(ScreenerDay day) {
        StringBuilder text = new StringBuilder(CsvWriter.line(
                Stream.concat(FIGURES.stream(), day.columns().stream()).toList()));
        for (ScreenerDay.Quote quote : day.quotes()) {
            List<Object> cells = new ArrayList<>(
                    List.of(quote.symbol(), quote.close(), quote.previousClose(), quote.count(), quote.volume()));
            cells.addAll(quote.details());
            CsvWriter.appendLine(cells, text);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes) {
            {
                def.setLevel(Deflater.BEST_SPEED);
            }
        }) {
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    ScreenerDay read(Path workspace) {
        try (LineReader lines = new DelimitedTextReader(
                TextDecoder.open(new TableFile(workspace.resolve(name()), name()).open(ProgressListener.NONE)), ',')) {
            TableLine header = lines.next();
            if (header == null || Collections.indexOfSubList(header.cells(), FIGURES) != 0) {
                throw new ZipException();
            }
            List<ScreenerDay.Quote> quotes = new ArrayList<>();
            for (TableLine line = lines.next(); line != null; line = lines.next()) {
                if (line.cells().size() != header.cells().size()) {
                    throw new ZipException();
                }
                quotes.add(new ScreenerDay.Quote(
                        CellText.withoutFormulaGuard(line.cell(0)),
                        number(line, 1),
                        number(line, 2),
                        number(line, 3),
                        number(line, 4),
                        texts(line)));
            }
            return new ScreenerDay(date, texts(header), quotes);
        } catch (IOException e) {
            throw new ProblemException(
                    "unreadable",
                    FileLocation.of(name()),
                    "It can't be read: " + IoErrorMessages.describe(e) + ". Import the screener of " + date
                            + " again as a replacement, or remove that day.");
        }
    }

    private static List<String> texts(TableLine line) {
        return line.cells().stream()
                .skip(FIGURES.size())
                .map(CellText::withoutFormulaGuard)
                .toList();
    }

    private static double number(TableLine line, int at) {
        return line.cell(at).isEmpty() ? Double.NaN : CleanFormCodec.parseNumber(line.cell(at));
    }

    /** The tables that an imported file gives: those derived from it if it is a stored day, and else itself. */
    public static Stream<String> tablesOf(String file) {
        return named(file).map(StoredScreenerDay::derivedFiles).orElse(Stream.of(file));
    }
}
