package org.reweigh.files.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.source.InputLimits;

/**
 * A value in a user's JSON file, with its line and path. Reading it as the wrong type throws a
 * {@link ProblemException}.
 */
public final class JsonValue {
    private static final String CHECK = JsonTreeParser.CHECK;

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

    /** Reads a file. Messages refer to it as {@code name}. */
    public static JsonValue read(Path file, String name) {
        return parse(name, bytes(file, name));
    }

    /** A file's bytes, up to one past the limit, so that {@link #parse} can refuse it. */
    public static byte[] bytes(Path file, String name) {
        try (InputStream in = RetryingFiles.open(() -> Files.newInputStream(file))) {
            return in.readNBytes(InputLimits.JSON_BYTES + 1);
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(name, e);
        }
    }

    public static JsonValue parse(String file, byte[] bytes) {
        JsonTreeParser document = JsonTreeParser.parse(file, bytes);
        return new JsonValue(document.root(), file, "", document.lines());
    }

    public FileLocation location() {
        return new FileLocation(file, lines.getOrDefault(path, 0), path);
    }

    public ProblemException error(String message) {
        return new ProblemException(CHECK, location(), message);
    }

    public ProblemException expected(String wanted) {
        String found = node.isNumber()
                ? CleanFormCodec.format(node.asDouble())
                : node.isTextual() ? '"' + node.asText() + '"' : node.asText();
        return error("Found " + (node.isArray() ? "a list" : node.isObject() ? "an object" : found) + "; expected "
                + wanted + ".");
    }

    /** Throws if this object has any other key. */
    public void allowOnly(String... known) {
        List<Problem> unknown = keys().stream()
                .filter(key -> !List.of(known).contains(key))
                .map(key -> Problem.error(
                        CHECK,
                        at(key).location(),
                        "\"" + key + "\" isn't a known key. " + SpellingSuggestions.didYouMean(key, List.of(known))))
                .toList();
        if (!unknown.isEmpty()) {
            throw new ProblemException(unknown);
        }
    }

    public List<String> keys() {
        if (!node.isObject()) {
            throw expected("an object in { }");
        }
        return node.properties().stream().map(Map.Entry::getKey).toList();
    }

    /** Empty if the key is absent, null or an empty text. */
    public Optional<JsonValue> optional(String key) {
        JsonNode value = keys().contains(key) ? node.get(key) : null;
        return value == null
                        || value.isNull()
                        || (value.isTextual() && value.asText().isBlank())
                ? Optional.empty()
                : Optional.of(at(key));
    }

    public JsonValue get(String key) {
        if (keys().contains(key) && node.get(key).isTextual()) {
            return at(key);
        }
        return optional(key)
                .orElseThrow(() -> error("The key \"" + key + "\" is missing. "
                        + SpellingSuggestions.nearest(key, keys())
                                .filter(near -> !near.equals(key))
                                .map(near -> "Add it, or correct \"" + near + "\".")
                                .orElse("Add it.")));
    }

    /** Returns whichever of the keys this object has. Throws unless it has exactly one. */
    public String oneOf(String... choices) {
        List<String> given =
                Stream.of(choices).filter(key -> optional(key).isPresent()).toList();
        if (given.size() != 1) {
            throw error("Give exactly one of the keys " + EnglishText.or(List.of(choices)) + ".");
        }
        return given.get(0);
    }

    private JsonValue at(String key) {
        return new JsonValue(node.get(key), file, JsonTreeParser.child(path, key), lines);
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
    public List<JsonValue> nonEmptyItems() {
        if (items().isEmpty()) {
            throw error("The list is empty. Give at least one item.");
        }
        return items();
    }

    /** The items of a list that may be left out. */
    public List<JsonValue> items(String key) {
        return optional(key).map(JsonValue::items).orElse(List.of());
    }

    /** Whether two values are equal, ignoring whitespace and the order of keys. */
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

    public String textOrEmpty() {
        return node.isTextual() ? node.asText().strip() : text();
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

    public int wholeNumber(int least, int most) {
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

    /** A date that the calendar covers. */
    public LocalDate marketDate() {
        if (!TradingCalendar.covers(date())) {
            throw expected("a date from " + TradingCalendar.FIRST.getYear() + " to " + TradingCalendar.LAST.getYear());
        }
        return date();
    }

    /** The text, which must be one of the known words. */
    public String word(List<String> known) {
        if (!known.contains(text())) {
            throw error("\"" + text() + "\" isn't known here. " + SpellingSuggestions.didYouMean(text(), known));
        }
        return text();
    }

    public <E extends Enum<E>> E word(Class<E> type) {
        return Enum.valueOf(type, word(EnglishText.ids(type)).toUpperCase(Locale.ROOT));
    }

    /** Checks the {@code format} key of a file. */
    public void checkFormat(int newestKnown) {
        JsonValue format = get("format");
        int version = format.wholeNumber(1, Integer.MAX_VALUE);
        if (version > newestKnown) {
            throw format.error("It has format " + version + ", and this version of Reweigh reads up to " + newestKnown
                    + ". Open it with a newer Reweigh.");
        }
    }
}
