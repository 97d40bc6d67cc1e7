package org.reweigh.files.table.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.source.UnreadableFileException;

/**
 * Reads a JSON file as a table: its longest list of records, at any depth. The records may be objects in a list or under
 * numbered keys, or lists whose columns are named under {@code fields}. The header counts as line 1, and the records follow it.
 */
public final class JsonRecordsReader {

    private JsonRecordsReader() {}

    /** Whether a file's first bytes open a JSON object, or a list of them. */
    public static boolean isJson(String start) {
        int at = 0;
        while (at < start.length() && (start.charAt(at) <= ' ' || start.charAt(at) > 0x7F)) {
            at++;
        }
        return (start.startsWith("{", at) || start.startsWith("[", at))
                && start.substring(at).matches("(?s)(\\[\\s*)?(\\{\\s*[\"}]|]).*");
    }

    /** A streaming parser with the limit on nesting. */
    public static JsonParser parser(InputStream in) throws IOException {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(InputLimits.JSON_LEVELS)
                        .build())
                .build()
                .createParser(TextDecoder.open(in));
    }

    /** Says why a parser stopped. */
    public static UnreadableFileException describe(JsonProcessingException failure) {
        return failure.getOriginalMessage().contains("nesting depth")
                ? new UnreadableFileException(
                        InputLimits.CHECK,
                        0,
                        "It is nested more than 64 levels deep, which is the limit for a JSON file. Check that it is the right file.")
                : new UnreadableFileException(
                        "layout",
                        failure.getLocation() == null
                                ? 0
                                : failure.getLocation().getLineNr(),
                        "It isn't valid JSON here, and may be cut short. Download it again.");
    }

    /** The header and the records. */
    public static List<TableLine> read(TableFile file) throws IOException {
        byte[] bytes;
        try (InputStream in = file.open(ProgressListener.NONE)) {
            bytes = in.readNBytes(InputLimits.JSON_BYTES + 1);
        }
        if (bytes.length > InputLimits.JSON_BYTES) {
            throw new UnreadableFileException(
                    InputLimits.CHECK,
                    0,
                    "It is larger than 10 MB, which is the limit for a JSON file. Save the table as CSV.");
        }
        try (JsonParser parser = parser(new ByteArrayInputStream(bytes))) {
            List<Object> values = new ArrayList<>();
            while (parser.nextToken() != null) {
                values.add(value(parser));
            }
            return lines(records(values.size() == 1 ? values.get(0) : values));
        } catch (JsonProcessingException e) {
            throw describe(e);
        }
    }

    /** A map, a list, or a text. */
    private static Object value(JsonParser parser) throws IOException {
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Map<String, Object> object = new LinkedHashMap<>();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                object.put(key, value(parser));
            }
            return object;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            List<Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(value(parser));
            }
            return list;
        }
        return parser.currentToken() == JsonToken.VALUE_NULL ? "" : CellText.trim(parser.getText());
    }

    private static List<Map<?, ?>> records(Object value) {
        if (value instanceof Map<?, ?> object
                && object.get("fields") instanceof List<?> names
                && object.get("data") instanceof List<?> rows) {
            return rows.stream()
                    .<Map<?, ?>>map(row -> named(names, row instanceof List<?> cells ? cells : List.of(row)))
                    .toList();
        }
        Collection<?> items =
                value instanceof Map<?, ?> object ? object.values() : value instanceof List<?> list ? list : List.of();
        List<Map<?, ?>> longest = List.of();
        boolean listed = !(value instanceof Map<?, ?> object) || object.containsKey("0");
        if (listed && items.stream().allMatch(Map.class::isInstance)) {
            longest = items.stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
        }
        for (Object item : items) {
            List<Map<?, ?>> inner = item instanceof String ? List.of() : records(item);
            longest = inner.size() > longest.size() ? inner : longest;
        }
        return longest;
    }

    private static Map<?, ?> named(List<?> names, List<?> cells) {
        Map<Object, Object> record = new LinkedHashMap<>();
        for (int at = 0; at < cells.size(); at++) {
            record.put(at < names.size() ? names.get(at) : "column " + (at + 1), cells.get(at));
        }
        return record;
    }

    private static List<TableLine> lines(List<Map<?, ?>> records) throws UnreadableFileException {
        Set<Object> keys = new LinkedHashSet<>();
        records.forEach(record -> keys.addAll(record.keySet()));
        if (keys.isEmpty()) {
            throw new UnreadableFileException(
                    "layout",
                    0,
                    "It is JSON without a list of records, so it holds no table. Check that it is the right file.");
        }
        if (keys.size() > InputLimits.COLUMNS || (long) keys.size() * records.size() > InputLimits.JSON_BYTES) {
            throw new UnreadableFileException(
                    "layout",
                    0,
                    "Its records have few keys in common, so they make no table. Check that it is the right file.");
        }
        List<TableLine> lines = new ArrayList<>(
                List.of(new TableLine(1, keys.stream().map(String::valueOf).toList(), null)));
        for (Map<?, ?> record : records) {
            lines.add(new TableLine(
                    lines.size() + 1L,
                    keys.stream()
                            .map(key -> Objects.toString(record.get(key), ""))
                            .toList(),
                    null));
        }
        lines.removeIf(line -> line.width() == 0);
        return lines;
    }
}
