package org.reweigh.core.checks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A split ratio that companies commonly use, such as 2-for-1 or 1-for-10. */
public record UsualSplitRatio(int newShares, int oldShares) {
    private static final List<UsualSplitRatio> ALL = Stream.concat(
                    IntStream.of(
                                    2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 35, 40, 50, 60, 75, 80, 100, 150,
                                    200, 250)
                            .boxed()
                            .flatMap(count -> Stream.of(new UsualSplitRatio(count, 1), new UsualSplitRatio(1, count))),
                    Stream.of(new UsualSplitRatio(5, 2), new UsualSplitRatio(2, 5)))
            .toList();

    /** The ratio that best explains a move, given as the close divided by the previous close. */
    public static UsualSplitRatio nearest(double move) {
        return ALL.stream()
                .min(Comparator.comparingDouble(split -> Math.abs(Math.log(move * split.ratio()))))
                .orElseThrow();
    }

    public double ratio() {
        return (double) newShares / oldShares;
    }

    @Override
    public String toString() {
        return newShares + "-for-" + oldShares;
    }
}
