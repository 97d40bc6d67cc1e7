package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.reweigh.core.importing.FundHoldings;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.FileNameDate;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.header.TableSchema;

/** Reads a fund's holdings for the shares that it holds, from which share counts are worked out. Only on request. */
public final class FundCountsFormat implements ImportFormat {
    public static final TableSchema SCHEMA = TableSchema.of(
            ImportOptions.COUNTS,
            List.of("symbol"),
            Stream.concat(
                            new FundHoldingsFormat()
                                    .schema().columns().stream()
                                            .filter(column ->
                                                    !List.of("index", "change").contains(column.name())),
                            Stream.of(KnownColumn.number(
                                    FundPositions.SHARES,
                                    "shares/par value",
                                    "share/par",
                                    "shares/par",
                                    "shares",
                                    "quantity",
                                    "number of shares",
                                    "share quantity",
                                    "position")))
                    .toArray(KnownColumn[]::new));

    @Override
    public TableSchema schema() {
        return SCHEMA;
    }

    @Override
    public TableLayout layout(TableSchema schema) {
        return new FundHoldingsFormat().layout(schema);
    }

    @Override
    public boolean matches(TableHeader header) {
        return false;
    }

    @Override
    public String description(TableHeader header) {
        return "a fund's holdings, for share counts";
    }

    @Override
    public CellNotation notation(TableHeader header) {
        return new FundHoldingsFormat().notation(header);
    }

    @Override
    public List<ImportQuestion> questions(FileConversion file) {
        if (!file.header.has(FundPositions.SHARES)) {
            return List.of(new ImportQuestion(
                    ImportQuestion.Kind.MAPPING,
                    "It has no column of the shares that the fund holds, and weights are too coarse to give counts. "
                            + "Download the fund's full holdings, or say which column has the shares held."));
        }
        return file.options.index().isEmpty() ? List.of() : file.needsIndex();
    }

    @Override
    public void convert(FileConversion file) {
        FundPositions held = FundHoldingsFormat.positions(file);
        file.notes.addAll(held.notes());
        boolean weighed = file.header.has(FundPositions.WEIGHT) || file.header.has(FundPositions.VALUE);
        date(file, held).ifPresent(date -> {
            file.dates.add(date);
            file.holdings = new FundHoldings(date, held.shares(), weighed ? held.weights() : Map.of());
        });
    }

    /** The date that the file states, else the one given, else the one in its name. */
    private static Optional<LocalDate> date(FileConversion file, FundPositions held) {
        NavigableSet<LocalDate> dates = new TreeSet<>(held.dates());
        Optional.ofNullable(file.options.asOf()).ifPresent(dates::add);
        if (dates.isEmpty()) {
            FileNameDate.of(file.source.name()).ifPresent(dates::add);
        }
        if (dates.size() == 1) {
            return Optional.of(dates.first());
        }
        // A date that couldn't be read has its own error.
        if (file.problems.list().stream().noneMatch(Problem::isError)) {
            file.problems.error(
                    "holdings",
                    FileLocation.of(file.source.name()),
                    dates.isEmpty()
                            ? "It doesn't say which day the holdings are of. Give that day as the as-of date. The option is --as-of DATE."
                            : held.dates().size() > 1
                                    ? "It states two dates, %s and %s. Keep the right one."
                                            .formatted(
                                                    held.dates().first(),
                                                    held.dates().last())
                                    : "It says that the holdings are of %s, and the as-of date is %s. Leave the as-of date out."
                                            .formatted(held.dates().first(), file.options.asOf()));
        }
        return Optional.empty();
    }
}
