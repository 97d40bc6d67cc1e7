package org.reweigh.core.checks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A split in proportions that companies really use: so many new shares for so many old. */
public record UsualSplit(int fresh, int old) {
    private static final List<UsualSplit> ALL = Stream.concat(
                    IntStream.of(
                                    2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 75, 80, 100, 150,
                                    200, 250)
                            .boxed()
                            .flatMap(count -> Stream.of(new UsualSplit(count, 1), new UsualSplit(1, count))),
                    Stream.of(new UsualSplit(5, 2), new UsualSplit(2, 5)))
            .toList();

    /** The one that best explains a close that is so many times the one before. */
    public static UsualSplit nearest(double move) {
        return ALL.stream()
                .min(Comparator.comparingDouble(split -> Math.abs(Math.log(move * split.ratio()))))
                .orElseThrow();
    }

    public double ratio() {
        return (double) fresh / old;
    }

    @Override
    public String toString() {
        return fresh + "-for-" + old;
    }
}
