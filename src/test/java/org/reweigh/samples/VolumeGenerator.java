package org.reweigh.samples;

import java.util.Arrays;
import java.util.Map;

/** Daily volumes. They are noisy, but each month's traded value averages what the company's plan asks for. */
final class VolumeGenerator {
    private VolumeGenerator() {}

    static long[] of(CompanyPriceHistory track) {
        SeededRandom random = new SeededRandom(track.company.symbol + " volumes");
        double turnover = random.between(0.0042, 0.0085);
        double[] activity = activity(random);
        long[] volumes = new long[SampleCalendar.COUNT];
        for (int day = 0; day < SampleCalendar.COUNT; day++) {
            Map.Entry<Integer, Double> asked = track.company.tradedValues.floorEntry(day);
            double usual = asked == null
                    ? turnover * track.shares[day] * MarketAndIndustryPaths.stress(day)
                    : asked.getValue() / track.closes[day];
            volumes[day] = inLots(usual * activity[day]);
        }
        track.company.deal.ifPresent(deal -> volumes[deal.announced()] *= 9);
        return volumes;
    }

    /** Busy and slow spells, with a mean of 1 in every month. */
    private static double[] activity(SeededRandom random) {
        double[] activity = new double[SampleCalendar.COUNT];
        double spell = 0;
        int monthStart = 0;
        for (int day = 0; day < SampleCalendar.COUNT; day++) {
            spell = 0.5 * spell + 0.3 * random.normal();
            activity[day] = StrictMath.exp(spell);
            if (SampleCalendar.endsMonth(day)) {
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
