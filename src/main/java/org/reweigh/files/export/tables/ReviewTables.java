package org.reweigh.files.export.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.forecast.PreviewOrigin;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.files.table.write.OutputTable.Format;

/** The tables of a review's result and of each step that led to it. */
public final class ReviewTables {
    private ReviewTables() {}

    private static List<Security> considered(Review review) {
        return review.screening().universe().stream()
                .sorted(Security.bySymbol(review.asOf()))
                .toList();
    }

    public static SummaryTable summary(ReviewPreview preview) {
        ProForma proForma = preview.proForma();
        Review review = proForma.review();
        Market market = review.market();
        PreviewOrigin origin = preview.origin();
        SummaryTable summary = new SummaryTable(
                        origin.workspace(), review.index().withRuleBook(review.ruleBook()))
                .add("review", review.scheduled().name())
                .add("kind", EnglishText.id(review.scheduled().kind()))
                .add("status", preview.status())
                .add("as_of", market.date(review.asOf()))
                .add("screening_date", market.date(review.dates().screeningDay()))
                .add("reference_date", market.date(review.dates().referenceDay()))
                .add("announcement_date", market.date(review.scheduled().announcementDay()))
                .add("effective_date", market.date(review.scheduled().effectiveDay()))
                .add("constituents", review.holdings().size())
                .add("additions", proForma.rows(ProForma.Move.ADD).size())
                .add("deletions", proForma.rows(ProForma.Move.DELETE).size())
                .add("one_way_turnover", proForma.turnover())
                .add("watch_list_rows", preview.watchList().rows().size())
                .add(
                        "capping_trigger",
                        review.weighting()
                                .trigger()
                                .map(test -> test.fires() ? "fired" : "not_fired")
                                .orElse("none"));
        review.weighting()
                .trigger()
                .ifPresent(test -> summary.add("capping_trigger_distance", test.distanceToTrigger()));
        preview.trades().ifPresent(trades -> summary.add("fund_size", trades.fundSize()));
        summary.scenario(origin.scenario(), origin.changes());
        if (!preview.isScenario()) {
            summary.add("fingerprint", origin.signOff().fingerprint())
                    .add("sign_off", SignOffSentences.status(origin.signOff()));
            origin.signOff()
                    .frozen()
                    .ifPresent(version ->
                            summary.add("approved_version", version.version()).add("approved_as_of", version.asOf()));
        }
        return summary.warnings(preview.warnings());
    }

    public static OutputTable<ProForma.Row> proForma(ProForma proForma, OutcomeSentences reasons) {
        Review review = proForma.review();
        return OutputTable.of("proforma", "Pro-forma", proForma.rows())
                .text("symbol", row -> review.symbol(row.security()))
                .text("name", row -> review.name(row.security()))
                .text("change", row -> EnglishText.id(row.move()))
                .with("target_weight", Format.WEIGHT, ProForma.Row::targetWeight)
                .with("index_shares", Format.WHOLE, ProForma.Row::indexShares)
                .with("price", Format.DECIMAL, ProForma.Row::price)
                .with("weight", Format.WEIGHT, ProForma.Row::weight)
                .with("current_weight", Format.WEIGHT, ProForma.Row::currentWeight)
                .text("reason", row -> row.move() == ProForma.Move.KEEP ? "" : reasons.of(row.security()));
    }

    /** A table of the pro-forma with {@link #identifiers} as its last columns. */
    public static OutputTable<ProForma.Row> withIdentifiers(OutputTable<ProForma.Row> table, Review review) {
        OutputTable<ProForma.Row> whole = table;
        for (var column : identifiers(review).entrySet()) {
            whole = whole.text(column.getKey(), column.getValue());
        }
        return whole;
    }

    /** The codes by which trading systems know a security, as far as the universe has them, by column. */
    public static Map<String, Function<ProForma.Row, @Nullable Object>> identifiers(Review review) {
        Map<String, Function<ProForma.Row, @Nullable Object>> columns = new LinkedHashMap<>();
        Stream.of("cusip", "isin", "sedol")
                .filter(review.market().columns()::contains)
                .forEach(column -> columns.put(column, row -> row.security().text(column, review.universeDay())));
        return columns;
    }

    public static OutputTable<?> screening(Review review, OutcomeSentences reasons) {
        return OutputTable.of("screening", "Screening", considered(review))
                .text("symbol", review::symbol)
                .text("outcome", security -> EnglishText.id(review.outcome(security)))
                .text(
                        "failed_screen",
                        security -> review.screening()
                                .firstFailure(security)
                                .filter(step -> review.outcome(security) == Review.Outcome.EXCLUDED)
                                .map(step -> step.screen().id())
                                .orElse(""))
                .text("name", review::name)
                .text("reason", reasons::of);
    }

    public static OutputTable<?> screenValues(Review review) {
        record Line(Security security, Screen screen, ScreenVerdict verdict, Optional<ValueAgainstThreshold> gauge) {}
        List<Line> lines = new ArrayList<>();
        for (Security security : considered(review)) {
            for (ScreenStep step : review.screening().steps()) {
                ScreenVerdict verdict = step.verdict(security);
                lines.add(new Line(security, step.screen(), verdict, Optional.ofNullable(verdict.reading())));
            }
        }
        return OutputTable.of("screen-values", "Screen values", lines)
                .text("symbol", line -> review.symbol(line.security()))
                .text("screen", line -> line.screen().id())
                .text("result", line -> EnglishText.id(line.verdict().result()))
                .with(
                        "value",
                        Format.DECIMAL,
                        line -> line.gauge().map(ValueAgainstThreshold::value).orElse(Double.NaN))
                .text(
                        "comparison",
                        line -> line.gauge()
                                .map(reading -> EnglishText.id(reading.comparison()))
                                .orElse(""))
                .with(
                        "threshold",
                        Format.DECIMAL,
                        line -> line.gauge()
                                .map(ValueAgainstThreshold::threshold)
                                .orElse(Double.NaN))
                .text("note", line -> line.verdict().note());
    }

    public static OutputTable<?> selection(Review review) {
        Map<Security, String> swapped = new HashMap<>();
        for (SelectionResult.Swap swap : review.selection().swaps()) {
            swapped.put(swap.removed().security(), review.symbol(swap.added().security()));
            swapped.put(swap.added().security(), review.symbol(swap.removed().security()));
        }
        return OutputTable.of("selection", "Selection", review.selection().ranking())
                .with("rank", Format.WHOLE, candidate -> candidate.rank() == 0 ? Double.NaN : (Object) candidate.rank())
                .text("symbol", candidate -> review.symbol(candidate.security()))
                .with("value", Format.DECIMAL, SelectionResult.Candidate::value)
                .text("group", SelectionResult.Candidate::group)
                .text("ground", candidate -> EnglishText.id(candidate.basis()))
                .text("swapped_with", candidate -> swapped.getOrDefault(candidate.security(), ""))
                .with(
                        "selected",
                        Format.GENERAL,
                        candidate -> review.outcome(candidate.security()) == Review.Outcome.SELECTED);
    }

    public static OutputTable<?> capping(Review review) {
        record Line(CappingPass pass, Security security, double weight) {}
        List<Security> securities = review.weighting().securities();
        List<Line> lines = review.weighting().passes().stream()
                .flatMap(pass -> IntStream.range(0, securities.size())
                        .mapToObj(i ->
                                new Line(pass, securities.get(i), pass.weights().get(i))))
                .toList();
        return OutputTable.of("capping", "Capping", lines)
                .with("stage", Format.WHOLE, line -> line.pass().stage())
                .with("iteration", Format.WHOLE, line -> line.pass().iteration())
                .text("symbol", line -> review.symbol(line.security()))
                .with("weight", Format.WEIGHT, Line::weight)
                .with("capped", Format.GENERAL, line -> line.pass().capped().contains(line.security()))
                .text("rule", line -> line.pass().rule())
                .text(
                        "reason",
                        line -> line.pass().cappedNow().contains(line.security())
                                ? ReviewSentences.pass(review, line.pass())
                                : "");
    }
}
