package org.reweigh.app.export;

import java.awt.image.RenderedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.reweigh.files.disk.AtomicFiles;

/** Saves pictures as PNG files. */
public final class PngFiles {
    private PngFiles() {}

    /** Writes the whole file or nothing. */
    public static void write(RenderedImage picture, Path file) {
        AtomicFiles.write(file, out -> ImageIO.write(picture, "png", out));
    }
}
