package org.reweigh.files.importing;

import java.util.List;
import java.util.Map;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.files.table.Column;
import org.reweigh.files.table.Header;
import org.reweigh.files.table.Notation;
import org.reweigh.files.table.Schema;

/** A fund's holdings, as iShares, Invesco or SPDR publish them. */
record Holdings(String vendor, Schema schema) implements Recipe {
    static final List<Recipe> ALL =
            List.of(of("Invesco", "fund_ticker"), of("iShares", Positions.CLASS), of("SPDR", "shares_held"));

    private static Holdings of(String vendor, String mark) {
        return new Holdings(
                vendor,
                Schema.of(
                        "constituents",
                        List.of("symbol", Positions.WEIGHT, mark),
                        Column.text("symbol", "holding ticker", "ticker", "issuer ticker"),
                        Column.text("name"),
                        Column.fraction(Positions.WEIGHT, "percentage of fund"),
                        Column.number(Positions.VALUE),
                        Column.text(Positions.CLASS, "class of shares"),
                        Column.text("fund_ticker"),
                        Column.text("shares_held"),
                        Column.date("date", "position date")));
    }

    @Override
    public String kind(Header header) {
        return "the holdings of " + (vendor.equals("SPDR") ? "a " : "an ") + vendor + " fund";
    }

    @Override
    public Notation notation(Header header) {
        return Conversion.AMERICAN;
    }

    @Override
    public List<Recognition.Need> needs(Conversion file) {
        return file.needsIndex();
    }

    @Override
    public void convert(Conversion file) {
        IndexDefinition index = file.index().orElseThrow();
        Positions held = Positions.read(file::read, file.header, Map.of(), file::warn);
        held.weights()
                .forEach((symbol, weight) -> file.add(
                        "constituents", List.of("index", "symbol", Positions.WEIGHT), index.id(), symbol, weight));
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
