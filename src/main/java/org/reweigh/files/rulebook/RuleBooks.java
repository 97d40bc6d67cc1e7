package org.reweigh.files.rulebook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.reweigh.core.rules.Methodology;
import org.reweigh.files.json.JsonValue;

/** The built-in rule books. They are resources, read by the same code as any other. */
public final class RuleBooks {
    public static final List<String> BUILT_IN =
            List.of("abqi-2012", "abqi-2020", "comp-2012", "krx-2023", "nqcapst-2013", "price-weighted");

    private RuleBooks() {}

    /** Reads a rule book's text, or throws a {@code Refusal} whose problems name their places in the file. */
    public static Methodology parse(String fileName, String json) {
        return RuleBookReader.read(JsonValue.parse(fileName, json.getBytes(StandardCharsets.UTF_8)), json);
    }

    public static Methodology builtIn(String id) {
        String file = id + ".json";
        try (InputStream in = requireNonNull(RuleBooks.class.getResourceAsStream(file), file)) {
            return parse(file, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
