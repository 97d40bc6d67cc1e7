package org.reweigh.ui.chart;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.SnapshotParameters;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.paint.Color;
import javafx.scene.transform.Scale;
import org.reweigh.app.export.PngFiles;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.ui.session.UserDialogs;

/** Copies a chart to the clipboard, or saves it as a PNG file. */
public final class ChartImageExport {
    private ChartImageExport() {}

    /** A snapshot of the chart's panel, so that the title is included. */
    private static Image of(Node chart) {
        Node card = Stream.iterate(chart, Objects::nonNull, Node::getParent)
                .filter(node -> node.getStyleClass().contains("panel"))
                .findFirst()
                .orElse(chart);
        SnapshotParameters parameters = new SnapshotParameters();
        double scale = chart.getScene().getWindow().getOutputScaleX();
        parameters.setTransform(new Scale(scale, scale));
        parameters.setFill(Color.TRANSPARENT);
        return card.snapshot(parameters, null);
    }

    static ContextMenu menu(Node chart, UserDialogs dialogs) {
        MenuItem copy = new MenuItem("Copy as picture");
        copy.setOnAction(event -> copy(chart, dialogs));
        MenuItem save = new MenuItem("Save as PNG…");
        save.setOnAction(event -> save(chart, dialogs));
        return new ContextMenu(copy, save);
    }

    public static void copy(Node chart, UserDialogs dialogs) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, of(chart)));
        dialogs.notifyUser("Copied the chart as a picture.");
    }

    public static void save(Node chart, UserDialogs dialogs) {
        Image image = of(chart);
        String name = chart.getAccessibleText().toLowerCase(Locale.ROOT).replaceAll("\\W+", "-") + ".png";
        dialogs.chooseFile("Save the chart", name).ifPresent(file -> {
            try {
                write(image, file);
                dialogs.notifyWritten("Saved " + file + ".", file);
            } catch (ProblemException refusal) {
                dialogs.notifyUser(String.valueOf(refusal.getMessage()));
            }
        });
    }

    public static void write(Image image, Path file) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        PngFiles.write(picture, file);
    }
}
