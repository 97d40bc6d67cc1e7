package org.reweigh.ui.help;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Separator;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.reweigh.ui.control.Controls;

/** One page of the manual, laid out block by block. */
final class ManualPageView extends VBox {
    /** In letters: a longer word, such as a list of columns, may be broken. */
    private static final int LONGEST_WORD = 26;

    private final MarkdownTextRenderer renderer;
    private final Consumer<String> copy;
    private final Map<String, Region> headings = new HashMap<>();

    ManualPageView(MarkdownTextRenderer renderer, Consumer<String> copy) {
        this.renderer = renderer;
        this.copy = copy;
        getStyleClass().add("article");
        for (Node block : MarkdownNodes.children(renderer.manual().page(renderer.file()))) {
            getChildren().add(block(block));
        }
    }

    Optional<Region> heading(String anchor) {
        return Optional.ofNullable(headings.get(anchor));
    }

    private Region block(Node block) {
        if (block instanceof Heading heading) {
            Region title = renderer.of(heading, "heading", "level-" + heading.getLevel());
            headings.putIfAbsent(MarkdownNodes.anchor(heading), title);
            return title;
        } else if (block instanceof Paragraph) {
            return renderer.of(block, "paragraph");
        } else if (block instanceof FencedCodeBlock code) {
            return listing(code.getLiteral().stripTrailing());
        } else if (block instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral().stripTrailing());
        } else if (block instanceof TableBlock) {
            return table(MarkdownNodes.all(block, TableRow.class).stream()
                    .map(row -> MarkdownNodes.all(row, TableCell.class))
                    .toList());
        } else if (block instanceof ListBlock) {
            return list(block);
        }
        return block instanceof ThematicBreak ? new Separator() : blocks(block, "quotation");
    }

    private VBox blocks(Node parent, String style) {
        VBox box = Controls.styled(new VBox(), style);
        MarkdownNodes.children(parent).forEach(child -> box.getChildren().add(block(child)));
        HBox.setHgrow(box, Priority.ALWAYS);
        return box;
    }

    private Region list(Node list) {
        VBox box = Controls.styled(new VBox(), "items");
        for (Node item : MarkdownNodes.children(list)) {
            String mark = list instanceof OrderedList ordered
                    ? (ordered.getMarkerStartNumber() + box.getChildren().size()) + "."
                    : "•";
            box.getChildren().add(new HBox(Controls.label(mark, "item-mark"), blocks(item, "items")));
        }
        return box;
    }

    private Region listing(String code) {
        TextFlow text = new TextFlow(MarkdownTextRenderer.run(code, "code"));
        text.setMinWidth(0);
        HBox.setHgrow(text, Priority.ALWAYS);
        return Controls.styled(
                new HBox(
                        text, Controls.unshrinkable(Controls.button("Copy", () -> copy.accept(code), "small", "flat"))),
                "listing");
    }

    private Region table(List<List<TableCell>> rows) {
        GridPane grid = Controls.styled(new GridPane(), "tabular");
        double[] needs = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < needs.length; column++) {
                TableCell cell = rows.get(row).get(column);
                TextFlow text = renderer.of(cell, "entry", cell.isHeader() ? "head" : "body");
                if (cell.getAlignment() == TableCell.Alignment.RIGHT) {
                    text.setTextAlignment(TextAlignment.RIGHT);
                }
                grid.add(text, column, row);
                needs[column] = Math.max(needs[column], need(MarkdownNodes.words(cell)));
            }
        }
        double total = Arrays.stream(needs).sum();
        for (double need : needs) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100 * need / total);
            grid.getColumnConstraints().add(share);
        }
        return grid;
    }

    /** A cell's desired width in characters: room for its longest word, and more for longer text. */
    private static double need(String words) {
        int longest =
                Stream.of(words.split(" ", -1)).mapToInt(String::length).max().orElse(0);
        return 4
                + Math.max(
                        1.3 * Math.min(longest, LONGEST_WORD),
                        Math.min(words.length(), 3.5 * Math.sqrt(words.length())));
    }
}
