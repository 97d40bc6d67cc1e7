package org.reweigh.core.market;

import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The last few measures that were taken of one security. A scenario shares nearly all its securities with the real
 * market, so it needn't go through their prices again. Threads may overwrite each other's answers, which are then only
 * worked out anew.
 */
final class Recall {
    private static final int MOST = 4;

    private record Answer(Object question, int day, double value) {}

    private final @Nullable Answer[] answers = new Answer[MOST];
    private int next;

    double answer(Object question, int day, DoubleSupplier work) {
        for (Answer known : answers) {
            if (known != null && known.day() == day && Objects.equals(known.question(), question)) {
                return known.value();
            }
        }
        double value = work.getAsDouble();
        answers[next++ & (MOST - 1)] = new Answer(question, day, value);
        return value;
    }
}
