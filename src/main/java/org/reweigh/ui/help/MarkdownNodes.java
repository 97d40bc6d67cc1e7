package org.reweigh.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;

/** Helpers for walking a parsed Markdown page. */
final class MarkdownNodes {
    private MarkdownNodes() {}

    static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** The nodes of a kind at any depth, in reading order. */
    static <N extends Node> List<N> all(Node node, Class<N> kind) {
        return Stream.concat(
                        Stream.of(node).filter(kind::isInstance).map(kind::cast),
                        children(node).stream().flatMap(child -> all(child, kind).stream()))
                .toList();
    }

    /** A node's text without markup. */
    static String words(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).stream().map(MarkdownNodes::words).collect(Collectors.joining());
    }

    /** A heading's anchor, generated as repository hosting sites do. */
    static String anchor(Heading heading) {
        return words(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }
}
