package org.reweigh.files.committee;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.json.JsonTreeParser;

/** Flattens a rule book's settings for the fingerprint, ignoring titles, notes, key order and spacing. */
final class FingerprintRuleSettings {
    private static final Set<String> PROSE = Set.of("title", "label", "readings", "published", "description", "note");
    private static final Set<String> NAMING = Set.of("format", "id", "revision", "$schema");

    private FingerprintRuleSettings() {}

    static Map<String, String> of(RuleBook rules) {
        Map<String, String> settings = new TreeMap<>();
        JsonTreeParser.parse(rules.id(), rules.source().getBytes(StandardCharsets.UTF_8)).root().properties().stream()
                .filter(entry -> !NAMING.contains(entry.getKey()))
                .forEach(entry -> add("", entry, settings));

        return settings;
    }

    private static void add(String parent, Map.Entry<String, JsonNode> entry, Map<String, String> settings) {
        if (!PROSE.contains(entry.getKey())) {
            add(parent + entry.getKey(), entry.getValue(), settings);
        }
    }

    private static void add(String path, JsonNode node, Map<String, String> settings) {
        if (node.isObject()) {
            node.properties().forEach(entry -> add(path + ".", entry, settings));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                add(path + "[" + i + "]", node.get(i), settings);
            }
        } else if (!node.isNull()) {
            settings.put(path, node.isNumber() ? FingerprintTextWriter.given(node.asDouble()) : node.asText());
        }
    }
}
