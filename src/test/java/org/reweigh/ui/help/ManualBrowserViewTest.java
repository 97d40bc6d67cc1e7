package org.reweigh.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.image.ImageView;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.theme.Theme;
import org.testfx.framework.junit5.ApplicationTest;

class ManualBrowserViewTest extends ApplicationTest {
    private static final int HEIGHT = 400;

    private final List<String> copied = new ArrayList<>();
    private Stage stage;

    @TempDir
    Path folder;

    @Override
    public void start(Stage primary) throws IOException {
        String filler = "A paragraph.\n\n".repeat(40);
        new TextWorkspace(folder)
                .put(
                        "README.md",
                        "# Front\n\n![An icon](icon.png)\n\n| Page |\n|---|\n| [Far down](docs/a.md#the-middle) |\n")
                .put("docs/a.md", "# Long\n\n" + filler + "## The middle\n\n```sh\nreweigh --version\n```\n\n" + filler)
                .put("icon.png", Files.readAllBytes(Path.of("packaging/icons/reweigh.png")));
        ManualFiles manual = new ManualFiles(folder);
        Theme theme = new Theme(new SimpleBooleanProperty(), new SimpleDoubleProperty(1));
        stage = new Stage();
        stage.setScene(new Scene(
                new ManualBrowserView(new ManualBrowserViewModel(manual), manual, theme, copied::add), 900, HEIGHT));
        theme.setTheme();
        theme.applyTo(stage.getScene());
        stage.show();
    }

    @Override
    public void stop() {
        stage.hide();
    }

    @Test
    void aLinkInATableScrollsToItsHeadingAndAListingCanBeCopied() {
        ImageView picture = lookup(".image-view").query();
        assertThat(picture.getLayoutBounds().getWidth()).isEqualTo(256);

        interact(lookup("Far down").<ButtonBase>query()::fire);
        interact(lookup("Copy").<ButtonBase>query()::fire);

        Node heading = lookup(".level-2").query();
        Bounds seen = heading.localToScene(heading.getLayoutBounds());
        assertThat(seen.getMinY()).isBetween(0.0, HEIGHT / 4.0);
        assertThat(copied).containsExactly("reweigh --version");
    }

    @Test
    void theHeadingStaysAtTheTopWhenTheWindowGetsAnotherSize() {
        interact(lookup("Far down").<ButtonBase>query()::fire);

        interact(() -> stage.getScene().getRoot().resize(900, 2 * HEIGHT));
        interact(() -> stage.getScene().getRoot().layout());

        Node heading = lookup(".level-2").query();
        assertThat(heading.localToScene(heading.getLayoutBounds()).getMinY()).isBetween(0.0, HEIGHT / 4.0);
    }
}
