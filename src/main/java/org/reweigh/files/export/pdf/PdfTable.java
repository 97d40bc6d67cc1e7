package org.reweigh.files.export.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A table that runs over as many pages as it needs, with its header on each. Columns of text wrap, and figures never do. */
public final class PdfTable<T> {
    private static final double GAP = 5;
    private static final double AIR = 16;
    private static final double LABEL = 85;
    private static final int MOST_LINES = 40;
    private static final int TOGETHER = 3;
    private static final PdfTextStyle HEADER = PdfTextStyle.CELL.inBold().in(PdfColour.WHITE);

    private enum Kind {
        KEY,
        TEXT,
        FIGURE
    }

    private record Part<T>(String title, Kind kind, Function<T, String> text, Function<T, PdfColour> ink) {}

    private final PdfDocumentBuilder pdf;
    private final List<T> rows;
    private final List<Part<T>> columns = new ArrayList<>();

    public PdfTable(PdfDocumentBuilder pdf, List<T> rows) {
        this.pdf = pdf;
        this.rows = rows;
    }

    /** Adds a column of short bold text. */
    public PdfTable<T> key(String title, Function<T, String> text) {
        return key(title, text, row -> PdfColour.TEXT);
    }

    public PdfTable<T> key(String title, Function<T, String> text, Function<T, PdfColour> ink) {
        columns.add(new Part<>(title, Kind.KEY, text, ink));
        return this;
    }

    public PdfTable<T> text(String title, Function<T, String> text) {
        columns.add(new Part<>(title, Kind.TEXT, text, row -> PdfColour.TEXT));
        return this;
    }

    public PdfTable<T> figure(String title, Function<T, String> text) {
        columns.add(new Part<>(title, Kind.FIGURE, text, row -> PdfColour.TEXT));
        return this;
    }

    /** With no titles there is no header. A page never has only the first or the last two rows. */
    public void draw() {
        double[] widths = widths();
        double header = headed() ? 16 : 0;
        double padding = headed() ? 4.5 : 3.5;
        List<List<List<String>>> lines = rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(c -> pdf.fonts.lines(
                                columns.get(c).text().apply(row),
                                type(columns.get(c), row),
                                widths[c] - 2 * GAP,
                                MOST_LINES))
                        .toList())
                .toList();
        double[] heights = lines.stream()
                .mapToDouble(cells ->
                        cells.stream().mapToInt(List::size).max().orElse(1) * PdfTextStyle.CELL.leading() + padding)
                .toArray();
        int count = rows.size();
        for (int i = 0; i < count; i++) {
            T row = rows.get(i);
            int until = i == 0 ? (count < 2 * TOGETHER ? count : TOGETHER) : i == count - TOGETHER ? count : i + 1;
            double together = Arrays.stream(heights, i, until).sum();
            double needed = together > PdfDocumentBuilder.HEIGHT / 2 ? heights[i] : together;
            if (i == 0 || !pdf.fits(needed)) {
                pdf.keep(header + needed);
                if (header > 0) {
                    double top = pdf.take(header);
                    pdf.page().box(PdfDocumentBuilder.LEFT, top, PdfDocumentBuilder.WIDTH, header, PdfColour.NAVY);
                    cells(widths, top + 3, c -> List.of(columns.get(c).title()), c -> HEADER);
                }
            }
            double top = pdf.take(heights[i]);
            cells(widths, top + padding / 2, lines.get(i)::get, c -> type(columns.get(c), row));
            pdf.page().rule(PdfDocumentBuilder.LEFT, top + heights[i], PdfDocumentBuilder.WIDTH, PdfColour.RULE);
        }
        pdf.space(8);
    }

    private boolean headed() {
        return columns.stream().anyMatch(column -> !column.title().isEmpty());
    }

    private void cells(double[] widths, double top, IntFunction<List<String>> lines, IntFunction<PdfTextStyle> type) {
        double x = PdfDocumentBuilder.LEFT;
        for (int c = 0; c < widths.length; c++) {
            boolean right = columns.get(c).kind() == Kind.FIGURE;
            pdf.page().lines(lines.apply(c), right ? x + widths[c] - GAP : x + GAP, top, right ? 1 : 0, type.apply(c));
            x += widths[c];
        }
    }

    private PdfTextStyle type(Part<T> column, T row) {
        return new PdfTextStyle(
                PdfTextStyle.CELL.size(),
                column.kind() == Kind.KEY,
                column.ink().apply(row));
    }

    /** Column widths. Spare room goes to text columns; if room is short, the widest of them shrink. */
    private double[] widths() {
        double[] widths = columns.stream()
                .mapToDouble(column -> 2 * GAP
                        + Math.max(
                                pdf.fonts.width(column.title(), HEADER),
                                rows.stream()
                                        .mapToDouble(row ->
                                                pdf.fonts.width(column.text().apply(row), type(column, row)))
                                        .max()
                                        .orElse(0)))
                .toArray();
        if (!headed() && widths.length == 2) {
            // Lists of labels and values line up with each other.
            return new double[] {LABEL, PdfDocumentBuilder.WIDTH - LABEL};
        }
        int[] texts = IntStream.range(0, widths.length)
                .filter(c -> columns.get(c).kind() == Kind.TEXT)
                .toArray();
        double spare = PdfDocumentBuilder.WIDTH - Arrays.stream(widths).sum();
        if (spare >= 0) {
            double air = Math.min(AIR, spare / widths.length);
            Arrays.setAll(widths, c -> widths[c] + air);
            Arrays.stream(texts).forEach(c -> widths[c] += (spare - air * widths.length) / texts.length);
            return widths;
        }
        for (double most = PdfDocumentBuilder.WIDTH;
                Arrays.stream(widths).sum() > PdfDocumentBuilder.WIDTH && most > 4 * GAP;
                most -= 0.25) {
            for (int c = 0; c < widths.length; c++) {
                widths[c] = columns.get(c).kind() == Kind.FIGURE ? widths[c] : Math.min(widths[c], most);
            }
        }
        return widths;
    }
}
