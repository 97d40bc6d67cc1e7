package org.reweigh.ui.control.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.theme.Theme;

/** Sizes table columns to their text. If room is short, long text columns shrink and wrap. */
final class ColumnWidths {
    private static final double LEAST_LONG = 10;
    private static final double MOST_LONG = 28;
    private static final double LEAST_PROSE = 19;
    private static final double SORT_ARROW = 1;

    private ColumnWidths() {}

    static double[] of(List<TableContent.Column> columns, String sortedBy, double room, Theme theme) {
        double[] natural = columns.stream()
                .mapToDouble(column -> Math.max(
                        natural(column, theme),
                        column.title().equals(sortedBy) ? header(column, theme) + SORT_ARROW * theme.em() : 0))
                .toArray();
        double wanted = Arrays.stream(natural).sum();
        if (wanted <= room) {
            return Arrays.stream(natural)
                    .map(width -> Math.floor(width * room / wanted))
                    .toArray();
        }
        double[] widths = natural.clone();
        double lacking = wanted - room;
        for (TableContent.Kind kind : List.of(TableContent.Kind.PROSE, TableContent.Kind.LONG)) {
            double least = theme.em() * (kind == TableContent.Kind.PROSE ? LEAST_PROSE : LEAST_LONG);
            for (int i = widths.length - 1; i >= 0; i--) {
                double given = columns.get(i).kind() == kind ? Math.max(0, Math.min(lacking, widths[i] - least)) : 0;
                widths[i] -= given;
                lacking -= given;
            }
        }
        // Sentences give up a little more if that spares a scroll bar.
        for (int i = 0; i < widths.length; i++) {
            if (columns.get(i).kind() == TableContent.Kind.PROSE && lacking < widths[i] / 4) {
                widths[i] -= lacking;
                lacking = 0;
            }
        }
        // If the table must scroll sideways anyway, only the longest names need wrap.
        boolean scrolls = lacking > 1;
        return IntStream.range(0, widths.length)
                .mapToDouble(i -> Math.floor(
                        scrolls && columns.get(i).kind() == TableContent.Kind.LONG
                                ? Math.min(natural[i], theme.em() * MOST_LONG)
                                : widths[i]))
                .toArray();
    }

    static boolean anyWraps(List<TableContent.Column> columns, double[] widths, Theme theme) {
        return IntStream.range(0, widths.length).anyMatch(i -> widths[i] < natural(columns.get(i), theme) - 1);
    }

    private static double natural(TableContent.Column column, Theme theme) {
        double padding = switch (column.kind()) {
            case CATEGORY -> 2.1;
            case KEY, LONG, TEXT, PROSE -> 1.6;
            case NUMBER -> 1.35;
        };
        return Math.max(
                width(column.widest(), theme.font(1, column.kind() == TableContent.Kind.KEY)) + padding * theme.em(),
                header(column, theme));
    }

    private static double header(TableContent.Column column, Theme theme) {
        return width(column.title(), theme.font(0.92, true)) + 1.4 * theme.em();
    }

    private static double width(String text, Font font) {
        Text ruler = new Text(text.replaceAll("\\d", "4").replaceFirst("^-", "+")); // the widest digit and sign
        ruler.setFont(font);
        return ruler.getLayoutBounds().getWidth();
    }
}
