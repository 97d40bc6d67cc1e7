package org.reweigh.files.export.pack;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.statistics.WeightBreakdown;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.WeightingResult;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.files.export.pdf.PdfBarChart;
import org.reweigh.files.export.pdf.PdfColour;
import org.reweigh.files.export.pdf.PdfDocumentBuilder;
import org.reweigh.files.export.pdf.PdfLineChart;
import org.reweigh.files.export.pdf.PdfTable;
import org.reweigh.files.export.pdf.PdfTextStyle;

/** The sections of the committee pack that are mainly charts. */
final class PackChartSections {
    private static final int BARS = 15;
    private static final double HEADING = 40;
    private static final PdfTextStyle CAPTION = PdfTextStyle.BODY.inBold();

    private final PdfDocumentBuilder pdf;
    private final ReviewPreview preview;
    private final Review review;

    PackChartSections(PdfDocumentBuilder pdf, ReviewPreview preview) {
        this.pdf = pdf;
        this.preview = preview;
        this.review = preview.review();
    }

    /** Charts how many securities each screen excludes, with as many bars as fit on the page. */
    void screens() {
        ScreeningResult screening = review.screening();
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
            PdfBarChart<Map.Entry<String, Integer>> chart = new PdfBarChart<>(pdf, rows, Map.Entry::getKey)
                    .bars("", Map.Entry::getValue, loss -> PdfColour.GREY);
            if (pdf.fits(chart.height() + HEADING)) {
                pdf.heading("Who is kept out, by the first screen failed");
                chart.draw(NumberFormats::count, tick -> tick == Math.rint(tick) ? NumberFormats.count(tick) : "");
                return;
            }
        }
    }

    void weights() {
        ProForma proForma = preview.proForma();
        pdf.heading("Weights");
        Optional.of(ReviewSentences.drift(proForma))
                .filter(drift -> !drift.isEmpty())
                .ifPresent(drift -> pdf.keepWithNext(drift, PdfTextStyle.BODY));
        List<Row> largest = proForma.largest(Math.min(BARS, review.holdings().size()), Row::weight);
        pdf.keepWithNext(
                "The " + largest.size() + " largest hold "
                        + NumberFormats.percent(proForma.sumOfLargest(largest.size(), Row::weight), 2)
                        + " of the pro-forma, at the close of " + DateFormats.longDate(review.asOfDate()),
                CAPTION);
        new PdfBarChart<>(pdf, largest, row -> label(row.security()))
                .bars("Now", Row::currentWeight, row -> PdfColour.GREY)
                .bars("Pro-forma", Row::weight, row -> PdfColour.BLUE)
                .draw(weight -> NumberFormats.percent(weight, 2), NumberFormats::percent);
        List<Row> moved = proForma.largestFirst(row -> Math.abs(row.difference())).stream()
                .filter(row -> Math.abs(row.difference()) > 1e-12)
                .limit(BARS)
                .sorted(Comparator.comparingDouble(row -> -row.difference()))
                .toList();
        if (moved.isEmpty()) {
            pdf.paragraph("No weight changes.", PdfTextStyle.BODY);
            return;
        }
        int decimals = moved.stream().anyMatch(row -> Math.abs(row.difference()) >= 1e-4) ? 3 : 6;
        pdf.keepWithNext("The largest changes of weight, in percentage points", CAPTION);
        new PdfBarChart<>(pdf, moved, row -> label(row.security()))
                .bars("", Row::difference, row -> row.difference() > 0 ? PdfColour.GREEN : PdfColour.RED)
                .draw(
                        change -> NumberFormats.signed(change * 100, decimals),
                        tick -> NumberFormats.withoutTrailingZeros(tick * 100, 6));
    }

    void capping() {
        WeightingResult weighting = review.weighting();
        pdf.heading("Capping");
        String sentence = ForecastSentences.trigger(review);
        if (review.ruleBook().weighting().caps().isEmpty()) {
            pdf.paragraph(sentence, PdfTextStyle.BODY);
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
        pdf.keepWithNext(sentence, PdfTextStyle.BODY);
        pdf.keepWithNext(
                "The " + largest.size() + " largest, at the close of "
                        + DateFormats.longDate(preview.date(weighting.day())),
                CAPTION);
        PdfBarChart<Integer> chart = new PdfBarChart<>(
                        pdf, largest, i -> label(weighting.securities().get(i)))
                .bars("Before capping", initial::get, i -> PdfColour.GREY);
        if (passes.isEmpty()) {
            weighting
                    .trigger()
                    .map(test -> test.trigger().largestAbove())
                    .ifPresent(at -> chart.mark(at, "Trigger " + NumberFormats.percent(at)));
        } else {
            chart.bars("Target, after capping", weighting.targets()::get, i -> PdfColour.BLUE);
            // A limit on a sum, such as an industry's, is far off the scale of single names.
            passes.stream()
                    .map(CappingPass::cap)
                    .filter(cap -> cap <= Collections.max(initial))
                    .forEach(cap -> chart.mark(cap, "Cap " + NumberFormats.percent(cap)));
        }
        chart.draw(weight -> NumberFormats.percent(weight, 2), NumberFormats::percent);
        new PdfTable<>(pdf, passes)
                .key("Pass", CappingPass::label)
                .text("What it moved", pass -> ReviewSentences.pass(review, pass))
                .draw();
    }

    void level() {
        List<IndexLevel> levels = preview.history().levels().stream()
                .filter(level -> level.day() <= review.asOf())
                .toList();
        if (levels.size() > 1) {
            pdf.heading("The index's level");
            pdf.keepWithNext(
                    "At each close from the base date to " + DateFormats.longDate(review.asOfDate())
                            + ", before this review takes effect.",
                    PdfTextStyle.BODY);
            PdfLineChart.draw(
                    pdf,
                    levels.stream().map(level -> preview.date(level.day())).toList(),
                    List.of(
                            new PdfLineChart.Line(
                                    "Price return",
                                    levels.stream().map(IndexLevel::priceReturn).toList(),
                                    PdfColour.BLUE),
                            new PdfLineChart.Line(
                                    "Total return",
                                    levels.stream().map(IndexLevel::totalReturn).toList(),
                                    PdfColour.GREEN)));
        }
    }

    void makeUp() {
        pdf.heading("Make-up, beside the universe");
        pdf.keepWithNext(
                "The index by pro-forma weight, and all that the workspace lists by market cap, at the as-of close.",
                PdfTextStyle.BODY);
        slices("By size", WeightBreakdown.bySize(review));
        List<WeightBreakdown.Slice> industries = WeightBreakdown.byIndustry(review, BARS);
        if (industries.isEmpty()) {
            pdf.paragraph(
                    "The universe has no industry column, so there is no make-up by industry.", PdfTextStyle.BODY);
        } else {
            slices("By industry", industries);
        }
    }

    private void slices(String caption, List<WeightBreakdown.Slice> slices) {
        pdf.keepWithNext(caption, CAPTION);
        new PdfBarChart<>(
                        pdf,
                        slices,
                        slice -> slice.name() + " (" + NumberFormats.count(slice.names()) + " of "
                                + NumberFormats.count(slice.universeNames(), "name", "names") + ")")
                .bars("Universe", WeightBreakdown.Slice::universeWeight, slice -> PdfColour.GREY)
                .bars("Index", WeightBreakdown.Slice::weight, slice -> PdfColour.BLUE)
                .draw(weight -> NumberFormats.percent(weight, 1), NumberFormats::percent);
    }

    private String label(Security security) {
        return review.symbol(security) + "  " + review.name(security);
    }
}
