package org.reweigh.files.export.pdf;

/** The size, weight and colour of text in a PDF. */
public record PdfTextStyle(float size, boolean bold, PdfColour colour) {
    public static final PdfTextStyle BODY = new PdfTextStyle(9.5f, false, PdfColour.TEXT);
    public static final PdfTextStyle CELL = new PdfTextStyle(8, false, PdfColour.TEXT);
    public static final PdfTextStyle NOTE = new PdfTextStyle(7.5f, false, PdfColour.MUTED);

    public PdfTextStyle inBold() {
        return new PdfTextStyle(size, true, colour);
    }

    public PdfTextStyle in(PdfColour other) {
        return new PdfTextStyle(size, bold, other);
    }

    /** The line height. */
    float leading() {
        return size * 1.35f;
    }
}
