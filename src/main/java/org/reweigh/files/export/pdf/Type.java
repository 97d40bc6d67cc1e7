package org.reweigh.files.export.pdf;

/** How some text is set. */
public record Type(float size, boolean bold, Ink ink) {
    public static final Type BODY = new Type(9.5f, false, Ink.TEXT);
    public static final Type CELL = new Type(8, false, Ink.TEXT);
    public static final Type NOTE = new Type(7.5f, false, Ink.MUTED);

    public Type strong() {
        return new Type(size, true, ink);
    }

    public Type in(Ink other) {
        return new Type(size, bold, other);
    }

    /** From one line to the next. */
    float leading() {
        return size * 1.35f;
    }
}
