package org.reweigh.files.rulebook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.reweigh.core.rules.Methodology;
import org.reweigh.files.json.JsonValue;

/** The built-in rule books. They are resources, read by the same code as any other. */
public final class RuleBooks {
    public static final List<String> BUILT_IN =
            List.of("abqi-2012", "abqi-2020", "comp-2012", "krx-2023", "nqcapst-2013", "price-weighted");

    private RuleBooks() {}

    public static Methodology builtIn(String id) {
        String file = id + ".json";
        try (InputStream in = requireNonNull(RuleBooks.class.getResourceAsStream(file), file)) {
            return RuleBookReader.read(JsonValue.parse(file, in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
