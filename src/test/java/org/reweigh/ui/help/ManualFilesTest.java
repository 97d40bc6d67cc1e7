package org.reweigh.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.help.ManualFiles.Chapter;
import org.reweigh.ui.help.ManualFiles.Place;

class ManualFilesTest {
    private ManualFiles small;

    @BeforeEach
    void write(@TempDir Path path) {
        new TextWorkspace(path)
                .put("secret.md", "# Outside")
                .put("manual/README.md", "# Front\n\nSee [a](docs/a.md).\n\n| Page |\n|---|\n| [Z](docs/z.md) |\n")
                .put("manual/docs/a.md", "# The `a` page\n\nA divisor and a cap.")
                .put("manual/docs/z.md", "# Last\n\nOnly a cap.")
                .put("manual/docs/examples/one.json", "{ \"a\": \"*b*\" }");
        small = new ManualFiles(path.resolve("manual"));
    }

    @Test
    void everyLinkAndPictureOfTheBundledManualLeadsSomewhereInIt() {
        ManualFiles manual = ManualFiles.bundled();
        List<String> broken = new ArrayList<>();
        for (Chapter chapter : manual.contents()) {
            Node page = manual.page(chapter.file());
            assertThat(MarkdownNodes.all(page, HtmlBlock.class))
                    .as("HTML, which the window doesn't show, in " + chapter.file())
                    .isEmpty();
            Stream.concat(
                            MarkdownNodes.all(page, Link.class).stream().map(Link::getDestination),
                            MarkdownNodes.all(page, Image.class).stream().map(Image::getDestination))
                    .filter(link -> !link.startsWith("https:"))
                    .filter(link -> manual.follow(chapter.file(), link)
                            .filter(place -> exists(manual, place))
                            .isEmpty())
                    .forEach(link -> broken.add(chapter.file() + ": " + link));
        }

        assertThat(manual.contents()).extracting(Chapter::file).contains("docs/commands.md");
        assertThat(broken).isEmpty();
    }

    private static boolean exists(ManualFiles manual, Place place) {
        return place.anchor().isEmpty()
                || MarkdownNodes.all(manual.page(place.file()), Heading.class).stream()
                        .map(MarkdownNodes::anchor)
                        .anyMatch(place.anchor()::equals);
    }

    @Test
    void theContentsFollowTheFrontPagesTableAndLeaveNoPageOut() {
        assertThat(small.contents()).extracting(Chapter::title).containsExactly("Front", "Last", "The a page");
    }

    @Test
    void aLinkIsRelativeToItsPageAndNeverLeavesTheManual() {
        assertThat(small.follow("docs/a.md", "z.md#last")).contains(new Place("docs/z.md", "last"));
        assertThat(small.follow("docs/a.md", "#top")).contains(new Place("docs/a.md", "top"));
        assertThat(small.follow("docs/a.md", "../README.md")).contains(new Place("README.md", ""));
        assertThat(small.follow("docs/a.md", "../../secret.md")).isEmpty();
        assertThat(small.follow("docs/a.md", "https://example.org/a.md")).isEmpty();
    }

    @Test
    void aFolderListsItsFiles() {
        String link = MarkdownNodes.all(small.page("docs/examples"), Link.class)
                .get(0)
                .getDestination();

        assertThat(small.follow("docs/examples", link)).contains(new Place("docs/examples/one.json", ""));
    }

    @Test
    void aSearchKeepsThePagesWithAllItsWords() {
        ManualBrowserViewModel help = new ManualBrowserViewModel(small);
        help.search().set("CAP divisor");

        assertThat(help.contents().getValue()).extracting(Chapter::file).containsExactly("docs/a.md");
    }

    @Test
    void backRetracesThePlacesRead() {
        ManualBrowserViewModel help = new ManualBrowserViewModel(small);
        help.go(new Place("docs/a.md", ""));
        help.go(new Place("docs/z.md", "last"));
        help.go(new Place("docs/z.md", "last"));

        help.back();
        assertThat(help.place().getValue().file()).isEqualTo("docs/a.md");
        help.back();
        assertThat(help.atStart().getValue()).isTrue();
    }

    @Test
    void aTopicLeadsToItsSectionOfTheTourOrElseToTheNearestPage() {
        ManualFiles bundled = ManualFiles.bundled();

        assertThat(bundled.placeOf("Capping").anchor()).startsWith("capping");
        assertThat(bundled.placeOf("Scenarios")).isEqualTo(new ManualFiles.Place("docs/scenarios.md", ""));
        assertThat(bundled.placeOf("No such page")).isEqualTo(new ManualFiles.Place("docs/tour.md", ""));
    }
}
