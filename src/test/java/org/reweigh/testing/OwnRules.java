package org.reweigh.testing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.reweigh.core.rules.Methodology;
import org.reweigh.files.rulebook.RuleBooks;

/** Writes a small rule book into a workspace's {@code methodologies} folder. Single quotes stand for double ones. */
public final class OwnRules {
    public static final String NAME = "mine";

    private final Map<String, String> parts = new LinkedHashMap<>();

    /** Everyone, by market cap, with a reconstitution each June. */
    public OwnRules() {
        with("format", "1").with("id", "'mine'").with("title", "'Mine'");
        with("schedule", "{'reconstitution_months': [6]}").with("selection", "{'type': 'all'}");
        with("weighting", "{'scheme': 'market_cap'}").with("maintenance", "{'method': 'market_cap'}");
    }

    public OwnRules with(String key, String json) {
        parts.put(key, json);
        return this;
    }

    /** One screen, {@code test}. */
    public OwnRules screen(String test) {
        return with("screens", "[{'id': 'test', 'test': " + test + "}]");
    }

    /** A line for each part. */
    public String json() {
        return parts.entrySet().stream()
                .map(part -> "'" + part.getKey() + "': " + part.getValue())
                .collect(Collectors.joining(",\n", "{", "}"))
                .replace('\'', '"');
    }

    public Methodology read() {
        return RuleBooks.parse(NAME + ".json", json());
    }

    /** A workspace whose index follows it from 2025-05-01. */
    public TestWorkspace in(Path folder) {
        new Folder(folder).put("methodologies/" + NAME + ".json", json());
        return TestWorkspace.in(folder).index(NAME, "2025-05-01");
    }
}
