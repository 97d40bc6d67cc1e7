package org.reweigh.ui.control;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.model.PageViewModel;

/** Factory methods for the labels, buttons, panels and layouts that pages are built from. */
public final class Controls {
    private Controls() {}

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static Label label(String text, String... styles) {
        Label label = styled(new Label(text), styles);
        label.setMnemonicParsing(false);
        return label;
    }

    public static Label label(ObservableValue<String> text, String... styles) {
        Label label = label("", styles);
        label.textProperty().bind(text);
        return label;
    }

    /** Makes a label wrap, and grow to the height that it needs. */
    public static Label wrapping(Label label) {
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A wrapping label that takes no room while it has no text. */
    public static Label message(ObservableValue<String> text, String... styles) {
        return shownIf(text.map(words -> !words.isEmpty()), wrapping(label(text, styles)));
    }

    /** Keeps a control from being squeezed below its text. */
    public static <R extends Region> R unshrinkable(R region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static Label badge(Badge badge) {
        Label label = unshrinkable(label(""));
        showBadge(label, badge);
        return label;
    }

    public static void showBadge(Label label, Badge badge) {
        label.setText(badge.text());
        List<String> styles = List.of("label", "badge", EnglishText.id(badge.tone()));
        if (!label.getStyleClass().equals(styles)) {
            label.getStyleClass().setAll(styles);
        }
    }

    public static Button button(String text, Runnable action, String... styles) {
        Button button = unshrinkable(styled(new Button(text), styles));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Region horizontalSpacer() {
        Region spring = new Region();
        HBox.setHgrow(spring, Priority.ALWAYS);
        return spring;
    }

    /** A {@link #horizontalSpacer} for a vertical box. */
    public static Region verticalSpacer() {
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        return gap;
    }

    public static HBox bar(Node... children) {
        return styled(new HBox(children), "bar");
    }

    /** A bordered box that grows in both directions. */
    public static VBox panel(Node... children) {
        VBox panel = styled(new VBox(children), "panel");
        panel.setPrefWidth(100);
        HBox.setHgrow(panel, Priority.ALWAYS);
        VBox.setVgrow(panel, Priority.ALWAYS);
        return panel;
    }

    /** A row of so many headline figures. */
    public static HBox stats(ObservableValue<List<HeadlineFigure>> figures, int count) {
        HBox stats = styled(new HBox(), "stats");
        for (int i = 0; i < count; i++) {
            int place = i;
            ObservableValue<HeadlineFigure> stat = figures.map(all -> all.get(place));
            stats.getChildren()
                    .add(styled(
                            panel(
                                    label(stat.map(HeadlineFigure::title), "muted"),
                                    label(stat.map(HeadlineFigure::value), "stat-value"),
                                    wrapping(label(stat.map(HeadlineFigure::note), "muted"))),
                            "stat"));
        }
        return stats;
    }

    /** Panels side by side, as the upper half of a page. */
    public static HBox charts(Node... panels) {
        HBox row = styled(new HBox(panels), "charts");
        VBox.setVgrow(row, Priority.ALWAYS);
        return row;
    }

    /** Makes a node visible, and part of the layout, only while a condition is true. */
    public static <N extends Node> N shownIf(ObservableValue<Boolean> condition, N node) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** Gives a node the keyboard focus whenever a condition becomes true. */
    public static void focusWhen(ObservableValue<Boolean> appears, Node node) {
        Runnable focus = () -> {
            if (appears.getValue()) {
                Platform.runLater(node::requestFocus);
            }
        };
        appears.subscribe(shown -> focus.run());
        // The first time, the content of a scroll pane joins the scene only later.
        node.sceneProperty().addListener((value, before, now) -> focus.run());
    }

    /** Gives a node the keyboard focus when a view model asks, or as soon as it can take it, and clears the request. */
    public static void focusOnRequest(BooleanProperty wanted, Node node) {
        InvalidationListener focus = changed -> {
            if (wanted.get() && node.getScene() != null && !node.isDisabled()) {
                Platform.runLater(() -> {
                    node.requestFocus();
                    wanted.set(false);
                });
            }
        };
        List.of(wanted, node.sceneProperty(), node.disabledProperty()).forEach(each -> {
            each.addListener((value, before, now) -> focus.invalidated(value));
        });
    }

    /** Gives a control a tooltip. It is made when the pointer first comes, since each one builds and styles a window. */
    public static <C extends Control> C withTooltip(C control, Supplier<String> text) {
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(new Tooltip());
            }
            control.getTooltip().setText(text.get());
        });
        return control;
    }

    /** Whether a node and all its parents are visible. */
    public static boolean isShown(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible);
    }

    /** A page: its title with some controls at the right, and its content below. */
    public static VBox page(PageViewModel model, Node controls, Node... content) {
        VBox page = styled(
                new VBox(bar(wrapping(label(model.title(), "page-title")), horizontalSpacer(), controls)), "page");
        page.getChildren().addAll(content);
        return page;
    }

    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** Runs a step after some frames have been drawn, so that no one frame has too much to make. */
    public static void afterFrames(int frames, Runnable step) {
        new AnimationTimer() {
            private int drawn;

            @Override
            public void handle(long now) {
                if (drawn++ == frames) {
                    stop();
                    step.run();
                }
            }
        }.start();
    }
}
