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
final class Leaf implements Closeable {
    static final PDRectangle SIZE = PDRectangle.LETTER;

    final PDPage page = new PDPage(SIZE);
    private final PDPageContentStream content;
    private final Typefaces faces;

    private interface Drawing {
        void run() throws IOException;
    }

    Leaf(PDDocument document, Typefaces faces) {
        this.faces = faces;
        document.addPage(page);
        try {
            content = new PDPageContentStream(document, page);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * One line, whose box starts at a height.
     *
     * @param anchor the share of the text that is to the left of x: 0, a half or 1
     */
    void text(String text, double x, double top, double anchor, Type type) {
        draw(() -> {
            fill(type.ink());
            content.beginText();
            content.setFont(faces.font(type), type.size());
            content.newLineAtOffset((float) (x - anchor * faces.width(text, type)), up(top + type.size()));
            content.showText(faces.printable(text, type));
            content.endText();
        });
    }

    void lines(List<String> lines, double x, double top, double anchor, Type type) {
        for (int i = 0; i < lines.size(); i++) {
            text(lines.get(i), x, top + i * type.leading(), anchor, type);
        }
    }

    void box(double x, double top, double width, double height, Ink ink) {
        draw(() -> {
            fill(ink);
            content.addRect((float) x, up(top + height), (float) width, (float) height);
            content.fill();
        });
    }

    /** A thin level line. */
    void rule(double x, double y, double width, Ink ink) {
        box(x, y - 0.25, width, 0.5, ink);
    }

    private void fill(Ink ink) throws IOException {
        content.setNonStrokingColor(ink.part(0), ink.part(1), ink.part(2));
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
