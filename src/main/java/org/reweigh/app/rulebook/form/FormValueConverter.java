package org.reweigh.app.rulebook.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.reweigh.core.text.NumberInputParser;

/** Converts between the form's text and the rule book's JSON values. */
final class FormValueConverter {
    private static final String SCALES = "KMBT";

    private FormValueConverter() {}

    /**
     * Parses typed text. Text that should be a number but isn't is kept as text, so that the form can show an error
     * there.
     */
    static JsonNode value(String text, SchemaNode schema) {
        boolean bare = schema.isPercentage() && !text.strip().endsWith("%");
        return NumberInputParser.parse(bare ? text.strip() + "%" : text)
                .filter(number -> schema.is("number") || schema.is("integer"))
                .<JsonNode>map(
                        number -> DecimalNode.valueOf(BigDecimal.valueOf(number).stripTrailingZeros()))
                .orElseGet(() -> TextNode.valueOf(text.strip()));
    }

    /** Formats a value without losing any digit. */
    static String text(JsonNode value, SchemaNode schema) {
        if (!value.isNumber()) {
            return value.isValueNode() && !value.isNull() ? value.asText() : "";
        }
        BigDecimal number = value.decimalValue().stripTrailingZeros();
        if (schema.isPercentage()) {
            return number.scaleByPowerOfTen(2).toPlainString() + "%";
        }
        int thousands = Math.min(SCALES.length(), (number.precision() - number.scale() - 1) / 3);
        return thousands < 2 || number.precision() > 4
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-3 * thousands).toPlainString() + SCALES.charAt(thousands - 1);
    }

    /** Splits a list at semicolons, or at commas if it has no semicolon and isn't itself a known value. */
    static List<String> items(String text, Collection<String> known) {
        String separator = text.contains(";") || known.contains(text.strip()) ? ";" : ",";
        return Stream.of(text.split(separator))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static String list(JsonNode values, SchemaNode item) {
        String text = StreamSupport.stream(values.spliterator(), false)
                .map(value -> text(value, item))
                .collect(Collectors.joining("; "));
        return values.size() == 1 && text.contains(",") ? text + ";" : text;
    }

    /** An error worded for the form, where the file format's own message would mislead. */
    static Optional<String> mistake(JsonNode value, SchemaNode schema) {
        if (schema.isPercentage() && !(value.isNumber() && value.asDouble() >= 0 && value.asDouble() <= 1)) {
            return Optional.of("Type a percentage up to 100, such as 10%.");
        }
        if (!value.isNumber() && (schema.is("number") || schema.is("integer"))) {
            return Optional.of(
                    schema.is("integer") ? "Type a whole number." : "Type a number, such as 2.5, 200M or 15%.");
        }
        return Optional.empty();
    }
}
