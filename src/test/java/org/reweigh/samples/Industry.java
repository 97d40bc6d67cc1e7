package org.reweigh.samples;

import java.util.Arrays;
import java.util.List;

/** The ICB industries: how risky their companies are, what they pay, and what they call themselves. */
enum Industry {
    TECHNOLOGY(
            "Technology",
            1.3,
            0.004,
            "Systems, Software, Semiconductor, Networks, Photonics, Data, Microdevices, Analytics, Robotics, Labs"),
    HEALTH_CARE(
            "Health Care",
            0.95,
            0.008,
            "Therapeutics, Medical, Biosciences, Pharmaceuticals, Diagnostics, Health, Surgical, Genomics"),
    INDUSTRIALS(
            "Industrials",
            0.85,
            0.016,
            "Industries, Aerospace, Freight, Machine Works, Controls, Engineering, Tool, Rail, Packaging, Logistics"),
    CONSUMER_DISCRETIONARY(
            "Consumer Discretionary",
            1.1,
            0.012,
            "Stores, Brands, Motors, Resorts, Outfitters, Media, Restaurants, Homes, Apparel, Airways"),
    CONSUMER_STAPLES("Consumer Staples", 0.75, 0.026, "Foods, Beverage, Farms, Mills, Markets, Brewing, Household"),
    FINANCIALS("Financials", 1.05, 0.022, "Financial, Insurance, Capital, Bancorp, Assurance, Asset Management"),
    ENERGY("Energy", 1.2, 0.03, "Energy, Petroleum, Resources, Drilling, Solar, Pipeline"),
    BASIC_MATERIALS("Basic Materials", 1.1, 0.018, "Chemical, Steel, Mining, Paper, Minerals, Alloys"),
    REAL_ESTATE("Real Estate", 1.0, 0.036, "Realty Trust, Properties, Residential, Storage Trust"),
    UTILITIES("Utilities", 0.75, 0.032, "Power, Electric, Water, Gas & Light"),
    TELECOMMUNICATIONS("Telecommunications", 1.0, 0.02, "Communications, Wireless, Broadband, Telecom");

    final String label;

    /** Both its beta and the scale of its companies' own volatility. */
    final double risk;

    final double dividendYield;
    final List<String> trades;

    Industry(String label, double risk, double dividendYield, String trades) {
        this.label = label;
        this.risk = risk;
        this.dividendYield = dividendYield;
        this.trades = List.of(trades.split(", "));
    }

    /** One at random, with odds in the order of the constants. */
    static Industry draw(SeededRandom random, int... odds) {
        int ticket = random.below(Arrays.stream(odds).sum());
        int index = 0;
        while (ticket >= odds[index]) {
            ticket -= odds[index++];
        }
        return values()[index];
    }
}
