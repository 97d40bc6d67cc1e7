package org.reweigh.files.table.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.files.table.source.ContainerTypes;

/**
 * The parts that all sheets of an {@code .xlsx} workbook share.
 *
 * @param sheets each sheet's XML part by the sheet's name, hidden ones last
 * @param formats the number format of each cell style
 * @param from1904 whether serial dates count from 1904, as in old Mac workbooks
 * @param awaitsCalculation whether its writer left the formulas for a spreadsheet to calculate
 */
public record XlsxWorkbookParts(
        Path path,
        Map<String, String> sheets,
        List<String> strings,
        List<String> formats,
        boolean from1904,
        boolean awaitsCalculation) {
    public static XlsxWorkbookParts open(Path path) throws IOException {
        String workbook = related(path, "").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> parts = related(path, workbook);
        Map<String, String> sheets = new LinkedHashMap<>();
        Map<String, String> hidden = new LinkedHashMap<>();
        boolean from1904 = false;
        boolean awaitsCalculation = false;
        try (XlsxXmlReader xml = XlsxXmlReader.open(path, workbook.endsWith(".bin") ? "" : workbook)) {
            for (String name = xml.next(""); !name.isEmpty(); name = xml.next("")) {
                if (name.equals("sheet")) {
                    (xml.attribute("state").endsWith("idden") ? hidden : sheets)
                            .put(xml.attribute("name"), parts.getOrDefault(xml.attribute("id"), ""));
                }
                from1904 |= xml.attribute("date1904").matches("1|true");
                awaitsCalculation |= xml.attribute("fullCalcOnLoad").matches("1|true");
            }
        }
        sheets.putAll(hidden);
        if (sheets.isEmpty()) {
            throw ContainerTypes.otherZip(XlsxXmlReader.partNames(path));
        }
        return new XlsxWorkbookParts(
                path,
                sheets,
                strings(path, parts.getOrDefault("sharedStrings", "xl/sharedStrings.xml")),
                formats(path, parts.getOrDefault("styles", "xl/styles.xml")),
                from1904,
                awaitsCalculation);
    }

    /** The parts that a part refers to, both by id and by type. The empty name stands for the whole package. */
    private static Map<String, String> related(Path path, String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> parts = new HashMap<>();
        try (XlsxXmlReader xml =
                XlsxXmlReader.open(path, folder + "_rels/" + part.substring(folder.length()) + ".rels")) {
            while (xml.find("Relationship", "")) {
                String target = xml.attribute("Target").replace('\\', '/');
                String found = (target.startsWith("/") ? target.substring(1) : folder + target)
                        .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "");
                parts.put(xml.attribute("Id"), found);
                parts.put(xml.attribute("Type").replaceFirst(".*/", ""), found);
            }
        }
        return parts;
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
        Map<String, String> codes = SheetNumberText.builtInFormats();
        List<String> formats = new ArrayList<>();
        try (XlsxXmlReader xml = XlsxXmlReader.open(path, part)) {
            for (String name = xml.next(""); !name.isEmpty(); name = xml.next("")) {
                if (name.equals("numFmt")) {
                    codes.put(xml.attribute("numFmtId"), SheetNumberText.essence(xml.attribute("formatCode")));
                }
                while (name.equals("cellXfs") && xml.find("xf", "cellXfs")) {
                    formats.add(codes.getOrDefault(xml.attribute("numFmtId"), ""));
                }
            }
        }
        return formats;
    }
}
