package org.reweigh.core.rules.screen;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;

/** The test that a screen makes. To add a kind, implement this and list it in the rule book's screen reader. */
public interface ScreenCondition {
    /** Prepares whatever all securities share, and returns the function that tests one security. */
    Function<Security, ScreenVerdict> test(ScreeningContext context);

    /** What it asks, as part of a sentence: {@code market cap at least $200M}. */
    String requirement();

    /** The columns that it needs, other than the close. */
    Set<String> columns();

    /** The measure that it compares with a threshold, if any. */
    default Optional<Measure> measure() {
        return Optional.empty();
    }

    /** Whether the verdict depends only on the security's own universe row, so that the screen can run every day. */
    default boolean readsOnlyOwnColumns() {
        return false;
    }
}
