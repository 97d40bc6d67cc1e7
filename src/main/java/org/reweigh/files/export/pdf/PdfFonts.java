package org.reweigh.files.export.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A document's embedded fonts, and the measuring of text in them. */
final class PdfFonts {
    private static final String FOLDER = "/com/formdev/flatlaf/fonts/roboto/";

    private final Face regular;
    private final Face bold;

    private record Face(PDType0Font font, CmapLookup glyphs, Map<Integer, Float> widths) {}

    PdfFonts(PDDocument document) throws IOException {
        regular = load(document, "Roboto-Regular.ttf");
        bold = load(document, "Roboto-Bold.ttf");
    }

    private static Face load(PDDocument document, String file) throws IOException {
        try (InputStream in = requireNonNull(PdfFonts.class.getResourceAsStream(FOLDER + file))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // With ligatures, a search for "Financial" or "first" could miss.
            font.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(font);
            return new Face(PDType0Font.load(document, font, true), font.getUnicodeCmapLookup(), new HashMap<>());
        }
    }

    PDType0Font font(PdfTextStyle style) {
        return face(style).font();
    }

    /** The text with a question mark for each character that the font lacks. */
    String printable(String text, PdfTextStyle style) {
        StringBuilder shown = new StringBuilder();
        Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .map(c -> Character.isISOControl(c) || Character.isSpaceChar(c)
                        ? ' '
                        : face(style).glyphs().getGlyphId(c) == 0 ? '?' : c)
                .forEach(shown::appendCodePoint);
        return shown.toString();
    }

    double width(String text, PdfTextStyle style) {
        Face face = face(style);
        return printable(text, style)
                        .codePoints()
                        .mapToDouble(c -> face.widths().computeIfAbsent(c, key -> {
                            try {
                                return face.font().getStringWidth(Character.toString(c));
                            } catch (IOException e) {
                                throw new UncheckedIOException(e);
                            }
                        }))
                        .sum()
                * style.size()
                / 1000;
    }

    /** Breaks text between words, and within one that is longer than a line. The last line allowed ends in an ellipsis. */
    List<String> lines(String text, PdfTextStyle style, double room, int most) {
        List<String> lines = new ArrayList<>();
        String rest = printable(text, style).strip();
        while (true) {
            int end = fitting(rest, style, room);
            if (end == rest.length()) {
                lines.add(rest);
                return lines;
            }
            if (lines.size() == most - 1) {
                lines.add(rest.substring(0, fitting(rest, style, room - width("…", style)))
                                .stripTrailing() + "…");
                return lines;
            }
            int space = rest.lastIndexOf(' ', end);
            end = space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).stripLeading();
        }
    }

    /** How many characters fit: one at least. */
    private int fitting(String text, PdfTextStyle style, double room) {
        double used = 0;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            used += width(Character.toString(text.codePointAt(at)), style);
            if (used > room + 0.01 && at > 0) {
                return at;
            }
        }
        return text.length();
    }

    private Face face(PdfTextStyle style) {
        return style.bold() ? bold : regular;
    }
}
