package org.reweigh.core.rules.screen;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.ScreeningContext;

/** What a screen asks of a security. A new kind is one class that implements this, and a line in the rule book reader. */
public interface ScreenCondition {
    /** Works out what all securities share, and returns the test of one. */
    Function<Security, ScreenVerdict> test(ScreeningContext context);

    /** What it asks, as part of a sentence: {@code market cap at least $200M}. */
    String requirement();

    /** The columns that it reads, beyond the close. */
    Set<String> columns();

    /** The number that it gauges, if any. */
    default Optional<Measure> measure() {
        return Optional.empty();
    }

    /** Whether its verdict can change only with a universe row of the security, so that it can run every day. */
    default boolean readsOnlyOwnColumns() {
        return false;
    }
}
