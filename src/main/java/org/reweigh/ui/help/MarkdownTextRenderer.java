package org.reweigh.ui.help;

import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.image.ImageView;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.help.ManualFiles.Place;

/**
 * Renders one file's inline Markdown, with links and pictures, as JavaFX text.
 *
 * @param width the width available to a picture
 */
record MarkdownTextRenderer(
        ManualFiles manual, String file, Consumer<Place> go, ObservableValue<? extends Number> width) {

    TextFlow of(Node block, String... styles) {
        TextFlow flow = Controls.styled(new TextFlow(), styles);
        flow.setMinWidth(0);
        MarkdownNodes.children(block).forEach(child -> add(child, "plain", flow));
        return flow;
    }

    private void add(Node node, String style, TextFlow flow) {
        if (node instanceof Image image) {
            flow.getChildren().add(picture(image));
        } else if (node instanceof Link link) {
            flow.getChildren().add(link(link, style));
        } else if (node instanceof StrongEmphasis || node instanceof Emphasis) {
            // The window's font has no italics.
            MarkdownNodes.children(node).forEach(child -> add(child, "strong", flow));
        } else if (node instanceof HtmlInline html) {
            flow.getChildren().add(run(html.getLiteral().matches("<br ?/?>") ? "\n" : html.getLiteral(), style));
        } else {
            String words = node instanceof HardLineBreak ? "\n" : MarkdownNodes.words(node);
            flow.getChildren().add(run(words, node instanceof Code ? "code" : style));
        }
    }

    static Text run(String words, String style) {
        return Controls.styled(new Text(words), "run", style);
    }

    /** Reweigh opens no network connection, so an address outside the manual is only shown. */
    private javafx.scene.Node link(Link link, String style) {
        String words = MarkdownNodes.words(link);
        Optional<Place> target = manual.follow(file, link.getDestination());
        if (target.isEmpty()) {
            return run(words.equals(link.getDestination()) ? words : words + " (" + link.getDestination() + ")", style);
        }
        Hyperlink control = new Hyperlink(words);
        control.setMnemonicParsing(false);
        control.setOnAction(event -> go.accept(target.get()));
        return control;
    }

    private javafx.scene.Node picture(Image image) {
        Optional<Place> source = manual.follow(file, image.getDestination());
        if (source.isEmpty()) {
            return run(MarkdownNodes.words(image), "plain");
        }
        ImageView view = new ImageView(new javafx.scene.image.Image(
                new ByteArrayInputStream(manual.bytes(source.get().file()))));
        view.setPreserveRatio(true);
        view.setAccessibleText(MarkdownNodes.words(image));
        view.fitWidthProperty()
                .bind(width.map(room ->
                        Math.max(1, Math.min(room.doubleValue(), view.getImage().getWidth()))));
        return view;
    }
}
