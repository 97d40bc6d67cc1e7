package org.reweigh.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Prints rows of text as aligned columns. */
public final class TextTable {
    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** {@code alignments} has {@code l} or {@code r} for each column. */
    public TextTable(String alignments) {
        this.alignments = alignments;
    }

    public TextTable row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    public void print(Terminal terminal) {
        int[] widths = IntStream.range(0, alignments.length())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append("  ")
                        .append(
                                alignments.charAt(column) == 'r'
                                        ? padding + row.get(column)
                                        : row.get(column) + padding);
            }
            terminal.line(line.toString());
        }
    }
}
