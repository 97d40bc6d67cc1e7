package org.reweigh.files.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reweigh.core.analysis.Marks;
import org.reweigh.core.analysis.Narration;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.Reasons;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.CappingPass;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.ScreenStep;
import org.reweigh.core.review.Selection;
import org.reweigh.core.rules.Gauge;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.Table;
import org.reweigh.files.table.Table.Format;

/** The tables of a review. */
public final class ReviewReport {
    private ReviewReport() {}

    public static Report of(Preview preview) {
        Review review = preview.review();
        Reasons reasons = new Reasons(review);
        List<Table<?>> tables = new ArrayList<>(List.of(
                summary(preview).table(),
                proForma(preview.proForma(), reasons),
                screening(review, reasons),
                screenValues(review),
                selection(review),
                capping(review),
                PreviewTables.watchList(preview)));
        preview.trades().ifPresent(trades -> tables.add(PreviewTables.trades(review, trades)));
        return new Report("review", List.copyOf(tables), Optional.of(preview));
    }

    private static List<Security> considered(Review review) {
        return review.screening().universe().stream()
                .sorted(Security.bySymbol(review.asOf()))
                .toList();
    }

    static Summary summary(Preview preview) {
        ProForma proForma = preview.proForma();
        Review review = proForma.review();
        Market market = review.market();
        Marks marks = preview.marks();
        Summary summary = new Summary(marks.workspace(), review.index().withMethodology(review.rules()))
                .add("review", review.scheduled().name())
                .add("kind", Words.id(review.scheduled().kind()))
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
                                .triggerTest()
                                .map(test -> test.fires() ? "fired" : "not_fired")
                                .orElse("none"));
        review.weighting().triggerTest().ifPresent(test -> summary.add("capping_trigger_distance", test.room()));
        preview.trades().ifPresent(trades -> summary.add("fund_size", trades.fundSize()));
        summary.scenario(marks.scenario(), marks.changes());
        if (!preview.isScenario()) {
            summary.add("fingerprint", marks.signOff().fingerprint())
                    .add("sign_off", marks.signOff().sentence());
        }
        return summary.warnings(preview.warnings());
    }

    static Table<ProForma.Row> proForma(ProForma proForma, Reasons reasons) {
        Review review = proForma.review();
        return Table.of("proforma", "Pro-forma", proForma.rows())
                .text("symbol", row -> review.symbol(row.security()))
                .text("name", row -> review.name(row.security()))
                .text("change", row -> Words.id(row.move()))
                .with("target_weight", Format.WEIGHT, ProForma.Row::targetWeight)
                .with("index_shares", Format.WHOLE, ProForma.Row::indexShares)
                .with("price", Format.DECIMAL, ProForma.Row::price)
                .with("weight", Format.WEIGHT, ProForma.Row::weight)
                .with("current_weight", Format.WEIGHT, ProForma.Row::currentWeight)
                .text("reason", row -> row.move() == ProForma.Move.KEEP ? "" : reasons.of(row.security()));
    }

    static Table<?> screening(Review review, Reasons reasons) {
        return Table.of("screening", "Screening", considered(review))
                .text("symbol", review::symbol)
                .text("outcome", security -> Words.id(review.outcome(security)))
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

    static Table<?> screenValues(Review review) {
        record Line(Security security, Screen screen, Verdict verdict, Optional<Gauge> gauge) {}
        List<Line> lines = new ArrayList<>();
        for (Security security : considered(review)) {
            for (ScreenStep step : review.screening().steps()) {
                Verdict verdict = step.verdict(security);
                lines.add(new Line(security, step.screen(), verdict, Optional.ofNullable(verdict.gauge())));
            }
        }
        return Table.of("screen-values", "Screen values", lines)
                .text("symbol", line -> review.symbol(line.security()))
                .text("screen", line -> line.screen().id())
                .text("result", line -> Words.id(line.verdict().result()))
                .with(
                        "value",
                        Format.DECIMAL,
                        line -> line.gauge().map(Gauge::value).orElse(Double.NaN))
                .text(
                        "comparison",
                        line -> line.gauge()
                                .map(gauge -> Words.id(gauge.comparison()))
                                .orElse(""))
                .with(
                        "threshold",
                        Format.DECIMAL,
                        line -> line.gauge().map(Gauge::threshold).orElse(Double.NaN))
                .text("note", line -> line.verdict().note());
    }

    static Table<?> selection(Review review) {
        Map<Security, String> swapped = new HashMap<>();
        for (Selection.Swap swap : review.selection().swaps()) {
            swapped.put(swap.removed().security(), review.symbol(swap.added().security()));
            swapped.put(swap.added().security(), review.symbol(swap.removed().security()));
        }
        return Table.of("selection", "Selection", review.selection().ranking())
                .with("rank", Format.WHOLE, Selection.Candidate::rank)
                .text("symbol", candidate -> review.symbol(candidate.security()))
                .with("value", Format.DECIMAL, Selection.Candidate::value)
                .text("group", Selection.Candidate::group)
                .text("ground", candidate -> Words.id(candidate.ground()))
                .text("swapped_with", candidate -> swapped.getOrDefault(candidate.security(), ""))
                .with(
                        "selected",
                        Format.GENERAL,
                        candidate -> review.outcome(candidate.security()) == Review.Outcome.SELECTED);
    }

    static Table<?> capping(Review review) {
        record Line(CappingPass pass, Security security, double weight) {}
        List<Security> securities = review.weighting().securities();
        List<Line> lines = review.weighting().passes().stream()
                .flatMap(pass -> IntStream.range(0, securities.size())
                        .mapToObj(i ->
                                new Line(pass, securities.get(i), pass.weights().get(i))))
                .toList();
        return Table.of("capping", "Capping", lines)
                .with("stage", Format.WHOLE, line -> line.pass().stage())
                .with("iteration", Format.WHOLE, line -> line.pass().iteration())
                .text("symbol", line -> review.symbol(line.security()))
                .with("weight", Format.WEIGHT, Line::weight)
                .with("capped", Format.GENERAL, line -> line.pass().capped().contains(line.security()))
                .text("rule", line -> line.pass().rule())
                .text(
                        "reason",
                        line -> line.pass().cappedNow().contains(line.security())
                                ? Narration.pass(review, line.pass())
                                : "");
    }
}
