package org.reweigh.samples;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A company's simulated close and share count on each day of the {@link SampleCalendar}. */
final class CompanyPriceHistory {
    private static final double PREMIUM = 1.27;

    /** What a target trades at until the deal closes, as a part of the offer. */
    private static final double DEAL_DISCOUNT = 0.98;

    final InventedCompany company;
    final double[] closes = new double[SampleCalendar.COUNT];
    final double[] shares = new double[SampleCalendar.COUNT];

    /** The buyer's shares paid for each of its own; 0 unless it is sold for shares. */
    double exchangeRatio;

    private final SeededRandom random;

    CompanyPriceHistory(InventedCompany company) {
        this.company = company;
        this.random = new SeededRandom(company.symbol + " prices");
        double[] walk = new double[SampleCalendar.COUNT];
        Arrays.fill(shares, company.firstShares);
        for (int day = 1; day < SampleCalendar.COUNT; day++) {
            double move = MarketAndIndustryPaths.commonReturn(company.industry, company.beta, day)
                    + company.ownVolatility * RandomWalks.DAILY * random.shock();
            shares[day] = shares[day - 1];
            for (PlannedAction event : company.events) {
                if (event.day() == day) {
                    // An ex-date is quiet, so that the action is plain to see in the prices.
                    move = move / 5 + StrictMath.log(event.priceFactor());
                    shares[day] = Math.rint(shares[day] * event.shareFactor());
                }
            }
            walk[day] = walk[day - 1] + move;
        }
        NavigableMap<Integer, Double> points = new TreeMap<>();
        company.caps.forEach((day, cap) -> points.put(day, StrictMath.log(cap / shares[day])));
        double[] logs = RandomWalks.through(points, walk);
        Arrays.setAll(closes, day -> StrictMath.exp(logs[day]));
    }

    /** Jumps to just below a cash offer, and stays there. */
    void followCashOffer(int announced) {
        double offer = closes[announced - 1] * PREMIUM;
        for (int day = announced; day < SampleCalendar.COUNT; day++) {
            closes[day] = random.around(offer * DEAL_DISCOUNT, 0.002);
        }
    }

    /** Jumps to just below an offer in shares and then moves with the buyer, who issues them when the deal closes. */
    void followShareOffer(int announced, CompanyPriceHistory buyer) {
        exchangeRatio = Math.rint(1000 * PREMIUM * closes[announced - 1] / buyer.closes[announced - 1]) / 1000;
        for (int day = announced; day < SampleCalendar.COUNT; day++) {
            closes[day] = random.around(exchangeRatio * buyer.closes[day] * DEAL_DISCOUNT, 0.002);
            if (day >= company.goneFrom) {
                buyer.shares[day] += exchangeRatio * shares[company.goneFrom - 1];
            }
        }
    }
}
