package org.reweigh.ui.help;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** Reads the manual's files, each named by its path in the repository, such as {@code docs/tour.md}. */
final class ManualFiles {
    static final String FRONT = "README.md";
    private static final String TOUR = "docs/tour.md";

    private static final Parser MARKDOWN =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    /** A file and a heading's anchor in it; an empty anchor is the top. */
    record Place(String file, String anchor) {}

    /** A line of the contents. */
    record Chapter(String file, String title) {
        @Override
        public String toString() {
            return title;
        }
    }

    private final Path root;

    ManualFiles(Path root) {
        this.root = root.toAbsolutePath().normalize();
    }

    /** The copy that the build puts beside the classes. */
    static ManualFiles bundled() {
        try {
            URI front = requireNonNull(ManualFiles.class.getResource("/org/reweigh/manual/" + FRONT))
                    .toURI();
            if (front.getScheme().equals("file")) {
                return new ManualFiles(requireNonNull(Path.of(front).getParent()));
            }
            Path jar = Path.of(ManualFiles.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new ManualFiles(FileSystems.newFileSystem(jar).getPath("/org/reweigh/manual"));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("The manual can't be opened", e);
        }
    }

    /** The front page, the pages that its table lists, in that order, and then the others. */
    List<Chapter> contents() {
        List<String> listed = MarkdownNodes.all(page(FRONT), TableBlock.class).stream()
                .flatMap(table -> MarkdownNodes.all(table, Link.class).stream())
                .flatMap(link -> follow(FRONT, link.getDestination()).stream())
                .map(Place::file)
                .toList();
        return Stream.of(
                        List.of(FRONT),
                        listed,
                        inside("docs").stream().map(name -> "docs/" + name).toList())
                .flatMap(List::stream)
                .filter(file -> file.endsWith(".md"))
                .distinct()
                .map(file -> new Chapter(file, title(file)))
                .toList();
    }

    /** The tour's section on a topic, or else a page with the topic in its title, or else the tour. With none, the front. */
    Place placeOf(String topic) {
        if (topic.isEmpty()) {
            return new Place(FRONT, "");
        }
        return MarkdownNodes.all(page(TOUR), Heading.class).stream()
                .filter(heading -> MarkdownNodes.words(heading).startsWith(topic))
                .map(heading -> new Place(TOUR, MarkdownNodes.anchor(heading)))
                .findFirst()
                .or(() -> contents().stream()
                        .filter(chapter ->
                                chapter.title().toLowerCase(Locale.ROOT).contains(topic.toLowerCase(Locale.ROOT)))
                        .map(chapter -> new Place(chapter.file(), ""))
                        .findFirst())
                .orElse(new Place(TOUR, ""));
    }

    private String title(String file) {
        return MarkdownNodes.all(page(file), Heading.class).stream()
                .findFirst()
                .map(MarkdownNodes::words)
                .orElse(file);
    }

    /** A folder is shown as a list of links, and a file that isn't Markdown as it is written. */
    Node page(String file) {
        if (Files.isDirectory(root.resolve(file))) {
            String folder = String.valueOf(root.resolve(file).getFileName());
            return MARKDOWN.parse(inside(file).stream()
                    .map(name -> "- [" + name + "](" + folder + "/" + name + ")\n")
                    .collect(Collectors.joining("", "# " + file + "\n\n", "")));
        }
        if (file.endsWith(".md")) {
            return MARKDOWN.parse(text(file));
        }
        Node page = MARKDOWN.parse("# " + file);
        FencedCodeBlock whole = new FencedCodeBlock();
        whole.setLiteral(text(file));
        page.appendChild(whole);
        return page;
    }

    /** Where a link in a file leads; empty if that is outside the manual. */
    Optional<Place> follow(String from, String link) {
        List<String> parts = List.of(link.split("#", 2));
        if (parts.get(0).contains(":")) {
            return Optional.empty();
        }
        Path source = root.resolve(from);
        Path target = parts.get(0).isEmpty()
                ? source
                : source.resolveSibling(parts.get(0)).normalize();
        return target.startsWith(root) && Files.exists(target)
                ? Optional.of(new Place(
                        root.relativize(target).toString().replace('\\', '/'), parts.size() > 1 ? parts.get(1) : ""))
                : Optional.empty();
    }

    String text(String file) {
        return new String(bytes(file), StandardCharsets.UTF_8);
    }

    byte[] bytes(String file) {
        try {
            return Files.readAllBytes(root.resolve(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> inside(String folder) {
        try (Stream<Path> files = Files.list(root.resolve(folder))) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
