package org.reweigh.files.audit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.json.JsonValue;

/**
 * One line of {@code audit.jsonl}. Its hash is the SHA-256 of its own text with the last key, {@code hash}, left out.
 *
 * @param line its place in the file, from 1
 * @param number its place in the chain, from 1; 0 if it can't be read
 * @param intact whether its text still has its hash
 */
public record AuditLine(int line, int number, AuditEntry entry, String previous, String hash, boolean intact) {
    private static final int FORMAT = 1;
    private static final Pattern SEALED = Pattern.compile("(?s)(\\{.*),\"hash\":\"([0-9a-f]{64})\"}");

    static AuditLine parse(int line, String text) {
        try {
            JsonValue json = JsonValue.parse(AuditTrail.FILE, text.getBytes(StandardCharsets.UTF_8));
            Map<String, String> details = new LinkedHashMap<>();
            json.optional("details").ifPresent(all -> all.keys().forEach(key -> details.put(key, text(all, key))));
            AuditEntry entry = new AuditEntry(
                    Instant.parse(text(json, "when")),
                    text(json, "who"),
                    text(json, "kind"),
                    text(json, "what"),
                    text(json, "why"),
                    Collections.unmodifiableMap(details));
            Matcher sealed = SEALED.matcher(text);
            return new AuditLine(
                    line,
                    json.get("number").wholeNumber(1, Integer.MAX_VALUE - 1),
                    entry,
                    text(json, "previous"),
                    text(json, "hash"),
                    sealed.matches() && Sha256.of(sealed.group(1) + "}").equals(sealed.group(2)));
        } catch (ProblemException | DateTimeParseException e) {
            return new AuditLine(
                    line,
                    0,
                    new AuditEntry(Instant.EPOCH, "", "", "This line can't be read.", "", Map.of()),
                    "",
                    "",
                    false);
        }
    }

    private static String text(JsonValue json, String key) {
        return json.optional(key).map(JsonValue::text).orElse("");
    }

    /** The JSON line for an entry, without its line end. Empty values are left out. */
    static String text(int number, AuditEntry entry, String previous) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeNumberField("format", FORMAT);
            json.writeNumberField("number", number);
            put(json, "when", entry.when().toString());
            put(json, "who", entry.who());
            put(json, "kind", entry.kind());
            put(json, "what", entry.what());
            put(json, "why", entry.why());
            json.writeObjectFieldStart("details");
            for (Map.Entry<String, String> detail : entry.details().entrySet()) {
                put(json, detail.getKey(), detail.getValue());
            }
            json.writeEndObject();
            put(json, "previous", previous);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String open = text.toString();
        return open.substring(0, open.length() - 1) + ",\"hash\":\"" + Sha256.of(open) + "\"}";
    }

    private static void put(JsonGenerator json, String key, String value) throws IOException {
        if (!value.isBlank()) {
            json.writeStringField(key, value);
        }
    }
}
