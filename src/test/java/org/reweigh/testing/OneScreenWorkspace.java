package org.reweigh.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A workspace under a rule book with one screen, {@code size}, and a review each June. */
public final class OneScreenWorkspace {
    private OneScreenWorkspace() {}

    /** The test and the selection are JSON, with single quotes. */
    public static TestWorkspace in(Path folder, String test, String selection) {
        String json = """
                {'format': 1, 'id': 'own', 'title': 'Own', 'schedule': {'reconstitution_months': [6]},
                 'screens': [{'id': 'size', 'label': 'Size', 'test': %s}], 'selection': %s,
                 'weighting': {'scheme': 'market_cap', 'strike': 'reference_close'}, 'maintenance': {'method': 'market_cap'}}
                """.formatted(test, selection);
        try {
            Files.writeString(
                    Files.createDirectories(folder.resolve("methodologies")).resolve("own.json"),
                    json.replace('\'', '"'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return TestWorkspace.in(folder).index("own", "2025-05-01");
    }
}
