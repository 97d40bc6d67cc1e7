package org.reweigh.files.export.pdf;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.reweigh.core.text.NumberFormats;

/** A chart of values by date in a PDF, with each line's name and last value above it. */
public final class PdfLineChart {
    private static final double HEIGHT = 170;
    private static final double LEGEND = 18;
    private static final double AXIS = 20;
    private static final double VALUES = 36;
    private static final int DATES = 6;

    /** A value for each date. */
    public record Line(String name, List<Double> values, PdfColour colour) {}

    private PdfLineChart() {}

    /** It needs two dates or more. */
    public static void draw(PdfDocumentBuilder pdf, List<LocalDate> dates, List<Line> lines) {
        double top = pdf.take(HEIGHT) + LEGEND;
        double bottom = top + HEIGHT - LEGEND - AXIS;
        double left = PdfDocumentBuilder.LEFT + VALUES;
        double width = PdfDocumentBuilder.WIDTH - VALUES;
        PdfPage page = pdf.page();
        DoubleSummaryStatistics range = lines.stream()
                .flatMap(line -> line.values().stream())
                .mapToDouble(value -> value)
                .summaryStatistics();
        double step = PdfBarChart.step(Math.max(range.getMax() / 1000, range.getMax() - range.getMin()));
        double low = Math.floor(range.getMin() / step) * step;
        int steps = (int) Math.floor((range.getMax() - low) / step) + 1;
        DoubleUnaryOperator y = value -> bottom - (value - low) / (steps * step) * (bottom - top);
        for (int i = 0; i <= steps; i++) {
            double at = y.applyAsDouble(low + i * step);
            page.rule(left, at, width, PdfColour.RULE);
            page.text(NumberFormats.withoutTrailingZeros(low + i * step, 4), left - 4, at - 5, 1, PdfTextStyle.NOTE);
        }
        int last = dates.size() - 1;
        double[] xs = IntStream.rangeClosed(0, last)
                .mapToDouble(i -> left + width * i / last)
                .toArray();
        IntStream.range(0, DATES).map(i -> i * last / (DATES - 1)).distinct().forEach(i -> {
            page.box(xs[i] - 0.2, bottom, 0.4, 3, PdfColour.MUTED);
            page.text(dates.get(i).toString(), xs[i], bottom + 4, i == last ? 1 : 0.5, PdfTextStyle.NOTE);
        });
        double x = PdfDocumentBuilder.LEFT;
        for (Line line : lines) {
            page.line(xs, line.values().stream().mapToDouble(y::applyAsDouble).toArray(), line.colour());
            String name = line.name() + ": "
                    + NumberFormats.withDecimals(line.values().get(last), 2);
            page.box(x, top - LEGEND + 4, 9, 2, line.colour());
            page.text(name, x + 12, top - LEGEND, 0, PdfTextStyle.NOTE);
            x += 28 + pdf.fonts.width(name, PdfTextStyle.NOTE);
        }
    }
}
