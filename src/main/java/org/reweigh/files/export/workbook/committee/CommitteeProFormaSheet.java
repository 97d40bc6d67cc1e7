package org.reweigh.files.export.workbook.committee;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Move;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.files.export.tables.ReviewTables;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.SheetColour;
import org.reweigh.files.export.xlsx.SheetColumn;
import org.reweigh.files.export.xlsx.SheetColumn.Visibility;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.write.OutputTable.Format;

/**
 * The Pro-forma sheet. Its targets are the Capping sheet's, and each keeps the drift that it has had since. A reference price
 * that is typed over moves the later price in proportion, as in a scenario.
 */
final class CommitteeProFormaSheet {
    /** With no sign on what rounds to 0. */
    private static final String POINTS = "[>=0.000005]+0.000%;[<=-0.000005]-0.000%;0.000%";

    final TableSheet<Row> sheet;

    private final Review review;
    private final List<Row> rows;
    private final CommitteeCappingSheet capping;
    private final Map<Security, Integer> keys = new HashMap<>();
    private final Map<Security, Double> valuesNow = new HashMap<>();

    CommitteeProFormaSheet(ReviewPreview preview, SheetHeadings headings, CommitteeCappingSheet capping) {
        this.capping = capping;
        ProForma proForma = preview.proForma();
        review = proForma.review();
        rows = proForma.largestFirst(row -> row.move() == Move.DELETE ? row.currentWeight() - 1 : row.weight());
        rows.forEach(row -> keys.put(row.security(), keys.size() + 1));
        preview.current()
                .forEach(holding -> valuesNow.put(holding.security(), holding.indexShares() * holding.price()));
        sheet = TableSheet.forPeople("Pro-forma", rows, SheetHeadings.HEADER_ROW);
        headings.put(
                sheet,
                "Now and Proposed are at the close of " + review.asOfDate() + ", largest first. "
                        + (review.droppedOut().isEmpty()
                                ? ""
                                : ReviewSentences.tally(proForma)
                                        + " The targets of those that dropped out are missing from the total. ")
                        + ReviewSentences.drift(proForma),
                SheetHeadings.HEADER_ROW - 1);
        addColumns();
        addWorkings();
    }

    LargestRowCells.Source<Row> source() {
        return new LargestRowCells.Source<>(sheet, rows, row -> review.symbol(row.security()), this::key);
    }

    /** An expression for a row's cell in a column, which still finds it after the sheet is sorted. */
    String lookUp(Row row, String column) {
        return "INDEX({Pro-forma:" + column + "},MATCH(" + key(row) + ",{Pro-forma:Key},0))";
    }

    private int key(Row row) {
        return requireNonNull(keys.get(row.security()));
    }

    private void addColumns() {
        sheet.add("Symbol", Format.TEXT, row -> review.symbol(row.security())).bold();
        sheet.add("Name", Format.TEXT, row -> review.name(row.security()));
        ReviewTables.identifiers(review)
                .forEach((column, value) -> sheet.add(UniverseColumnType.label(column), Format.TEXT, value));
        sheet.add("Change", Format.TEXT, row -> MembershipOutcome.of(row.move()).label())
                .tinted(MembershipOutcome.ADDED.label(), MembershipOutcome.DELETED.label());
        weight("Now", Row::currentWeight).formula("{Value now}/{Pro-forma#Value now}");
        weight("Target", Row::targetWeight)
                .formula(row -> row.targetWeight() > 0 ? fromCapping(row, CommitteeCappingSheet.TARGET) : "");
        weight("Proposed", Row::weight)
                .formula("{Value proposed}/{Pro-forma#Value proposed}")
                .bold()
                .withBars();
        sheet.add("Difference", Format.WEIGHT, Row::difference).format(POINTS).formula("{Proposed}-{Now}");
        sheet.add("Index shares", Format.WHOLE, Row::indexShares)
                .formula(row -> row.indexShares() * row.price() > 0 ? "{Value proposed}/{Price}" : "");
        sheet.add("Price", Format.DECIMAL, Row::price)
                .formula(row -> CleanFormCodec.format(row.price()) + "*{Price move}");
    }

    private SheetColumn<Row> weight(String title, Function<Row, @Nullable Object> value) {
        return sheet.add(title, Format.WEIGHT, value)
                .format(CommitteeCappingSheet.WEIGHT)
                .totalled();
    }

    private void addWorkings() {
        double scale = capping.scale();
        sheet.add("Key", Format.WHOLE, this::key).seen(Visibility.WORKING);
        sheet.add("Price move", Format.DECIMAL, row -> 1.0)
                .formula(this::priceMove)
                .seen(Visibility.WORKING);
        value("Value now", this::valueNow).formula(row -> CleanFormCodec.format(valueNow(row)) + "*{Price move}");
        value("Value proposed", row -> row.indexShares() * row.price()).formula(row -> {
            double ofScale = row.indexShares() * row.price() / scale;
            return "{Capping#Scale}*"
                    + (row.targetWeight() > 0
                            ? "{Target}*" + CleanFormCodec.format(ofScale / row.targetWeight())
                            : CleanFormCodec.format(ofScale));
        });
        sheet.add("Typed over", Format.DECIMAL, row -> 0.0)
                .formula(row -> String.join(
                        "+",
                        SheetHeadings.moved("Now", row.currentWeight()),
                        SheetHeadings.moved("Target", row.targetWeight()),
                        SheetHeadings.moved("Proposed", row.weight()),
                        SheetHeadings.moved("Difference", row.difference()),
                        SheetHeadings.moved("Index shares", row.indexShares()),
                        SheetHeadings.moved("Price", row.price())))
                .seen(Visibility.WORKING);
    }

    /** A column with its sum above it. */
    private SheetColumn<Row> value(String title, ToDoubleFunction<Row> value) {
        SheetColumn<Row> column =
                sheet.add(title, Format.WHOLE, value::applyAsDouble).seen(Visibility.WORKING);
        int at = sheet.place(title);
        sheet.put(
                        1,
                        at,
                        at,
                        new FormulaCell(
                                "SUM({Pro-forma:" + title + "})",
                                rows.stream().mapToDouble(value).sum()),
                        CellLook.PLAIN.in(SheetColour.MUTED).with(Trait.RIGHT).formatted("0.00E+00"))
                .named(title);
        return column;
    }

    private double valueNow(Row row) {
        return valuesNow.getOrDefault(row.security(), 0.0);
    }

    private String priceMove(Row row) {
        double price =
                capping.followsPrices() && capping.key(row.security()).isPresent() ? capping.price(row.security()) : 0;
        return price > 0 ? fromCapping(row, CommitteeCappingSheet.PRICE) + "/" + CleanFormCodec.format(price) : "";
    }

    private String fromCapping(Row row, String column) {
        return "INDEX({Capping:" + column + "},MATCH("
                + capping.key(row.security()).orElseThrow() + ",{Capping:Key},0))";
    }
}
