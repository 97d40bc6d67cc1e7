package org.reweigh.app.edit;

import java.util.List;
import java.util.Map;

/**
 * The rows and the figures behind a problem or an edit, ready to show.
 *
 * @param marked the row that it is about, or -1
 * @param series lines over the trading days from {@code firstDay} on, by name; empty if there is nothing to draw
 */
public record DataEvidence(
        String title,
        List<String> columns,
        List<List<String>> rows,
        int marked,
        int firstDay,
        Map<String, double[]> series) {
    public static final DataEvidence NONE = of("", List.of(), List.of());

    public static DataEvidence of(String title, List<String> columns, List<List<String>> rows) {
        return new DataEvidence(title, columns, rows, -1, 0, Map.of());
    }
}
