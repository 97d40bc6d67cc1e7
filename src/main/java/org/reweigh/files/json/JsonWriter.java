package org.reweigh.files.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.disk.AtomicFiles;

/**
 * Edits and writes JSON, keeping the order of keys and the digits of numbers. To read a user's file, use
 * {@link JsonValue}.
 */
public final class JsonWriter {
    private static final ObjectMapper JSON = new ObjectMapper()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .enable(JsonGenerator.Feature.WRITE_BIGDECIMAL_AS_PLAIN);

    private JsonWriter() {}

    /** Parses text that is known to be valid JSON into a mutable tree. */
    public static JsonNode editableTree(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Formats maps, lists, records and trees as the text of a file. */
    public static String format(Object json) {
        DefaultIndenter lines = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(lines)
                .withArrayIndenter(lines);
        try {
            return JSON.writer(printer).writeValueAsString(json) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static AtomicFiles.Content content(Object json) {
        return AtomicFiles.text(format(json));
    }

    /** An object from its keys and values in turn. It leaves out values that are null, NaN or an empty text. */
    public static Map<String, Object> object(@Nullable Object... keysAndValues) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            Object value = keysAndValues[i + 1];
            if (value != null && !value.equals("") && !value.equals(Double.NaN)) {
                json.put(
                        String.valueOf(keysAndValues[i]),
                        value instanceof Double number
                                ? BigDecimal.valueOf(number).stripTrailingZeros()
                                : value instanceof LocalDate ? value.toString() : value);
            }
        }
        return json;
    }
}
