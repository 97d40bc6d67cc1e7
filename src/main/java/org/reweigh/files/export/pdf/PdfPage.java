package org.reweigh.files.export.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** One page, open for drawing. */
final class PdfPage implements Closeable {
    static final PDRectangle SIZE = PDRectangle.LETTER;

    final PDPage page = new PDPage(SIZE);
    private final PDPageContentStream content;
    private final PdfFonts fonts;

    private interface Drawing {
        void run() throws IOException;
    }

    PdfPage(PDDocument document, PdfFonts fonts) {
        this.fonts = fonts;
        document.addPage(page);
        try {
            content = new PDPageContentStream(document, page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Draws one line of text.
     *
     * @param anchor the fraction of the text to the left of x: 0, 0.5 or 1
     */
    void text(String text, double x, double top, double anchor, PdfTextStyle style) {
        draw(() -> {
            fill(style.colour());
            content.beginText();
            content.setFont(fonts.font(style), style.size());
            content.newLineAtOffset((float) (x - anchor * fonts.width(text, style)), up(top + style.size()));
            content.showText(fonts.printable(text, style));
            content.endText();
        });
    }

    void lines(List<String> lines, double x, double top, double anchor, PdfTextStyle style) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), x, top + i * style.leading(), anchor, style);
        }
    }

    void box(double x, double top, double width, double height, PdfColour colour) {
        draw(() -> {
            fill(colour);
            content.addRect((float) x, up(top + height), (float) width, (float) height);
            content.fill();
        });
    }

    /** Draws a line through points. */
    void line(double[] xs, double[] ys, PdfColour colour) {
        draw(() -> {
            content.setStrokingColor(colour.part(0), colour.part(1), colour.part(2));
            content.setLineWidth(0.9f);
            content.setLineJoinStyle(1);
            content.moveTo((float) xs[0], up(ys[0]));
            for (int i = 1; i < xs.length; i++) {
                content.lineTo((float) xs[i], up(ys[i]));
            }
            content.stroke();
        });
    }

    /** Draws a thin horizontal line. */
    void rule(double x, double y, double width, PdfColour colour) {
        box(x, y - 0.25, width, 0.5, colour);
    }

    private void fill(PdfColour colour) throws IOException {
        content.setNonStrokingColor(colour.part(0), colour.part(1), colour.part(2));
    }

    private static float up(double y) {
        return (float) (SIZE.getHeight() - y);
    }

    private static void draw(Drawing drawing) {
        try {
            drawing.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
