package org.reweigh.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

public final class Desktop {
    private Desktop() {}

    public static Optional<String> show(@Nullable Path workspace) {
        return Optional.of("There is no window yet.");
    }
}
