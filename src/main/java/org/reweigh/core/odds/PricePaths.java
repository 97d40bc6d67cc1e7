package org.reweigh.core.odds;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketContinuation;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;

/** Paths of prices from an as-of close to a review's reference date, each of days drawn at random from the past. Thread-safe. */
final class PricePaths {
    private static final int FEWEST_PRICE_DAYS = 40;

    private final MarketContinuation continuation;
    private final PastDays past;
    private final double[] lastCloses;
    private final int length;

    private PricePaths(Review today, List<Security> wanted, int[] pastDays) {
        Market real = today.market();
        continuation =
                new MarketContinuation(real, today.asOf(), today.scheduled().effectiveDay(), wanted);
        length = today.scheduled().referenceDay() - today.asOf();
        List<Security> moving = continuation.moving();
        past = new PastDays(real, today.asOf(), pastDays, moving);
        lastCloses = moving.stream()
                .mapToDouble(security -> security.price(today.asOf()))
                .toArray();
    }

    /** The paths of a review with days to come, on which only some of its market's securities move. Throws if the past is too short. */
    static PricePaths of(Review today, List<Security> wanted) {
        int[] days = PastDays.usable(today.market(), today.asOf());
        if (days.length + 1 < FEWEST_PRICE_DAYS) {
            throw new ProblemException(
                    OddsSimulation.CHECK,
                    FileLocation.NOWHERE,
                    "The odds need %s trading days of prices up to %s, each after the one before, and the workspace has %s. Import earlier prices, or choose a later day."
                            .formatted(FEWEST_PRICE_DAYS, today.asOfDate(), days.length + 1));
        }
        return new PricePaths(today, wanted, days);
    }

    static boolean hasEnoughPast(Market market, int asOf) {
        return PastDays.usable(market, asOf).length + 1 >= FEWEST_PRICE_DAYS;
    }

    Market standing() {
        return continuation.standing();
    }

    boolean moves(Security security) {
        return continuation.moving().contains(security);
    }

    int pastDays() {
        return past.size();
    }

    List<Problem> warnings() {
        return past.size() + 1 >= PastDays.MOST
                ? List.of()
                : List.of(Problem.warning(
                        OddsSimulation.CHECK,
                        FileLocation.NOWHERE,
                        "The workspace has %s days of prices, not %s, so the paths repeat the moves of a short time. Import earlier prices for surer odds."
                                .formatted(past.size() + 1, PastDays.MOST)));
    }

    /** The past days of the next paths. {@link Random} gives the same numbers in every Java release. */
    List<int[]> draw(int paths, Random random) {
        int[][] drawn = new int[paths][length];
        for (int[] path : drawn) {
            Arrays.setAll(path, day -> random.nextInt(past.size()));
        }
        return Arrays.asList(drawn);
    }

    /** The market at the end of one path. */
    Market market(int[] drawn) {
        double[][] closes = new double[length][lastCloses.length];
        double[][] volumes = new double[length][];
        double[] before = lastCloses;
        for (int day = 0; day < length; day++) {
            double[] growth = past.growth(drawn[day]);
            double[] after = closes[day];
            for (int column = 0; column < after.length; column++) {
                after[column] = before[column] * growth[column];
            }
            before = after;
            volumes[day] = past.volumes(drawn[day]);
        }
        return continuation.continued(closes, volumes);
    }
}
