package org.reweigh.files.disk;

import java.nio.file.Path;
import java.util.Optional;

/** The per-user folders for preferences, the log and the cache. */
public final class UserFolders {
    private UserFolders() {}

    /** For preferences and the log: {@code REWEIGH_HOME}, else the platform's usual place. */
    public static Path state() {
        Path home = Path.of(System.getProperty("user.home"));
        String os = System.getProperty("os.name", "");
        return named("REWEIGH_HOME").orElseGet(() -> {
            if (os.startsWith("Windows")) {
                return named("APPDATA").orElse(home).resolve("Reweigh");
            }
            return os.startsWith("Mac")
                    ? home.resolve("Library/Application Support/Reweigh")
                    : named("XDG_STATE_HOME")
                            .orElse(home.resolve(".local/state"))
                            .resolve("reweigh");
        });
    }

    /** For the cache: {@code REWEIGH_CACHE}, else the platform's usual place. */
    public static Path cache() {
        Path home = Path.of(System.getProperty("user.home"));
        String os = System.getProperty("os.name", "");
        return named("REWEIGH_CACHE").orElseGet(() -> {
            if (os.startsWith("Windows")) {
                // The folder named Reweigh there is the installation, which uninstalling deletes.
                return named("LOCALAPPDATA").orElse(home).resolve("ReweighCache");
            }
            return os.startsWith("Mac")
                    ? home.resolve("Library/Caches/Reweigh")
                    : named("XDG_CACHE_HOME").orElse(home.resolve(".cache")).resolve("reweigh");
        });
    }

    private static Optional<Path> named(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
