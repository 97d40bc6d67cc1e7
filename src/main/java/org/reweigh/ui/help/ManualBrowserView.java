package org.reweigh.ui.help;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.help.ManualFiles.Chapter;
import org.reweigh.ui.help.ManualFiles.Place;
import org.reweigh.ui.theme.Theme;

/** The manual's window: a searchable table of contents beside the current page. */
final class ManualBrowserView extends HBox {
    private final ManualBrowserViewModel model;
    private final ManualFiles manual;
    private final Theme theme;
    private final Consumer<String> copy;
    private final ListView<Chapter> contents = new ListView<>();
    private final ScrollPane reading = Controls.styled(new ScrollPane(), "reading");
    private final TextField search = new TextField();
    private boolean following;

    /** What to keep at the top until the reader takes over, since a new window may get its size late. */
    private @Nullable Node sought;

    ManualBrowserView(ManualBrowserViewModel model, ManualFiles manual, Theme theme, Consumer<String> copy) {
        this.model = model;
        this.manual = manual;
        this.theme = theme;
        this.copy = copy;
        getStylesheets()
                .add(requireNonNull(ManualBrowserView.class.getResource("help.css"))
                        .toExternalForm());
        Button back = Controls.unshrinkable(Controls.button("Back", model::back));
        back.disableProperty().bind(model.atStart());
        search.setPromptText("Search");
        search.setAccessibleText("Search the manual");
        search.textProperty().bindBidirectional(model.search());
        search.setOnAction(event -> contents.getItems().stream().findFirst().ifPresent(this::open));
        contents.setAccessibleText("Contents");
        contents.setPlaceholder(Controls.label("No page has these words.", "muted"));
        contents.getSelectionModel().selectedItemProperty().addListener((value, before, chapter) -> {
            if (chapter != null && !following) {
                open(chapter);
            }
        });
        reading.setFitToWidth(true);
        reading.setFocusTraversable(true);
        reading.layoutBoundsProperty().addListener((bounds, before, now) -> Platform.runLater(this::scrollToSought));
        Stream.of(ScrollEvent.SCROLL, MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED)
                .forEach(input -> reading.addEventFilter(input, event -> sought = null));
        VBox.setVgrow(contents, Priority.ALWAYS);
        HBox.setHgrow(reading, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(new VBox(Controls.bar(back, search), contents), "contents"), reading);
        model.contents().subscribe(this::list);
        model.place().subscribe(() -> show(model.place().getValue()));
        show(model.place().getValue());
    }

    void focusSearch() {
        search.requestFocus();
    }

    void focusPage() {
        reading.requestFocus();
    }

    private void open(Chapter chapter) {
        model.go(new Place(chapter.file(), ""));
    }

    /** Fills the table of contents and highlights the current page, without triggering navigation. */
    private void list(List<Chapter> chapters) {
        following = true;
        if (!contents.getItems().equals(chapters)) {
            contents.getItems().setAll(chapters);
        }
        chapters.stream()
                .filter(chapter ->
                        chapter.file().equals(model.place().getValue().file()))
                .findFirst()
                .ifPresentOrElse(contents.getSelectionModel()::select, contents.getSelectionModel()::clearSelection);
        following = false;
    }

    private void show(Place place) {
        ObservableValue<Double> room =
                reading.widthProperty().map(width -> Math.min(width.doubleValue(), 72 * theme.em()) - 6 * theme.em());
        ManualPageView article =
                new ManualPageView(new MarkdownTextRenderer(manual, place.file(), model::go, room), copy);
        reading.setContent(article);
        list(List.copyOf(contents.getItems()));
        sought = article.heading(place.anchor())
                .map(Node.class::cast)
                .or(() -> firstFound(article))
                .orElse(article);
        scrollToSought();
    }

    private void scrollToSought() {
        if (sought == null) {
            return;
        }
        reading.applyCss();
        reading.layout();
        Node article = reading.getContent();
        double top = article.sceneToLocal(sought.localToScene(sought.getLayoutBounds()))
                        .getMinY()
                - theme.em();
        double hidden = article.getLayoutBounds().getHeight()
                - reading.getViewportBounds().getHeight();
        reading.setVvalue(hidden > 0 ? Math.max(0, Math.min(1, top / hidden)) : 0);
    }

    /** Marks the passages that have the words searched for. */
    private Optional<Node> firstFound(ManualPageView article) {
        if (model.search().get().isBlank()) {
            return Optional.empty();
        }
        List<Node> found = passages(article)
                .filter(flow -> model.matches(flow.getChildren().stream()
                        .map(run -> run instanceof Text text ? text.getText() : " ")
                        .collect(Collectors.joining())))
                .map(Node.class::cast)
                .toList();
        found.forEach(passage -> passage.getStyleClass().add("found"));
        return found.stream().findFirst();
    }

    private static Stream<TextFlow> passages(Node node) {
        if (node instanceof TextFlow flow) {
            return Stream.of(flow);
        }
        return node instanceof Pane pane
                ? pane.getChildren().stream().flatMap(ManualBrowserView::passages)
                : Stream.empty();
    }
}
