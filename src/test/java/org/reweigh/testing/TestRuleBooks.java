package org.reweigh.testing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.files.rulebook.RuleBookLoader;

/** Writes a small rule book into a workspace's {@code methodologies} folder. Single quotes stand for double ones. */
public final class TestRuleBooks {
    public static final String NAME = "mine";

    private final Map<String, String> parts = new LinkedHashMap<>();

    /** Everyone, by market cap, with a reconstitution each June. */
    public TestRuleBooks() {
        with("format", "1").with("id", "'mine'").with("title", "'Mine'");
        with("schedule", "{'reconstitution_months': [6]}").with("selection", "{'type': 'all'}");
        with("weighting", "{'scheme': 'market_cap'}").with("maintenance", "{'method': 'market_cap'}");
    }

    public TestRuleBooks with(String key, String json) {
        parts.put(key, json);
        return this;
    }

    /** One screen, {@code test}. */
    public TestRuleBooks screen(String test) {
        return with("screens", "[{'id': 'test', 'test': " + test + "}]");
    }

    /** A line for each part. */
    public String json() {
        return parts.entrySet().stream()
                .map(part -> "'" + part.getKey() + "': " + part.getValue())
                .collect(Collectors.joining(",\n", "{", "}"))
                .replace('\'', '"');
    }

    public RuleBook read() {
        return RuleBookLoader.parse(NAME + ".json", json());
    }

    /** A workspace whose index follows it from 2025-05-01. */
    public TestWorkspace in(Path folder) {
        new TextWorkspace(folder).put("methodologies/" + NAME + ".json", json());
        return TestWorkspace.in(folder).index(NAME, "2025-05-01");
    }
}
