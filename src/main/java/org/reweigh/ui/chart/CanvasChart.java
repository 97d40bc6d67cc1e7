package org.reweigh.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.core.market.Security;
import org.reweigh.ui.control.SecurityActionControls;
import org.reweigh.ui.theme.ViewContext;

/**
 * The base class of charts: a canvas that redraws on change, shows tooltips, handles clicks, and can be saved as a
 * picture.
 */
public abstract class CanvasChart<D> extends Region {
    /** An area of the chart with a tooltip and a click action. */
    private record HitArea(Rectangle2D area, Supplier<String> tip, Runnable click) {}

    /** The click action of an area that stands for a security, which also gives it that security's menu. */
    private record Selecting(ViewContext context, Security security) implements Runnable {
        @Override
        public void run() {
            context.selected().set(Optional.of(security));
        }
    }

    /** The style class of the handle of a line that can be dragged. */
    public static final String HANDLE_STYLE = "limit-handle";

    final ViewContext context;
    final LimitHandles handles;

    private final ObservableValue<D> data;
    private final Canvas canvas = new Canvas();
    private final Label tip = new Label();
    private final List<HitArea> hitAreas = new ArrayList<>();
    private boolean dirty = true;

    CanvasChart(String name, ObservableValue<D> data, ViewContext context) {
        this.data = data;
        this.context = context;
        getStyleClass().add("chart-canvas");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(name);
        VBox.setVgrow(this, Priority.ALWAYS);
        canvas.setManaged(false);
        tip.getStyleClass().add("chart-tip");
        tip.setManaged(false);
        tip.setMouseTransparent(true);
        tip.setVisible(false);
        getChildren().addAll(canvas, tip);
        handles = new LimitHandles(this, getChildren(), context.adjuster());
        context.adjuster().dragging().addListener((value, before, now) -> redraw());

        data.addListener((value, before, now) -> {
            hitAreas.clear();
            tip.setVisible(false);
            redraw();
        });
        context.theme().onChange(this::redraw);
        context.selected().addListener((value, before, now) -> redraw());
        addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> showTip(handles.underPointer() ? "" : tipAt(event.getX(), event.getY()), event));
        Stream.of(MouseEvent.MOUSE_EXITED, MouseEvent.MOUSE_PRESSED, ScrollEvent.SCROLL)
                .forEach(type -> addEventHandler(type, event -> tip.setVisible(false)));
        setOnMouseClicked(event -> {
            if (event.getButton() == MouseButton.PRIMARY && !handles.underPointer()) {
                hitAreaAt(event.getX(), event.getY())
                        .ifPresent(spot -> spot.click().run());
            }
        });
        setOnContextMenuRequested(event -> {
            tip.setVisible(false);
            ContextMenu menu = ChartImageExport.menu(this, context.dialogs());
            if (hitAreaAt(event.getX(), event.getY()).map(HitArea::click).orElse(null) instanceof Selecting selecting) {
                selecting.run();
                SecurityActionControls.addTo(menu, context);
            }
            if (!event.isKeyboardTrigger()) {
                menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            }
        });
    }

    abstract void draw(ChartPainter painter, D shown);

    final D data() {
        return data.getValue();
    }

    final void redraw() {
        dirty = true;
        requestLayout();
    }

    final void addHitArea(double x, double y, double width, double height, Supplier<String> text, Runnable click) {
        hitAreas.add(new HitArea(new Rectangle2D(x, y, Math.max(0, width), Math.max(0, height)), text, click));
    }

    final boolean isSelected(Security security) {
        return context.selected().get().equals(Optional.of(security));
    }

    final Runnable selecting(Security security) {
        return new Selecting(context, security);
    }

    /** The tooltip for a point, or empty. */
    String tipAt(double x, double y) {
        return hitAreaAt(x, y).map(spot -> spot.tip().get()).orElse("");
    }

    private Optional<HitArea> hitAreaAt(double x, double y) {
        return hitAreas.stream().filter(spot -> spot.area().contains(x, y)).findFirst();
    }

    private void showTip(String text, MouseEvent event) {
        tip.setVisible(!text.isEmpty());
        tip.setText(text);
        tip.applyCss();
        tip.autosize();
        double gap = context.theme().em();
        double x = event.getX() + gap + tip.getWidth() > getWidth()
                ? event.getX() - gap - tip.getWidth()
                : event.getX() + gap;
        tip.relocate(Math.max(0, x), Math.max(0, Math.min(event.getY() + gap, getHeight() - tip.getHeight())));
    }

    @Override
    protected double computeMinHeight(double width) {
        return context.theme().em() * 8;
    }

    @Override
    protected void layoutChildren() {
        if (dirty || canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            dirty = false;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            hitAreas.clear();
            handles.during(() -> draw(new ChartPainter(canvas, context.theme()), data()));
        }
    }
}
