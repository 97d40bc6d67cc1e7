package org.reweigh.files.export.xlsx;

/** The colours of a workbook. */
public enum SheetColour {
    TEXT(0x000000),
    MUTED(0x595959),
    NAVY(0x1F3864),
    BLUE(0x2F6DB5),
    PALE_BLUE(0xBCD3EE),
    BAR(0x6FA3DC),
    GREY(0xB6BEC9),
    RULE(0xD9D9D9),
    WASH(0xF1F4F9),
    WHITE(0xFFFFFF),
    GREEN(0x1A7F37),
    AMBER(0x9A6700),
    RED(0xB42318),
    PALE_RED(0xFDE3DF),
    INPUT(0x0000FF),
    PALE_YELLOW(0xFFF9E5);

    private final int rgb;

    SheetColour(int rgb) {
        this.rgb = rgb;
    }

    byte[] bytes() {
        return new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb};
    }
}
