package org.reweigh.files.export.workbook.committee;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.WeightingScheme;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.weighting.CapTriggerResult;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.WeightingResult;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.FormulaCell;
import org.reweigh.files.export.xlsx.SheetChart;
import org.reweigh.files.export.xlsx.SheetColour;
import org.reweigh.files.export.xlsx.SheetColumn;
import org.reweigh.files.export.xlsx.SheetColumn.Visibility;
import org.reweigh.files.export.xlsx.StyledCell;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.write.OutputTable.Format;

/** The Capping sheet: from each name's price and shares, through the passes, to its target weight. */
final class CommitteeCappingSheet {
    static final String WEIGHT = "0.000%";
    static final String INITIAL = "Initial weight";
    static final String PRICE = "Reference price";
    static final String TARGET = "Target weight";

    private static final int CHART_ROWS = 13;
    private static final int CHART_NAMES = 15;
    private static final int MOST_PASSES_PRINTED = 12;

    final TableSheet<Integer> sheet;

    private final Review review;
    private final WeightingResult weighting;
    private final List<Integer> places;
    private final Map<Security, Integer> keys = new HashMap<>();
    private final List<Cap> caps;
    private final boolean capsAreLive;
    private final Optional<String> size;
    private final double[] prices;
    private final double[] shares;

    CommitteeCappingSheet(Review review, SheetHeadings headings, LargestRowCells chartCells) {
        this.review = review;
        weighting = review.weighting();
        List<Security> securities = weighting.securities();
        places = IntStream.range(0, securities.size()).boxed().toList();
        securities.stream()
                .sorted(Security.bySymbol(weighting.day()))
                .forEach(security -> keys.put(security, keys.size() + 1));
        // With no review, the weights are those of the index shares at the next open.
        Map<Security, Holding> held = isNextOpen()
                ? review.holdings().stream().collect(Collectors.toMap(Holding::security, holding -> holding))
                : Map.of();
        prices = securities.stream()
                .mapToDouble(
                        each -> isNextOpen() ? requireNonNull(held.get(each)).price() : each.price(weighting.day()))
                .toArray();
        shares = securities.stream()
                .mapToDouble(each ->
                        isNextOpen() ? requireNonNull(held.get(each)).indexShares() : each.shares(weighting.day()))
                .toArray();
        caps = isNextOpen() ? List.of() : review.ruleBook().weighting().caps();
        capsAreLive =
                CappingStage.covers(caps) && !review.ruleBook().weighting().carriesRebalances();
        size = capsAreLive ? sizeExpression() : Optional.empty();

        CappingSettingCells settings = new CappingSettingCells(capsAreLive ? caps : List.of(), weighting.trigger());
        int chartEnd = Math.max(settings.endRow() + 3, 2 + CHART_ROWS);
        int header = chartEnd + 2 + (capsAreLive && !caps.isEmpty() ? CappingPassColumns.ROWS_ABOVE : 0);
        sheet = TableSheet.forPeople("Capping", places, header).unfiltered();
        headings.put(sheet, note(), header - 1);
        settings.putOn(sheet);
        addInputs();
        String stillOver = capsAreLive ? addLivePasses(chartEnd + 1) : addPassesAsValues();
        addWorkings(settings);
        putCheck(settings, stillOver);
        addChart(chartCells, chartEnd);
    }

    /** Whether the weights follow a price or a share count that is typed over. */
    boolean followsPrices() {
        return size.isPresent();
    }

    /** What its column Key has for a security, if it was weighted. */
    Optional<Integer> key(Security security) {
        return Optional.ofNullable(keys.get(security));
    }

    double price(Security security) {
        return prices[weighting.securities().indexOf(security)];
    }

    /** The value of its cell Scale: the total to which index shares are set. */
    double scale() {
        return isScaledByMarketCap() ? totalMarketCap() : Arrays.stream(prices).sum();
    }

    private boolean isScaledByMarketCap() {
        return totalMarketCap() > 0 && review.ruleBook().maintenance().needsShareCounts();
    }

    private double totalMarketCap() {
        return places.stream()
                .mapToDouble(this::marketCap)
                .filter(Double::isFinite)
                .sum();
    }

    private double marketCap(int place) {
        return prices[place] * shares[place];
    }

    private boolean isNextOpen() {
        return review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN;
    }

    /** What initial weights are in proportion to, if a row's price and shares say. */
    private Optional<String> sizeExpression() {
        WeightingScheme scheme = review.ruleBook().weighting().scheme();
        if (isNextOpen() || scheme instanceof WeightingScheme.Equal) {
            return Optional.of(isNextOpen() ? "{Market cap}" : "1");
        }
        if (scheme instanceof WeightingScheme.Proportional by
                && (by.by() instanceof Measure.Price
                        || by.by() == Measure.Size.MARKET_CAP
                        || by.by() == Measure.Size.FLOAT_MARKET_CAP)) {
            return Optional.of((by.inverse() ? "1/" : "")
                    + (by.by() instanceof Measure.Price ? "{" + PRICE + "}" : "{Market cap}"));
        }
        return Optional.empty();
    }

    private String note() {
        String what = (isNextOpen()
                        ? "Index shares and prices at the next open"
                        : EnglishText.capitalized(
                                        review.ruleBook().weighting().scheme().label()) + ", at the close of "
                                + review.market().date(weighting.day()))
                + ". ";
        if (!capsAreLive) {
            return what + ReviewSentences.trigger(review)
                    + " The passes are values, not formulas: only single and two-stage caps recalculate here. To try a change, use a scenario in Reweigh.";
        }
        return what
                + (caps.isEmpty()
                        ? "No cap applies. "
                        : "Red marks a weight that a pass cuts. Spare passes are folded away. ")
                + (followsPrices() ? "" : "The initial weights are values, and follow no price. ")
                + (followsPrices() || !caps.isEmpty()
                        ? "Type over a blue cell, and the weights, the pro-forma and the charts follow. The names stay: screens and selection aren't run again."
                        : "");
    }

    private void addInputs() {
        sheet.add("Symbol", Format.TEXT, this::symbol).bold();
        Stream.of(
                        sheet.add(PRICE, Format.DECIMAL, place -> prices[place]),
                        sheet.add("Shares", Format.WHOLE, place -> shares[place]))
                .filter(column -> followsPrices())
                .forEach(SheetColumn::input);
        sheet.add("Market cap", Format.WHOLE, this::marketCap)
                .format("\"$\"#,##0.0,,\"M\"")
                .formula(followsPrices() ? "{" + PRICE + "}*{Shares}" : "");
        if (capsAreLive && kept().isPresent()) {
            // Equal market caps go by symbol, which is the order of the keys.
            sheet.add("Rank", Format.WHOLE, place -> place + 1)
                    .formula(
                            "SUMPRODUCT(({Capping:Market cap}>{Market cap})+({Capping:Market cap}={Market cap})*({Capping:Key}<={Key}))")
                    .tinted("{Rank}<=" + CappingStage.KEPT, SheetColour.NAVY, SheetColour.PALE_BLUE);
        }
        sheet.add(INITIAL, Format.WEIGHT, this::initial)
                .format(WEIGHT)
                .formula(followsPrices() ? "{Size}/{Capping#Total size}" : "");
    }

    private Optional<Integer> kept() {
        return caps.stream()
                .filter(Cap.TwoStage.class::isInstance)
                .map(cap -> ((Cap.TwoStage) cap).keptLargest())
                .findFirst();
    }

    /** Returns an expression for how many weights the passes leave above a cap. */
    private String addLivePasses(int firstRow) {
        CappingPassColumns passes = new CappingPassColumns(sheet, weighting, kept().orElse(0), firstRow);
        passes.add(CappingStage.of(
                caps, weighting.trigger().map(CapTriggerResult::fires).orElse(true)));
        addTargets().formula("{" + passes.last() + "}");
        return passes.stillOver();
    }

    private String addPassesAsValues() {
        List<CappingPass> passes = weighting.passes();
        for (int i = 1; i < passes.size(); i++) {
            CappingPass pass = passes.get(i);
            Set<Security> cut = Set.copyOf(pass.cappedNow());
            sheet.add(
                            pass.label().replaceAll(" (?=\\d)", "\u00A0"),
                            Format.WEIGHT,
                            place -> new StyledCell(
                                    pass.weights().get(place),
                                    look -> cut.contains(weighting.securities().get(place))
                                            ? look.in(SheetColour.RED).on(SheetColour.PALE_RED)
                                            : look))
                    .format(WEIGHT)
                    .seen(i <= MOST_PASSES_PRINTED ? Visibility.PRINTED : Visibility.FOLDED);
        }
        addTargets();
        return "0";
    }

    private SheetColumn<Integer> addTargets() {
        return sheet.add(TARGET, Format.WEIGHT, weighting.targets()::get)
                .format(WEIGHT)
                .bold();
    }

    private void addWorkings(CappingSettingCells settings) {
        // Beside many passes there is no room to print the name.
        sheet.add(
                        "Name",
                        Format.TEXT,
                        place -> review.name(weighting.securities().get(place)))
                .seen(
                        sheet.place(TARGET) - sheet.place(INITIAL) > MOST_PASSES_PRINTED / 2
                                ? Visibility.WORKING
                                : Visibility.PRINTED);
        sheet.add("Key", Format.WHOLE, this::keyAt).seen(Visibility.WORKING);
        sheet.add("Size", Format.DECIMAL, this::size)
                .formula(place -> size.map(of -> of + floatFactor(place)).orElse(""))
                .seen(Visibility.WORKING);
        sheet.add("Typed over", Format.DECIMAL, place -> 0.0)
                .formula(place -> String.join(
                        "+",
                        SheetHeadings.moved(TARGET, weighting.targets().get(place)),
                        SheetHeadings.moved(PRICE, prices[place]),
                        SheetHeadings.moved("Shares", shares[place])))
                .seen(Visibility.WORKING);
        putWorking(
                2,
                "Total size",
                "SUM({Capping:Size})",
                places.stream().mapToDouble(this::size).sum());
        putWorking(3, "Scale", "SUM({Capping:" + (isScaledByMarketCap() ? "Market cap" : PRICE) + "})", scale());
        putWorking(4, "Typed over", "SUM({Capping:Typed over})" + settings.typedOver(), 0);
    }

    private void putWorking(int row, String label, String expression, double value) {
        int at = sheet.place("Size");
        CellLook look = CellLook.PLAIN.in(SheetColour.MUTED);
        sheet.put(row, at + 1, at + 1, label, look);
        sheet.put(
                        row,
                        at,
                        at,
                        new FormulaCell(expression, value),
                        look.with(Trait.RIGHT).formatted("0.00E+00"))
                .named(label);
    }

    private double size(int place) {
        WeightingScheme scheme = review.ruleBook().weighting().scheme();
        if (isNextOpen() || !followsPrices() || !(scheme instanceof WeightingScheme.Proportional by)) {
            return !followsPrices() ? initial(place) : isNextOpen() ? marketCap(place) : 1;
        }
        double value = by.by() instanceof Measure.Price ? prices[place] : marketCap(place) * freeFloat(place);
        return by.inverse() ? 1 / value : value;
    }

    private double freeFloat(int place) {
        return !isNextOpen()
                        && review.ruleBook().weighting().scheme() instanceof WeightingScheme.Proportional by
                        && by.by() == Measure.Size.FLOAT_MARKET_CAP
                ? weighting.securities().get(place).number(UniverseColumnType.FREE_FLOAT, weighting.day())
                : 1;
    }

    private String floatFactor(int place) {
        return freeFloat(place) == 1
                ? ""
                : (size.orElseThrow().startsWith("1/") ? "/" : "*") + CleanFormCodec.format(freeFloat(place));
    }

    private void putCheck(CappingSettingCells settings, String stillOver) {
        int row = settings.endRow();
        String targets = "{Capping:" + TARGET + "}";
        String positive = isNextOpen() ? ">=0" : ">0";
        String check = "IFERROR(IF(" + settings.anyMissing()
                + ",\"A cap or a trigger is empty\",IF(NOT(MIN({Capping:Size},{Capping:" + PRICE + "})" + positive
                + "),\"A price or a count is not above 0\",IF(ABS(SUM(" + targets
                + ")-1)>1E-9,\"The caps leave no room for 100%\",IF(" + stillOver
                + ">0,\"The passes did not suffice\",\"OK\")))),\"A blue cell is not a number\")";
        sheet.put(
                row + 1,
                0,
                CappingSettingCells.VALUES,
                "Check of the caps that apply, and of the total",
                CellLook.TEXT);
        sheet.put(
                        row + 2,
                        0,
                        CappingSettingCells.VALUES,
                        new FormulaCell(check, "OK"),
                        CellLook.PLAIN.with(Trait.BOLD).in(SheetColour.GREEN))
                .named("Check")
                .redUnless("{Capping#Check}=\"OK\"");
    }

    private void addChart(LargestRowCells chartCells, int endRow) {
        LargestRowCells.Listing<Integer> largest = chartCells.list(
                new LargestRowCells.Source<>(sheet, places, this::symbol, this::keyAt),
                "Order by weight",
                "{" + INITIAL + "}",
                this::initial,
                CHART_NAMES);
        sheet.add(new SheetChart(
                SheetChart.Kind.COLUMNS,
                "The largest weights, before and after capping",
                "0.0%",
                new SheetChart.Area(2, CappingSettingCells.VALUES + 1, endRow, WorkbookSheet.PAGE_EDGE),
                largest.symbols(),
                List.of(
                        largest.series("Before capping", INITIAL, this::initial, SheetColour.GREY),
                        largest.series("Target", TARGET, weighting.targets()::get, SheetColour.BLUE))));
    }

    private String symbol(int place) {
        return review.symbol(weighting.securities().get(place));
    }

    private int keyAt(int place) {
        return key(weighting.securities().get(place)).orElseThrow();
    }

    private double initial(int place) {
        return weighting.passes().get(0).weights().get(place);
    }
}
