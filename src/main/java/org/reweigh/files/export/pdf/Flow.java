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

/** A document that is filled from the top down, and takes a new page when one is full. */
public final class Flow implements Closeable {
    static final double LEFT = 50;
    static final double WIDTH = Leaf.SIZE.getWidth() - 2 * LEFT;
    private static final double TOP = 66;
    private static final double BOTTOM = Leaf.SIZE.getHeight() - 54;
    private static final Type HEADING = new Type(13, true, Ink.NAVY);

    final Typefaces faces;
    private final PDDocument document = new PDDocument();
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private final List<Leaf> leaves = new ArrayList<>();
    private double y;

    /** Headings wait for what follows them, so that none ends a page. */
    private final List<Map.Entry<String, Type>> waiting = new ArrayList<>();

    public Flow() throws IOException {
        faces = new Typefaces(document);
        newPage();
    }

    public void newPage() {
        leaves.add(new Leaf(document, faces));
        y = TOP;
    }

    /** Starts a section, which gets a bookmark. */
    public void heading(String text) {
        waiting.add(Map.entry(text, HEADING));
    }

    /** Text that stays on the page of what follows it. */
    public void lead(String text, Type type) {
        waiting.add(Map.entry(text, type));
    }

    public void paragraph(String text, Type type) {
        for (String line : faces.lines(text, type, WIDTH, Integer.MAX_VALUE)) {
            double top = take(type.leading());
            leaf().text(line, LEFT, top, 0, type);
        }
        space(5);
    }

    public void space(double height) {
        y += height;
    }

    /** White words on a band of colour. */
    public void band(String text, Ink ink) {
        Type type = Type.BODY.strong().in(Ink.WHITE);
        List<String> lines = faces.lines(text, type, WIDTH - 16, 2);
        double height = lines.size() * type.leading() + 9;
        double top = take(height + 5);
        leaf().box(LEFT, top, WIDTH, height, ink);
        leaf().lines(lines, LEFT + 8, top + 4.5, 0, type);
    }

    /** Headline figures side by side, each a label, a value and a note. */
    public void tiles(List<List<String>> tiles) {
        double top = take(66) + 3;
        double step = (WIDTH + 8) / tiles.size();
        for (int i = 0; i < tiles.size(); i++) {
            double x = LEFT + i * step;
            leaf().box(x, top, step - 8, 56, Ink.WASH);
            leaf().text(tiles.get(i).get(0), x + 8, top + 6, 0, Type.NOTE);
            leaf().text(tiles.get(i).get(1), x + 8, top + 17, 0, new Type(18, true, Ink.NAVY));
            leaf().text(tiles.get(i).get(2), x + 8, top + 41, 0, Type.NOTE);
        }
    }

    /** Whether so much still fits on this page. */
    public boolean fits(double height) {
        return y + height + waiting.stream().mapToDouble(this::height).sum() <= BOTTOM;
    }

    /** Goes to a new page unless so much fits on this one. */
    void keep(double height) {
        if (!fits(height) && y > TOP) {
            newPage();
        }
    }

    /** Takes room for a block, and returns its top. It is on {@link #leaf} as that is afterwards. */
    double take(double height) {
        keep(height);
        for (Map.Entry<String, Type> text : waiting) {
            boolean heading = text.getValue().equals(HEADING);
            double top = y + (heading ? 12 : 0);
            leaf().lines(lines(text), LEFT, top, 0, text.getValue());
            if (heading) {
                leaf().rule(LEFT, top + 19, WIDTH, Ink.NAVY);
                PDOutlineItem bookmark = new PDOutlineItem();
                bookmark.setTitle(text.getKey());
                bookmark.setDestination(leaf().page);
                outline.addLast(bookmark);
            }
            y += height(text);
        }
        waiting.clear();
        y += height;
        return y - height;
    }

    Leaf leaf() {
        return leaves.get(leaves.size() - 1);
    }

    private List<String> lines(Map.Entry<String, Type> text) {
        return faces.lines(text.getKey(), text.getValue(), WIDTH, 12);
    }

    private double height(Map.Entry<String, Type> text) {
        return lines(text).size() * text.getValue().leading() + (text.getValue().equals(HEADING) ? 20 : 5);
    }

    /**
     * Marks and numbers every page, and writes the document.
     *
     * @param alert for a red band at the top and the bottom, or empty
     */
    public void write(String header, String footer, String alert, OutputStream out) throws IOException {
        for (int i = 0; i < leaves.size(); i++) {
            try (Leaf leaf = leaves.get(i)) {
                List<String> marks = faces.lines(header, Type.NOTE, WIDTH, 3);
                leaf.lines(marks, LEFT, 53 - marks.size() * Type.NOTE.leading(), 0, Type.NOTE);
                leaf.rule(LEFT, 56, WIDTH, Ink.RULE);
                leaf.rule(LEFT, BOTTOM + 8, WIDTH, Ink.RULE);
                leaf.lines(faces.lines(footer, Type.NOTE, WIDTH - 60, 1), LEFT, BOTTOM + 12, 0, Type.NOTE);
                leaf.text("Page " + (i + 1) + " of " + leaves.size(), LEFT + WIDTH, BOTTOM + 12, 1, Type.NOTE);
                for (double top :
                        alert.isEmpty() ? new double[0] : new double[] {marks.size() > 1 ? 6 : 18, BOTTOM + 25}) {
                    Type type = Type.CELL.strong().in(Ink.WHITE);
                    leaf.box(LEFT, top, WIDTH, 15, Ink.RED);
                    leaf.lines(faces.lines(alert, type, WIDTH - 10, 1), LEFT + WIDTH / 2, top + 2.3, 0.5, type);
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
