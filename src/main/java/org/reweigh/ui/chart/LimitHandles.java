package org.reweigh.ui.chart;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.model.chart.AdjustableLimit;
import org.reweigh.ui.model.chart.LimitAdjuster;

/** The lines of a chart that can be dragged. Each has a handle, which also takes the arrow keys. */
final class LimitHandles {
    /** How near to a line, in pixels, a press takes hold of it. */
    private static final double REACH = 5;

    /**
     * A line as it was last drawn.
     *
     * @param upright whether it moves sideways, rather than up and down
     * @param valueAfter its value after a move of so many pixels
     */
    private record DrawnLine(
            AdjustableLimit limit, Rectangle2D reach, boolean upright, DoubleUnaryOperator valueAfter) {}

    private final Region chart;
    private final List<Node> children;
    private final LimitAdjuster adjuster;
    private final Map<String, Label> handles = new HashMap<>();
    private final Map<String, DrawnLine> lines = new HashMap<>();
    private @Nullable DrawnLine held;
    private double pressedAt;
    private double lastValue;

    LimitHandles(Region chart, List<Node> children, LimitAdjuster adjuster) {
        this.chart = chart;
        this.children = children;
        this.adjuster = adjuster;
        chart.addEventFilter(
                MouseEvent.MOUSE_MOVED,
                event -> chart.setCursor(lineAt(event)
                        .map(line -> line.upright() ? Cursor.H_RESIZE : Cursor.V_RESIZE)
                        .orElse(null)));
        chart.addEventFilter(
                MouseEvent.MOUSE_PRESSED,
                event -> lineAt(event)
                        .filter(line -> event.isPrimaryButtonDown())
                        .ifPresent(line -> {
                            held = line;
                            lastValue = line.limit().value();
                            pressedAt = line.upright() ? event.getScreenX() : event.getScreenY();
                            requireNonNull(handles.get(line.limit().setting())).requestFocus();
                            adjuster.dragging().set(true);
                            event.consume();
                        }));
        chart.addEventFilter(MouseEvent.MOUSE_DRAGGED, this::drag);
        chart.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (held != null) {
                held = null;
                adjuster.dragging().set(false);
            }
        });
    }

    boolean underPointer() {
        return chart.getCursor() != null;
    }

    boolean isDragging() {
        return adjuster.dragging().get();
    }

    /** Whether the user is moving a line, by pointer or by key. */
    boolean inUse() {
        return isDragging() || handles.values().stream().anyMatch(Node::isFocused);
    }

    /** Runs a chart's drawing, and then hides the handles of lines that it didn't draw. */
    void during(Runnable drawing) {
        lines.clear();
        drawing.run();
        handles.forEach((setting, handle) -> handle.setVisible(lines.containsKey(setting)));
    }

    /** Draws a level line, with its handle on its right end. */
    void level(ChartPainter painter, AdjustableLimit limit, String label, AxisScale y, double left, double right) {
        double at = y.at(limit.value());
        painter.fill(painter.palette.limit(), left, Math.rint(at) - 1, right - left, 2);
        Label handle = add(
                new DrawnLine(
                        limit,
                        new Rectangle2D(left, at - REACH, right - left, 2 * REACH),
                        false,
                        moved -> y.valueAt(at + moved)),
                "↕ " + label);
        place(handle, right - handle.getWidth(), at - handle.getHeight() + 1);
    }

    /** Draws an upright line, with its handle on the end that it starts from. */
    void upright(
            ChartPainter painter,
            AdjustableLimit limit,
            String label,
            double at,
            double from,
            double to,
            DoubleUnaryOperator valueAt) {
        double top = Math.min(from, to);
        double length = Math.abs(to - from);
        painter.fill(painter.palette.limit(), Math.rint(at) - 1, top, 2, length);
        Label handle = add(
                new DrawnLine(
                        limit,
                        new Rectangle2D(at - REACH, top, 2 * REACH, length),
                        true,
                        moved -> valueAt.applyAsDouble(at + moved)),
                "↔ " + label);
        place(handle, at - handle.getWidth() / 2, from <= to ? from - handle.getHeight() + 1 : from);
    }

    private void place(Label handle, double x, double y) {
        handle.relocate(
                Math.rint(Math.max(0, Math.min(x, chart.getWidth() - handle.getWidth()))), Math.rint(Math.max(0, y)));
    }

    private Label add(DrawnLine line, String text) {
        lines.put(line.limit().setting(), line);
        Label handle = handles.computeIfAbsent(line.limit().setting(), this::newHandle);
        handle.setText(text);
        handle.autosize();
        return handle;
    }

    private Label newHandle(String setting) {
        Label handle = Controls.label("", CanvasChart.HANDLE_STYLE);
        handle.setManaged(false);
        handle.setFocusTraversable(true);
        handle.setAccessibleHelp(
                "Drag it, or press the arrow keys, to try another value in a scenario. Enter types one.");
        Controls.withTooltip(handle, () -> handle.getAccessibleHelp());
        handle.setOnKeyPressed(
                event -> Optional.ofNullable(lines.get(setting)).ifPresent(line -> press(event, line.limit())));
        children.add(1, handle);
        handle.applyCss();
        return handle;
    }

    private void press(KeyEvent event, AdjustableLimit limit) {
        switch (event.getCode()) {
            case UP, RIGHT -> adjuster.nudge(limit, 1);
            case DOWN, LEFT -> adjuster.nudge(limit, -1);
            case ENTER -> adjuster.type(limit);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** The value comes from the scale at the press, so that a chart which redraws under the pointer can't alter it. */
    private void drag(MouseEvent event) {
        if (held == null) {
            return;
        }
        double pixels = (held.upright() ? event.getScreenX() : event.getScreenY()) - pressedAt;
        AdjustableLimit moved = held.limit().movedTo(held.valueAfter().applyAsDouble(pixels));
        boolean onlyAClick = Math.abs(pixels) < 3 && lastValue == held.limit().value();
        if (!onlyAClick && moved.value() != lastValue) {
            lastValue = moved.value();
            adjuster.dragTo(moved);
        }
    }

    private Optional<DrawnLine> lineAt(MouseEvent event) {
        Point2D point = chart.sceneToLocal(event.getSceneX(), event.getSceneY());
        return Stream.concat(
                        lines.values().stream()
                                .filter(line -> requireNonNull(
                                                handles.get(line.limit().setting()))
                                        .getBoundsInParent()
                                        .contains(point)),
                        lines.values().stream().filter(line -> line.reach().contains(point)))
                .findFirst();
    }
}
