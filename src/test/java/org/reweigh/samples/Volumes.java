package org.reweigh.samples;

import java.util.Arrays;
import java.util.Map;

/** Daily volumes. They are noisy, but each month's traded value averages what the story asks for. */
final class Volumes {
    private Volumes() {}

    static long[] of(Track track) {
        Dice dice = new Dice(track.company.symbol + " volumes");
        double turnover = dice.between(0.0042, 0.0085);
        double[] activity = activity(dice);
        long[] volumes = new long[Days.COUNT];
        for (int day = 0; day < Days.COUNT; day++) {
            Map.Entry<Integer, Double> asked = track.company.tradedValues.floorEntry(day);
            double usual = asked == null
                    ? turnover * track.shares[day] * Economy.stress(day)
                    : asked.getValue() / track.closes[day];
            volumes[day] = inLots(usual * activity[day]);
        }
        track.company.deal.ifPresent(deal -> volumes[deal.announced()] *= 9);
        return volumes;
    }

    /** Busy and slow spells, with a mean of 1 in every month. */
    private static double[] activity(Dice dice) {
        double[] activity = new double[Days.COUNT];
        double spell = 0;
        int monthStart = 0;
        for (int day = 0; day < Days.COUNT; day++) {
            spell = 0.5 * spell + 0.3 * dice.normal();
            activity[day] = StrictMath.exp(spell);
            if (Days.endsMonth(day)) {
                double mean =
                        Arrays.stream(activity, monthStart, day + 1).reduce(0, Double::sum) / (day + 1 - monthStart);
                for (; monthStart <= day; monthStart++) {
                    activity[monthStart] /= mean;
                }
            }
        }
        return activity;
    }

    /** Round lots, and at most three significant digits, which keeps the files small. */
    private static long inLots(double shares) {
        long lot = 100;
        while (shares >= 1000 * lot) {
            lot *= 10;
        }
        return Math.max(1, Math.round(shares / lot)) * lot;
    }
}
