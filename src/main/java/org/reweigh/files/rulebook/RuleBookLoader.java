package org.reweigh.files.rulebook;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.json.JsonValue;
import org.reweigh.files.table.text.TextDecoder;

/** Loads rule books from JSON text, from a user's file, or from the built-in resources. */
public final class RuleBookLoader {
    public static final List<String> BUILT_IN = List.of(
            "abqi-2012",
            "abqi-2020",
            "comp-2012",
            "krx-2023",
            "ndx-2020",
            "ndx-2024",
            "ndx-2026",
            "nqcapst-2013",
            "price-weighted");

    private RuleBookLoader() {}

    /** Parses a rule book. Throws a {@code ProblemException} that locates each mistake. */
    public static RuleBook parse(String fileName, String json) {
        return checked(json(fileName, json), json);
    }

    private static RuleBook checked(JsonValue json, String source) {
        RuleBook rules = RuleBookReader.read(json, source);
        RuleBookConsistencyCheck.check(rules, json);
        return rules;
    }

    /** Reads a user's file. Messages refer to it as {@code name}. */
    public static RuleBook read(Path file, String name) {
        byte[] bytes = JsonValue.bytes(file, name);
        try {
            return checked(JsonValue.parse(name, bytes), TextDecoder.text(bytes));
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(name, e);
        }
    }

    public static RuleBook builtIn(String id) {
        String source = resource(id + ".json");
        return RuleBookReader.read(json(id + ".json", source), source);
    }

    /** The built-in rule book as it was at a revision. Any other rule book, or an unknown revision, gives the same one back. */
    public static RuleBook atRevision(RuleBook rules, int revision) {
        if (revision < 1 || revision >= rules.revision() || !isBuiltIn(rules)) {
            return rules;
        }
        String source = source(rules.id(), revision);
        return RuleBookReader.read(json(rules.id() + ".json", source), source);
    }

    /** Whether it is a built-in rule book at its latest revision. */
    public static boolean isBuiltIn(RuleBook rules) {
        return BUILT_IN.contains(rules.id()) && resource(rules.id() + ".json").equals(rules.source());
    }

    /** Whether a rule book has a built-in one's id and revision but different content. Outputs name a rule book by these. */
    public static boolean misusesBuiltInId(RuleBook rules) {
        return BUILT_IN.contains(rules.id())
                && !isBuiltIn(rules)
                && !json(rules.id(), source(rules.id(), rules.revision())).sameAs(json(rules.id(), rules.source()));
    }

    /** The earlier revisions are kept for the approvals that were given under them. */
    private static String source(String id, int revision) {
        String earlier = "revisions/" + id + "-" + revision + ".json";
        return resource(RuleBookLoader.class.getResource(earlier) == null ? id + ".json" : earlier);
    }

    private static JsonValue json(String fileName, String text) {
        return JsonValue.parse(fileName, text.getBytes(StandardCharsets.UTF_8));
    }

    /** The JSON Schema of the format. */
    public static String schema() {
        return resource("rule-book.schema.json");
    }

    private static String resource(String file) {
        try (InputStream in = requireNonNull(RuleBookLoader.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
