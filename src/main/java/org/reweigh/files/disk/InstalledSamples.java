package org.reweigh.files.disk;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;

/** The samples in an installation's own folder. Uninstalling or upgrading deletes them, so nothing is saved there. */
public final class InstalledSamples {
    public static final String FOLDER = "sample-workspaces";

    private InstalledSamples() {}

    /** The program's jar, or its folder of classes. */
    public static Optional<Path> program() {
        try {
            return Optional.of(Path.of(InstalledSamples.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI()));
        } catch (URISyntaxException | RuntimeException e) {
            return Optional.empty();
        }
    }

    /** An installation has its samples beside the jar. A checkout has them further up, and they may be changed. */
    public static boolean contains(Path workspace) {
        return program()
                .filter(jar -> RealPaths.of(workspace).startsWith(RealPaths.of(jar.resolveSibling(FOLDER))))
                .isPresent();
    }
}
