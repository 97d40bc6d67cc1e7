package org.reweigh.files.export.xlsx;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a cell looks.
 *
 * @param format its number format, as a spreadsheet writes it
 * @param size in points
 * @param fill white for none
 */
public record CellLook(String format, int size, SheetColour ink, SheetColour fill, Set<Trait> traits) {
    public static final CellLook PLAIN = new CellLook("General", 10, SheetColour.TEXT, SheetColour.WHITE, Set.of());
    public static final CellLook TEXT = PLAIN.with(Trait.WRAPPED);
    public static final CellLook NOTE = TEXT.in(SheetColour.MUTED);
    public static final CellLook TITLE =
            TEXT.with(Trait.BOLD).in(SheetColour.NAVY).sized(16);
    public static final CellLook HEADING =
            PLAIN.with(Trait.BOLD).in(SheetColour.WHITE).on(SheetColour.NAVY);
    public static final CellLook ALERT = HEADING.with(Trait.WRAPPED).on(SheetColour.RED);

    /** A cell is aligned to the top left, unless one of these says otherwise. */
    public enum Trait {
        BOLD,
        WRAPPED,
        RIGHT,
        CENTRED,
        INDENTED,
        /** With a line under it. */
        RULED,
        /** Read from the bottom up. */
        UPRIGHT
    }

    public CellLook with(Trait... more) {
        return new CellLook(
                format,
                size,
                ink,
                fill,
                Stream.concat(traits.stream(), Stream.of(more)).collect(Collectors.toUnmodifiableSet()));
    }

    public CellLook formatted(String other) {
        return new CellLook(other, size, ink, fill, traits);
    }

    public CellLook sized(int points) {
        return new CellLook(format, points, ink, fill, traits);
    }

    public CellLook in(SheetColour colour) {
        return new CellLook(format, size, colour, fill, traits);
    }

    public CellLook on(SheetColour colour) {
        return new CellLook(format, size, ink, colour, traits);
    }

    /** Blue on pale yellow, as financial models mark what may be typed over. */
    public CellLook input() {
        return in(SheetColour.INPUT).on(SheetColour.PALE_YELLOW);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Roughly the width that a text needs, in the digits by which columns are measured. */
    double widthOf(String text) {
        return text.chars()
                        .mapToDouble(c -> c >= 0x2E80
                                ? 1.9
                                : " .,:;'|()-fijlrtI".indexOf(c) >= 0
                                        ? 0.56
                                        : "%@mwMW".indexOf(c) >= 0 ? 1.6 : Character.isUpperCase(c) ? 1.28 : 1)
                        .sum()
                * (is(Trait.BOLD) ? 1.08 : 1)
                * size
                / PLAIN.size;
    }

    /** How many lines a text takes in a width. Spreadsheets don't size merged cells, and misjudge wrapped ones. */
    public int linesOf(String text, double width) {
        double room = width - (is(Trait.INDENTED) ? 2.2 : 0.8);
        int lines = 0;
        for (String paragraph : text.split("\n", -1)) {
            double used = Double.POSITIVE_INFINITY;
            for (String word : paragraph.split(" ", -1)) {
                double length = widthOf(word);
                used += widthOf(" ") + length;
                if (used > room) {
                    lines += (int) Math.max(1, Math.ceil(length / room));
                    used = length > room ? length % room : length;
                }
            }
        }
        return lines;
    }
}
