package org.reweigh.files.export.xlsx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlCursor;
import org.reweigh.files.export.xlsx.CellLook.Trait;

/** A workbook's styles, one for each {@link CellLook} in use. */
final class CellStyles {
    static final String FONT = "Arial";

    private final XSSFWorkbook book;
    private final Map<CellLook, CellStyle> styles = new HashMap<>();
    private final Map<List<Object>, XSSFFont> fonts = new HashMap<>();

    CellStyles(XSSFWorkbook book) {
        this.book = book;
        XSSFFont usual = book.getFontAt(0);
        usual.setFontName(FONT);
        usual.setFontHeight(CellLook.PLAIN.size());
        usual.getCTFont().removeScheme(0);
        // Without a style named Normal, pandas warns that the workbook has no default. POI has no method to add it.
        try (XmlCursor cursor = book.getStylesSource().getCTStylesheet().newCursor()) {
            cursor.toEndToken();
            cursor.beginElement("cellStyles", XSSFRelation.NS_SPREADSHEETML);
            cursor.beginElement("cellStyle", XSSFRelation.NS_SPREADSHEETML);
            cursor.insertAttributeWithValue("name", "Normal");
            cursor.insertAttributeWithValue("xfId", "0");
            cursor.insertAttributeWithValue("builtinId", "0");
        }
    }

    static XSSFColor colour(SheetColour colour) {
        byte[] rgb = colour.bytes();
        return new XSSFColor(new byte[] {-1, rgb[0], rgb[1], rgb[2]});
    }

    CellStyle of(CellLook look) {
        return styles.computeIfAbsent(look, this::create);
    }

    private CellStyle create(CellLook look) {
        XSSFCellStyle style = book.createCellStyle();
        style.setFont(fonts.computeIfAbsent(List.of(look.size(), look.ink(), look.is(Trait.BOLD)), key -> font(look)));
        style.setDataFormat(book.createDataFormat().getFormat(look.format()));
        style.setAlignment(
                look.is(Trait.CENTRED)
                        ? HorizontalAlignment.CENTER
                        : look.is(Trait.RIGHT) ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(look.is(Trait.WRAPPED));
        style.setIndention((short) (look.is(Trait.INDENTED) && !look.is(Trait.CENTRED) ? 1 : 0));
        style.setRotation((short) (look.is(Trait.UPRIGHT) ? 90 : 0));
        if (look.fill() != SheetColour.WHITE) {
            style.setFillForegroundColor(colour(look.fill()));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        }
        if (look.is(Trait.RULED)) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(colour(SheetColour.RULE));
        }
        return style;
    }

    private XSSFFont font(CellLook look) {
        XSSFFont font = book.createFont();
        font.setFontName(FONT);
        font.setFontHeight(look.size());
        font.setBold(look.is(Trait.BOLD));
        font.setColor(colour(look.ink()));
        return font;
    }
}
