package org.reweigh.files.export.pdf;

/** The colours of a document. */
public enum PdfColour {
    TEXT(0x1F2328),
    MUTED(0x59636E),
    NAVY(0x1F3864),
    BLUE(0x2F6DB5),
    GREY(0xB6BEC9),
    RULE(0xD8DEE6),
    WASH(0xF1F4F9),
    WHITE(0xFFFFFF),
    GREEN(0x1A7F37),
    AMBER(0x9A6700),
    RED(0xB42318);

    private final int rgb;

    PdfColour(int rgb) {
        this.rgb = rgb;
    }

    /** The red (0), green (1) or blue (2) component, from 0 to 1. */
    float part(int place) {
        return ((rgb >> (16 - 8 * place)) & 0xFF) / 255f;
    }
}
