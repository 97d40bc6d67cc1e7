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
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.disk.Failures;
import org.reweigh.files.table.Decoding;
import org.reweigh.files.table.Limits;
import org.reweigh.files.table.PlainCells;

/** A value in a JSON file that knows where it stands. Asking it for what it isn't throws a {@link Refusal}. */
public final class JsonValue {
    private static final String CHECK = "setting";

    // Past these, a value's line isn't kept: the paths of a file within the limits could fill any memory.
    private static final int MOST_LINES = 100_000;
    private static final int LONGEST_PATH = 500;

    private static final JsonFactory PARSERS = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.JSON_LEVELS)
                    .build())
            .build();

    private final JsonNode node;
    private final String file;
    private final String path;
    private final Map<String, Integer> lines;

    private JsonValue(JsonNode node, String file, String path, Map<String, Integer> lines) {
        this.node = node;
        this.file = file;
        this.path = path;
        this.lines = lines;
    }

    /** Reads a file, which messages call by a name. */
    public static JsonValue read(Path file, String name) {
        return parse(name, bytes(file, name));
    }

    /** A file's bytes, up to one past the limit, so that {@link #parse} can refuse it. */
    public static byte[] bytes(Path file, String name) {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(Limits.JSON_BYTES + 1);
        } catch (IOException e) {
            throw Failures.unreadable(name, e);
        }
    }

    public static JsonValue parse(String file, byte[] bytes) {
        if (bytes.length > Limits.JSON_BYTES) {
            throw new Refusal(
                    Limits.CHECK,
                    Location.of(file),
                    "It is larger than 10 MB, which is the limit for a JSON file. Check that it is the right file.");
        }
        Map<String, Integer> lines = new HashMap<>();
        try (JsonParser parser = PARSERS.createParser(Decoding.text(bytes))) {
            if (parser.nextToken() == null) {
                throw new Refusal(CHECK, Location.of(file), "It is empty. It must hold a JSON object.");
            }
            JsonNode root = tree(parser, "", lines);
            if (parser.nextToken() != null) {
                throw new Refusal(
                        CHECK,
                        new Location(file, parser.currentLocation().getLineNr(), ""),
                        "There is more after the closing brace. Remove it.");
            }
            return new JsonValue(root, file, "", lines);
        } catch (JsonProcessingException e) {
            if (e.getOriginalMessage().contains("nesting depth")) {
                throw new Refusal(
                        Limits.CHECK,
                        Location.of(file),
                        "It is nested more than 64 levels deep, which is the limit for a JSON file. Check its brackets.");
            }
            throw new Refusal(
                    CHECK,
                    new Location(
                            file, e.getLocation() == null ? 0 : e.getLocation().getLineNr(), ""),
                    "It isn't valid JSON: " + SyntaxErrors.describe(e.getOriginalMessage()));
        } catch (IOException e) {
            throw new Refusal(CHECK, Location.of(file), "It isn't JSON text. Save it as UTF-8.");
        }
    }

    /** For reading text that is known to be JSON, without a mapper, which takes a sixth of a second to start. */
    public static JsonNode treeOf(String json) {
        return parse("", json.getBytes(StandardCharsets.UTF_8)).node;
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

    private static String child(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    public Location location() {
        return new Location(file, lines.getOrDefault(path, 0), path);
    }

    public Refusal fault(String message) {
        return new Refusal(CHECK, location(), message);
    }

    public Refusal expected(String wanted) {
        String found = node.isNumber()
                ? PlainCells.of(node.asDouble())
                : node.isTextual() ? '"' + node.asText() + '"' : node.asText();
        return fault("Found " + (node.isArray() ? "a list" : node.isObject() ? "an object" : found) + "; expected "
                + wanted + ".");
    }

    /** Refuses every key of this object but these. */
    public void allow(String... known) {
        List<Problem> unknown = keys().stream()
                .filter(key -> !List.of(known).contains(key))
                .map(key -> Problem.error(
                        CHECK,
                        at(key).location(),
                        "\"" + key + "\" isn't a known key. " + Words.remedy(key, List.of(known))))
                .toList();
        if (!unknown.isEmpty()) {
            throw new Refusal(unknown);
        }
    }

    public List<String> keys() {
        if (!node.isObject()) {
            throw expected("an object in { }");
        }
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    public Optional<JsonValue> optional(String key) {
        return keys().contains(key) && !node.get(key).isNull() ? Optional.of(at(key)) : Optional.empty();
    }

    public JsonValue get(String key) {
        return optional(key)
                .orElseThrow(() -> fault("The key \"" + key + "\" is missing. "
                        + Words.nearest(key, keys())
                                .filter(near -> !near.equals(key))
                                .map(near -> "Add it, or correct \"" + near + "\".")
                                .orElse("Add it.")));
    }

    /** The one of some keys that this object has. */
    public String oneOf(String... choices) {
        List<String> given =
                Stream.of(choices).filter(key -> optional(key).isPresent()).toList();
        if (given.size() != 1) {
            throw fault("Give exactly one of the keys " + Words.or(List.of(choices)) + ".");
        }
        return given.get(0);
    }

    private JsonValue at(String key) {
        return new JsonValue(node.get(key), file, child(path, key), lines);
    }

    public List<JsonValue> items() {
        if (!node.isArray()) {
            throw expected("a list in [ ]");
        }
        return IntStream.range(0, node.size())
                .mapToObj(i -> new JsonValue(node.get(i), file, path + "[" + i + "]", lines))
                .toList();
    }

    /** The items of a list that must have some. */
    public List<JsonValue> someItems() {
        if (items().isEmpty()) {
            throw fault("The list is empty. Give at least one item.");
        }
        return items();
    }

    /** The items of a list that may be left out. */
    public List<JsonValue> items(String key) {
        return optional(key).map(JsonValue::items).orElse(List.of());
    }

    /** Whether two values differ only in layout. */
    public boolean sameAs(JsonValue other) {
        return node.equals(other.node);
    }

    public boolean isText() {
        return node.isTextual();
    }

    public String text() {
        if (!node.isTextual() || node.asText().isBlank()) {
            throw expected("text in quotes");
        }
        return node.asText().strip();
    }

    public double number() {
        if (!node.isNumber() || !Double.isFinite(node.asDouble())) {
            throw expected("a number, without quotes");
        }
        return node.asDouble();
    }

    public double positive() {
        if (number() <= 0) {
            throw expected("a number above 0");
        }
        return number();
    }

    public double fraction() {
        if (number() < 0 || number() > 1) {
            throw expected("a fraction from 0 to 1, such as 0.3 for 30%");
        }
        return number();
    }

    public int whole(int least, int most) {
        if (number() != Math.rint(number()) || number() < least || number() > most) {
            throw expected("a whole number from " + least + " to " + most);
        }
        return (int) number();
    }

    /** The value of a key that is false if left out. */
    public boolean flag(String key) {
        Optional<JsonValue> value = optional(key);
        if (value.isPresent() && !value.get().node.isBoolean()) {
            throw value.get().expected("true or false");
        }
        return value.isPresent() && value.get().node.asBoolean();
    }

    public LocalDate date() {
        try {
            return LocalDate.parse(node.asText());
        } catch (DateTimeParseException e) {
            throw expected("a real date, written like \"2025-05-30\"");
        }
    }

    /** One of some words. */
    public String word(List<String> known) {
        if (!known.contains(text())) {
            throw fault("\"" + text() + "\" isn't known here. " + Words.remedy(text(), known));
        }
        return text();
    }

    public <E extends Enum<E>> E word(Class<E> type) {
        return Enum.valueOf(type, word(Words.ids(type)).toUpperCase(Locale.ROOT));
    }

    /** Checks the {@code format} key of a file. */
    public void checkFormat(int newestKnown) {
        JsonValue format = get("format");
        int version = format.whole(1, Integer.MAX_VALUE);
        if (version > newestKnown) {
            throw format.fault("It has format " + version + ", and this version of Reweigh reads up to " + newestKnown
                    + ". Open it with a newer Reweigh.");
        }
    }
}
