package org.reweigh.ui.session;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** What the user has asked to see. Whatever is null takes its default. */
public record Choice(
        @Nullable String index,
        @Nullable String review,
        @Nullable LocalDate asOf) {
    static final Choice DEFAULT = new Choice(null, null, null);
}
