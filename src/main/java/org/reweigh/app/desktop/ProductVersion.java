package org.reweigh.app.desktop;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** The versions of Reweigh and of the platform. */
public final class ProductVersion {
    private ProductVersion() {}

    /** As the build wrote it, such as {@code 0.1.0}. */
    public static String version() {
        try (InputStream in = requireNonNull(ProductVersion.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The Java version and operating system, for bug reports. */
    public static String platform() {
        return "Java %s on %s (%s)"
                .formatted(
                        System.getProperty("java.version"),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"));
    }
}
