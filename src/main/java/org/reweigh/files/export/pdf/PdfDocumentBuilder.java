package org.reweigh.files.export.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** Builds a PDF from the top down, starting a new page when one is full. */
public final class PdfDocumentBuilder implements Closeable {
    static final double LEFT = 50;
    static final double WIDTH = PdfPage.SIZE.getWidth() - 2 * LEFT;
    private static final double TOP = 66;
    private static final double BOTTOM = PdfPage.SIZE.getHeight() - 54;
    static final double HEIGHT = BOTTOM - TOP;
    private static final PdfTextStyle HEADING = new PdfTextStyle(13, true, PdfColour.NAVY);

    final PdfFonts fonts;
    private final PDDocument document = new PDDocument();
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private final List<PdfPage> pages = new ArrayList<>();
    private double y;

    /** Headings are held back until the next block is placed, so that none ends a page. */
    private final List<Map.Entry<String, PdfTextStyle>> waiting = new ArrayList<>();

    public PdfDocumentBuilder() throws IOException {
        fonts = new PdfFonts(document);
        newPage();
    }

    public void newPage() {
        pages.add(new PdfPage(document, fonts));
        y = TOP;
    }

    /** Starts a section, which gets a bookmark. */
    public void heading(String text) {
        waiting.add(Map.entry(text, HEADING));
    }

    /** Text that stays on the page of what follows it. */
    public void keepWithNext(String text, PdfTextStyle style) {
        waiting.add(Map.entry(text, style));
    }

    public void paragraph(String text, PdfTextStyle style) {
        for (String line : fonts.lines(text, style, WIDTH, Integer.MAX_VALUE)) {
            double top = take(style.leading());
            page().text(line, LEFT, top, 0, style);
        }
        space(5);
    }

    public void space(double height) {
        y += height;
    }

    /** White words on a band of colour. */
    public void band(String text, PdfColour colour) {
        PdfTextStyle style = PdfTextStyle.BODY.inBold().in(PdfColour.WHITE);
        List<String> lines = fonts.lines(text, style, WIDTH - 16, 2);
        double height = lines.size() * style.leading() + 9;
        double top = take(height + 5);
        page().box(LEFT, top, WIDTH, height, colour);
        page().lines(lines, LEFT + 8, top + 4.5, 0, style);
    }

    /** Headline figures side by side, each a label, a value and a note. */
    public void tiles(List<List<String>> tiles) {
        double top = take(66) + 3;
        double step = (WIDTH + 8) / tiles.size();
        for (int i = 0; i < tiles.size(); i++) {
            double x = LEFT + i * step;
            page().box(x, top, step - 8, 56, PdfColour.WASH);
            page().text(tiles.get(i).get(0), x + 8, top + 6, 0, PdfTextStyle.NOTE);
            page().text(tiles.get(i).get(1), x + 8, top + 17, 0, new PdfTextStyle(18, true, PdfColour.NAVY));
            page().text(tiles.get(i).get(2), x + 8, top + 41, 0, PdfTextStyle.NOTE);
        }
    }

    /** Whether a block of this height still fits on the page. */
    public boolean fits(double height) {
        return y + height + waiting.stream().mapToDouble(this::height).sum() <= BOTTOM;
    }

    /** Starts a new page unless a block of this height fits. */
    void keep(double height) {
        if (!fits(height) && y > TOP) {
            newPage();
        }
    }

    /** Reserves space for a block, and returns its top. This may start a new page, so call {@link #page} afterwards. */
    double take(double height) {
        keep(height);
        for (Map.Entry<String, PdfTextStyle> text : waiting) {
            boolean heading = text.getValue().equals(HEADING);
            double top = y + (heading ? 12 : 0);
            page().lines(lines(text), LEFT, top, 0, text.getValue());
            if (heading) {
                page().rule(LEFT, top + 19, WIDTH, PdfColour.NAVY);
                PDOutlineItem bookmark = new PDOutlineItem();
                bookmark.setTitle(text.getKey());
                bookmark.setDestination(page().page);
                outline.addLast(bookmark);
            }
            y += height(text);
        }
        waiting.clear();
        y += height;
        return y - height;
    }

    PdfPage page() {
        return pages.get(pages.size() - 1);
    }

    private List<String> lines(Map.Entry<String, PdfTextStyle> text) {
        return fonts.lines(text.getKey(), text.getValue(), WIDTH, 12);
    }

    private double height(Map.Entry<String, PdfTextStyle> text) {
        return lines(text).size() * text.getValue().leading() + (text.getValue().equals(HEADING) ? 20 : 5);
    }

    /**
     * Adds the header, footer and number to every page, and writes the document.
     *
     * @param alert text for a red band at the top and the bottom, or empty
     */
    public void write(String header, String footer, String alert, OutputStream out) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            try (PdfPage sheet = pages.get(i)) {
                List<String> marks = fonts.lines(header, PdfTextStyle.NOTE, WIDTH, 3);
                sheet.lines(marks, LEFT, 53 - marks.size() * PdfTextStyle.NOTE.leading(), 0, PdfTextStyle.NOTE);
                sheet.rule(LEFT, 56, WIDTH, PdfColour.RULE);
                sheet.rule(LEFT, BOTTOM + 8, WIDTH, PdfColour.RULE);
                sheet.lines(
                        fonts.lines(footer, PdfTextStyle.NOTE, WIDTH - 60, 1), LEFT, BOTTOM + 12, 0, PdfTextStyle.NOTE);
                sheet.text("Page " + (i + 1) + " of " + pages.size(), LEFT + WIDTH, BOTTOM + 12, 1, PdfTextStyle.NOTE);
                for (double top :
                        alert.isEmpty() ? new double[0] : new double[] {marks.size() > 1 ? 6 : 18, BOTTOM + 25}) {
                    PdfTextStyle style = PdfTextStyle.CELL.inBold().in(PdfColour.WHITE);
                    sheet.box(LEFT, top, WIDTH, 15, PdfColour.RED);
                    sheet.lines(fonts.lines(alert, style, WIDTH - 10, 1), LEFT + WIDTH / 2, top + 2.3, 0.5, style);
                }
            }
        }
        document.getDocumentCatalog().setDocumentOutline(outline);
        document.getDocumentCatalog().setLanguage("en");
        document.getDocumentInformation().setTitle((alert + " " + header).strip());
        document.getDocumentInformation().setCreator("Reweigh");
        // The file's id is made from this and the title, and would otherwise come from the clock.
        document.setDocumentId((long) footer.hashCode());
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
