package org.reweigh.files.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.analysis.MakeUp;
import org.reweigh.core.analysis.Narration;
import org.reweigh.core.analysis.Outlook;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.CappingPass;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.Screening;
import org.reweigh.core.review.Weighting;
import org.reweigh.core.text.Figures;
import org.reweigh.files.export.pdf.BarRows;
import org.reweigh.files.export.pdf.Flow;
import org.reweigh.files.export.pdf.Ink;
import org.reweigh.files.export.pdf.Tabulation;
import org.reweigh.files.export.pdf.Type;

/** The sections of the committee pack that are mainly charts. */
final class PackCharts {
    private static final int BARS = 15;
    private static final double HEADING = 40;
    private static final Type CAPTION = Type.BODY.strong();

    private final Flow flow;
    private final Preview preview;
    private final Review review;

    PackCharts(Flow flow, Preview preview) {
        this.flow = flow;
        this.preview = preview;
        this.review = preview.review();
    }

    /** Which screens keep securities out, in as many bars as the page still has room for. */
    void screens() {
        Screening screening = review.screening();
        List<Map.Entry<String, Integer>> losses = screening.steps().stream()
                .filter(step -> !step.failed().isEmpty())
                .map(step -> Map.entry(step.screen().label(), step.failed().size()))
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .toList();
        for (int count = losses.size(); count > 0; count--) {
            List<Map.Entry<String, Integer>> rows = new ArrayList<>(losses.subList(0, count));
            if (count < losses.size()) {
                rows.set(
                        count - 1,
                        Map.entry(
                                (losses.size() - count + 1) + " other screens",
                                losses.stream()
                                        .skip(count - 1)
                                        .mapToInt(Map.Entry::getValue)
                                        .sum()));
            }
            BarRows<Map.Entry<String, Integer>> chart =
                    new BarRows<>(flow, rows, Map.Entry::getKey).bars("", Map.Entry::getValue, loss -> Ink.GREY);
            if (flow.fits(chart.height() + HEADING)) {
                flow.heading("Who is kept out, by the first screen failed");
                chart.draw(Figures::count, tick -> tick == Math.rint(tick) ? Figures.count(tick) : "");
                return;
            }
        }
    }

    void weights() {
        ProForma proForma = preview.proForma();
        flow.heading("Weights");
        List<Row> largest = proForma.largestFirst(Row::weight).stream()
                .limit(Math.min(BARS, review.holdings().size()))
                .toList();
        flow.lead(
                "The " + largest.size() + " largest hold "
                        + Figures.percent(proForma.largest(largest.size(), Row::weight), 2) + " of the index",
                CAPTION);
        new BarRows<>(flow, largest, row -> label(row.security()))
                .bars("Now", Row::currentWeight, row -> Ink.GREY)
                .bars("Pro-forma", Row::weight, row -> Ink.BLUE)
                .draw(weight -> Figures.percent(weight, 2), Figures::percent);
        List<Row> moved = proForma.largestFirst(row -> Math.abs(row.difference())).stream()
                .filter(row -> Math.abs(row.difference()) > 1e-12)
                .limit(BARS)
                .sorted(Comparator.comparingDouble(row -> -row.difference()))
                .toList();
        if (moved.isEmpty()) {
            flow.paragraph("No weight changes.", Type.BODY);
            return;
        }
        flow.lead("The largest changes of weight, in percentage points", CAPTION);
        new BarRows<>(flow, moved, row -> label(row.security()))
                .bars("", Row::difference, row -> row.difference() > 0 ? Ink.GREEN : Ink.RED)
                .draw(change -> Figures.signed(change * 100, 3), tick -> Figures.trimmed(tick * 100, 6));
    }

    void capping() {
        Weighting weighting = review.weighting();
        flow.heading("Capping");
        String sentence = Outlook.trigger(review);
        if (review.rules().weighting().caps().isEmpty()) {
            flow.paragraph(sentence, Type.BODY);
            return;
        }
        List<CappingPass> passes =
                weighting.passes().subList(1, weighting.passes().size());
        List<Double> initial = weighting.passes().get(0).weights();
        List<Integer> largest = IntStream.range(0, initial.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -(float) (double) initial.get(i)))
                .limit(BARS)
                .toList();
        flow.lead(sentence, Type.BODY);
        flow.lead(
                "The " + largest.size() + " largest, at the close of "
                        + Figures.longDate(preview.date(weighting.day())),
                CAPTION);
        BarRows<Integer> chart = new BarRows<>(
                        flow, largest, i -> label(weighting.securities().get(i)))
                .bars("Initial weight", initial::get, i -> Ink.GREY);
        if (passes.isEmpty()) {
            weighting
                    .triggerTest()
                    .map(test -> test.trigger().largestAbove())
                    .ifPresent(at -> chart.mark(at, "Trigger " + Figures.percent(at)));
        } else {
            chart.bars("After capping", weighting.targets()::get, i -> Ink.BLUE);
            // A limit on a sum, such as an industry's, is far off the scale of single names.
            passes.stream()
                    .map(CappingPass::cap)
                    .filter(cap -> cap <= Collections.max(initial))
                    .forEach(cap -> chart.mark(cap, "Cap " + Figures.percent(cap)));
        }
        chart.draw(weight -> Figures.percent(weight, 2), Figures::percent);
        new Tabulation<>(flow, passes)
                .key("Pass", CappingPass::label)
                .text("What it moved", pass -> Narration.pass(review, pass))
                .draw();
    }

    void makeUp() {
        flow.heading("Make-up, beside the universe");
        flow.lead(
                "The index by pro-forma weight, and all that the workspace lists by market cap, at the as-of close.",
                Type.BODY);
        slices("By size", MakeUp.bySize(review));
        Optional<String> column = Stream.of(ColumnType.INDUSTRY, "icb_code")
                .filter(review.market().columns()::contains)
                .findFirst();
        column.ifPresentOrElse(
                name -> slices(
                        name.equals(ColumnType.INDUSTRY) ? "By industry" : "By industry: ICB subsector code",
                        MakeUp.byColumn(review, name, BARS)),
                () -> flow.paragraph(
                        "The universe has no industry column, so there is no make-up by industry.", Type.BODY));
    }

    private void slices(String caption, List<MakeUp.Slice> slices) {
        flow.lead(caption, CAPTION);
        new BarRows<>(
                        flow,
                        slices,
                        slice -> slice.name() + " (" + Figures.count(slice.names()) + " of "
                                + Figures.count(slice.universeNames(), "name", "names") + ")")
                .bars("Universe", MakeUp.Slice::universeWeight, slice -> Ink.GREY)
                .bars("Index", MakeUp.Slice::weight, slice -> Ink.BLUE)
                .draw(weight -> Figures.percent(weight, 1), Figures::percent);
    }

    private String label(Security security) {
        return review.symbol(security) + "  " + review.name(security);
    }
}
