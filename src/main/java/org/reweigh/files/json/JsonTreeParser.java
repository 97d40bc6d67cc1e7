package org.reweigh.files.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.text.TextDecoder;

/**
 * Parses JSON into a tree, and records each value's line. It avoids Jackson's mapper, which takes a sixth of a second
 * to start.
 *
 * @param lines the line on which each value starts, by its path
 */
public record JsonTreeParser(JsonNode root, Map<String, Integer> lines) {
    static final String CHECK = "setting";

    // Beyond these limits lines aren't recorded, since the paths of even a valid file could exhaust memory.
    private static final int MOST_LINES = 100_000;
    private static final int LONGEST_PATH = 500;

    private static final JsonFactory PARSERS = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(InputLimits.JSON_LEVELS)
                    .build())
            .build();

    /** Throws if the bytes aren't JSON, or exceed the limits. */
    public static JsonTreeParser parse(String file, byte[] bytes) {
        if (bytes.length > InputLimits.JSON_BYTES) {
            throw new ProblemException(
                    InputLimits.CHECK,
                    FileLocation.of(file),
                    "It is larger than 10 MB, which is the limit for a JSON file. Check that it is the right file.");
        }
        Map<String, Integer> lines = new HashMap<>();
        try (JsonParser parser = PARSERS.createParser(TextDecoder.text(bytes))) {
            if (parser.nextToken() == null) {
                throw new ProblemException(CHECK, FileLocation.of(file), "It is empty. It must hold a JSON object.");
            }
            JsonNode root = tree(parser, "", lines);
            if (parser.nextToken() != null) {
                throw new ProblemException(
                        CHECK,
                        new FileLocation(file, parser.currentLocation().getLineNr(), ""),
                        "There is more after the closing brace. Remove it.");
            }
            return new JsonTreeParser(root, lines);
        } catch (JsonProcessingException e) {
            if (e.getOriginalMessage().contains("nesting depth")) {
                throw new ProblemException(
                        InputLimits.CHECK,
                        FileLocation.of(file),
                        "It is nested more than 64 levels deep, which is the limit for a JSON file. Check its brackets.");
            }
            throw new ProblemException(
                    CHECK,
                    new FileLocation(
                            file, e.getLocation() == null ? 0 : e.getLocation().getLineNr(), ""),
                    "It isn't valid JSON: " + JsonSyntaxMessages.describe(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new ProblemException(CHECK, FileLocation.of(file), "It isn't JSON text. Save it as UTF-8.");
        }
    }

    /** Builds the tree by hand, because a mapper would lose the line numbers. */
    private static JsonNode tree(JsonParser parser, String path, Map<String, Integer> lines) throws IOException {
        if (lines.size() < MOST_LINES && path.length() < LONGEST_PATH) {
            lines.put(path, parser.currentTokenLocation().getLineNr());
        }
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            ObjectNode object = nodes.objectNode();
            for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                parser.nextToken();
                object.set(key, tree(parser, path.length() < LONGEST_PATH ? child(path, key) : path, lines));
            }
            return object;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            ArrayNode array = nodes.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                array.add(tree(parser, path.length() < LONGEST_PATH ? path + "[" + array.size() + "]" : path, lines));
            }
            return array;
        }
        return switch (parser.currentToken()) {
            case VALUE_STRING -> nodes.textNode(parser.getText());
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> nodes.numberNode(parser.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> nodes.booleanNode(parser.getBooleanValue());
            default -> nodes.nullNode();
        };
    }

    static String child(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
