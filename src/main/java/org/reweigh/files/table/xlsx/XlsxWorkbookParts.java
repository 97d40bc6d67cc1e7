package org.reweigh.files.table.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.reweigh.files.table.source.UnreadableFileException;

/**
 * The parts that all sheets of an {@code .xlsx} workbook share.
 *
 * @param sheets each sheet's XML part by the sheet's name, hidden ones last
 * @param formats the number format of each cell style
 * @param from1904 whether serial dates count from 1904, as in old Mac workbooks
 */
public record XlsxWorkbookParts(
        Path path, Map<String, String> sheets, List<String> strings, List<String> formats, boolean from1904) {
    public static XlsxWorkbookParts open(Path path) throws IOException {
        Map<String, String> parts = new HashMap<>();
        try (XlsxXmlReader xml = XlsxXmlReader.open(path, "xl/_rels/workbook.xml.rels")) {
            while (xml.find("Relationship", "")) {
                String target = xml.attribute("Target");
                String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
                parts.put(xml.attribute("Id"), part);
                parts.put(xml.attribute("Type").replaceFirst(".*/", ""), part);
            }
        }
        Map<String, String> sheets = new LinkedHashMap<>();
        Map<String, String> hidden = new LinkedHashMap<>();
        boolean from1904 = false;
        try (XlsxXmlReader xml = XlsxXmlReader.open(path, "xl/workbook.xml")) {
            for (String name = xml.next(""); !name.isEmpty(); name = xml.next("")) {
                if (name.equals("sheet")) {
                    (xml.attribute("state").endsWith("idden") ? hidden : sheets)
                            .put(xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), ""));
                }
                from1904 |= xml.attribute("date1904").matches("1|true");
            }
        }
        sheets.putAll(hidden);
        if (sheets.isEmpty()) {
            throw new UnreadableFileException(
                    "unreadable", 0, "It is an archive without sheets. Unpack it, or save it as .xlsx or CSV.");
        }
        return new XlsxWorkbookParts(
                path,
                sheets,
                strings(path, parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml")),
                formats(path, parts.getOrDefault("styles", "xl/styles.xml")),
                from1904);
    }

    private static List<String> strings(Path path, String part) throws IOException {
        List<String> strings = new ArrayList<>();
        try (XlsxXmlReader xml = XlsxXmlReader.open(path, part)) {
            while (xml.find("si", "")) {
                strings.add(xml.text(0));
            }
        }
        return strings;
    }

    private static List<String> formats(Path path, String part) throws IOException {
        Map<String, String> codes = new HashMap<>(Map.of("9", "%", "10", "%"));
        IntStream.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 57, 58)
                .forEach(id -> codes.put(String.valueOf(id), "d"));
        IntStream.of(18, 19, 20, 21, 45, 46, 47).forEach(id -> codes.put(String.valueOf(id), "h"));
        List<String> formats = new ArrayList<>();
        try (XlsxXmlReader xml = XlsxXmlReader.open(path, part)) {
            for (String name = xml.next(""); !name.isEmpty(); name = xml.next("")) {
                if (name.equals("numFmt")) {
                    codes.put(
                            xml.attribute("numFmtId"),
                            xml.attribute("formatCode")
                                    .toLowerCase(Locale.ROOT)
                                    .replaceAll("\"[^\"]*\"|\\[[^\\]h]*]|[\\\\_*].|general", ""));
                }
                while (name.equals("cellXfs") && xml.find("xf", "cellXfs")) {
                    formats.add(codes.getOrDefault(xml.attribute("numFmtId"), ""));
                }
            }
        }
        return formats;
    }
}
