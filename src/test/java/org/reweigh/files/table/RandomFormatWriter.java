package org.reweigh.files.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.reweigh.testing.TextWorkspace;

/** Writes tables of text, numbers, dates and flags in a format chosen by a seed. */
final class RandomFormatWriter {
    private static final Map<String, List<String>> NAMES = Map.of(
            "symbol", List.of("symbol", "Ticker", "SYMBOL"),
            "date", List.of("date", "Trade Date"),
            "close", List.of("close", "Close/Last", "Last Sale"),
            "ex_date", List.of("ex_date", "Ex-Date"),
            "shares_outstanding", List.of("shares_outstanding", "Shares Out"));

    private final Random random;
    private final TextWorkspace folder;
    private final List<String> formats = new ArrayList<>();

    RandomFormatWriter(Random random, TextWorkspace folder) {
        this.random = random;
        this.folder = folder;
    }

    private <T> T any(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** States each file's notation, which the file may then leave open. */
    void stateFormats() {
        folder.settings("\"formats\": {" + String.join(",", formats) + "},");
    }

    void write(String name, List<String> header, List<List<Object>> table) throws IOException {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
        Collections.shuffle(order, random);
        List<List<Object>> rows = new ArrayList<>();
        table.forEach(row -> rows.add(order.stream().map(row::get).toList()));
        Collections.shuffle(rows, random);
        rows.add(
                0,
                order.stream()
                        .map(header::get)
                        .map(column -> (Object) any(NAMES.getOrDefault(column, List.of(column))))
                        .toList());
        if (random.nextBoolean()) {
            rows.add(0, List.of("Exported for the committee"));
            rows.add(1 + random.nextInt(rows.size()), List.of(""));
            rows.add(List.of("Source: our own records"));
        }
        if (random.nextInt(6) == 0) {
            folder.put(name + ".xlsx", TextWorkspace.workbook("Data", rows));
            return;
        }
        byte[] bytes = text(name, rows).getBytes(any(List.of("UTF-8", "UTF-16", "UTF-16LE", "windows-1252")));
        boolean packed = random.nextInt(4) == 0;
        folder.put(
                name + any(List.of(".csv", ".TSV", ".txt")) + (packed ? ".gz" : ""),
                packed ? TextWorkspace.gzip(bytes) : bytes);
    }

    private String text(String name, List<List<Object>> rows) {
        String separator = any(List.of(",", ";", "\t", "|"));
        String dates =
                any(List.of("uuuu-MM-dd", "uuuuMMdd", "M/d/uu", "dd.MM.uuuu", "d/M/uuuu", "dd-MMM-uu", "MMM d, uuuu"));
        String marks = any(List.of(".", ".,", ".'", ",", ",.", ", "));
        List<String> flags = any(List.of(List.of("true", "false"), List.of("Y", "N"), List.of("1", "0")));
        String end = any(List.of("", separator)) + any(List.of("\n", "\r\n", "\r"));
        formats.add("\"%s\": {\"dates\": \"%s-first\", \"decimal\": \"%s\"}"
                .formatted(name, dates.startsWith("M") ? "month" : "day", marks.charAt(0)));
        StringBuilder text = new StringBuilder();
        for (List<Object> row : rows) {
            StringJoiner line = new StringJoiner(separator, "", end);
            for (Object cell : row) {
                String written = cell.toString();
                if (cell instanceof LocalDate date) {
                    written = DateTimeFormatter.ofPattern(dates, Locale.US).format(date);
                } else if (cell instanceof BigDecimal number) {
                    written = String.format(Locale.US, "%,." + number.scale() + "f", number)
                            .replace(',', '_')
                            .replace('.', marks.charAt(0))
                            .replace("_", marks.substring(1));
                } else if (cell instanceof Boolean flag) {
                    written = flags.get(flag ? 0 : 1);
                }
                boolean quoted = written.contains(separator) || written.contains("\"") || random.nextInt(10) == 0;
                line.add(quoted ? '"' + written.replace("\"", "\"\"") + '"' : written);
            }
            text.append(line);
        }
        return text.toString();
    }
}
