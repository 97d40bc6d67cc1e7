package org.reweigh.files.importing.formats;

import java.util.List;
import java.util.Map;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableSchema;

/** Imports a fund's holdings, as iShares, Invesco or SPDR publish them. */
public record FundHoldingsFormat(String vendor, TableSchema schema) implements ImportFormat {
    public static final List<ImportFormat> ALL =
            List.of(of("Invesco", "fund_ticker"), of("iShares", FundPositions.CLASS), of("SPDR", "shares_held"));

    private static FundHoldingsFormat of(String vendor, String mark) {
        return new FundHoldingsFormat(
                vendor,
                TableSchema.of(
                        "constituents",
                        List.of("symbol", FundPositions.WEIGHT, mark),
                        KnownColumn.text("symbol", "holding ticker", "ticker", "issuer ticker"),
                        KnownColumn.text("name"),
                        KnownColumn.fraction(FundPositions.WEIGHT, "percentage of fund"),
                        KnownColumn.number(FundPositions.VALUE),
                        KnownColumn.text(FundPositions.CLASS, "class of shares"),
                        KnownColumn.text("fund_ticker"),
                        KnownColumn.text("shares_held"),
                        KnownColumn.date("date", "position date")));
    }

    @Override
    public String description(TableHeader header) {
        return "the holdings of " + (vendor.equals("SPDR") ? "a " : "an ") + vendor + " fund";
    }

    @Override
    public CellNotation notation(TableHeader header) {
        return FileConversion.AMERICAN;
    }

    @Override
    public List<ImportQuestion> questions(FileConversion file) {
        return file.needsIndex();
    }

    @Override
    public void convert(FileConversion file) {
        IndexDefinition index = file.index().orElseThrow();
        FundPositions held = FundPositions.read(file::read, file.header, Map.of(), file::warn);
        held.weights()
                .forEach((symbol, weight) -> file.add(
                        "constituents", List.of("index", "symbol", FundPositions.WEIGHT), index.id(), symbol, weight));
        file.notes.add("They are " + index.id() + "'s constituents on its base date, weighted by "
                + (held.byValue() ? "their market values." : "the stated weights, scaled to 100%."));
        file.notes.addAll(held.notes());
        if (!held.dates().isEmpty() && !held.dates().contains(index.base().date())) {
            file.warn(
                    "The holdings are of %s, and %s's base_date is %s. Weights drift from day to day: use the same date for both."
                            .formatted(
                                    held.dates().last(),
                                    index.id(),
                                    index.base().date()));
        }
    }
}
