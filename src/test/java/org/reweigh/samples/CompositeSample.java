package org.reweigh.samples;

import static org.reweigh.samples.Industry.CONSUMER_DISCRETIONARY;
import static org.reweigh.samples.Industry.CONSUMER_STAPLES;
import static org.reweigh.samples.Industry.ENERGY;
import static org.reweigh.samples.Industry.FINANCIALS;
import static org.reweigh.samples.Industry.HEALTH_CARE;
import static org.reweigh.samples.Industry.INDUSTRIALS;
import static org.reweigh.samples.Industry.REAL_ESTATE;
import static org.reweigh.samples.Industry.TECHNOLOGY;
import static org.reweigh.samples.Industry.TELECOMMUNICATIONS;

/** A small exchange, with listings, delistings and every kind of action. */
final class CompositeSample {
    private static final String BASE = "2025-09-30";
    private static final String LAST = "2026-12-09";
    private static final String NEXT_OPEN = "2026-12-10";
    private static final int CROWD = 220;

    private final SamplePlan sample = new SamplePlan(
                    "composite", "Composite", new SamplePlan.Span(BASE, BASE, LAST, LAST))
            .index("COMP", "comp-2012")
            .column("security_type", "common")
            .column("exchange", "NASDAQ")
            .emptyColumns("industry", "dual_listed_since");

    private CompositeSample() {}

    static SamplePlan plan() {
        CompositeSample market = new CompositeSample();
        market.nextOpen();
        market.pastEvents();
        market.otherKinds();
        market.crowd();
        return market.sample;
    }

    private void nextOpen() {
        sample.add("SKYL", "Skylark Orbital", INDUSTRIALS, 6_400, 31).lists(LAST);
        sample.add("NVRA", "Nevara Therapeutics", HEALTH_CARE, 820, 17).lists(LAST);
        sample.add("COPF", "Copperpot Foods", CONSUMER_STAPLES, 23_000, 68)
                .is("exchange", "NYSE")
                .from(NEXT_OPEN, "exchange", "NASDAQ");
        sample.add("TRLH", "Trailhead Outfitters", CONSUMER_DISCRETIONARY, 7_900, 54)
                .from(NEXT_OPEN, "exchange", "NYSE");
        sample.add("PXLM", "Pixelmoor Software", TECHNOLOGY, 4_300, 42).sellsForCash("2026-08-18", NEXT_OPEN);
        sample.add("FLKR", "Flickerbox Media", CONSUMER_DISCRETIONARY, 14, 0.62)
                .worth(BASE, 95)
                .yields(0)
                .delists(NEXT_OPEN);
        sample.add("QNTA", "Quantara Semiconductor", TECHNOLOGY, 410_000, 920)
                .worth(BASE, 270_000)
                .splits(NEXT_OPEN, 10);
        sample.add("BRGW", "Brightwire Broadband", TELECOMMUNICATIONS, 31_000, 46)
                .changesShares(NEXT_OPEN, 1.06);
    }

    private void pastEvents() {
        InventedCompany buyer = sample.add("HLCN", "Halcyon Arc Systems", TECHNOLOGY, 520_000, 284)
                .worth(BASE, 420_000);
        sample.add("VCTL", "Vectorlane Networks", TECHNOLOGY, 19_000, 73).sellsTo(buyer, "2025-11-10", "2026-05-04");
        sample.add("GENW", "Genewright Biosciences", HEALTH_CARE, 5_200, 38).sellsForCash("2026-01-12", "2026-03-16");
        sample.add("ZPPY", "Zippy Parcel", INDUSTRIALS, 150, 2)
                .worth(BASE, 900)
                .worth("2026-04-10", 170)
                .fails("2026-04-13", "2026-04-17");
        sample.add("DSKT", "Desktide Software", TECHNOLOGY, 58_000, 132).becomes("2026-02-02", "OMNQ", "Omniqua Cloud");
        sample.add("MAGP", "Magpie Marketplace", CONSUMER_DISCRETIONARY, 330_000, 760)
                .splits("2026-06-22", 4);
        sample.add("LUMV", "Lumivale Solar", ENERGY, 60, 0.7)
                .worth(BASE, 170)
                .yields(0)
                .splits("2026-07-20", 0.1);
        sample.add("TDPL", "Tidepool Genomics", HEALTH_CARE, 1_300, 11)
                .yields(0)
                .offersRights("2026-05-19", 0.2, 0.75);
        sample.add("BULK", "Bulkhead Warehouse Clubs", CONSUMER_STAPLES, 140_000, 395)
                .paysSpecial("2026-01-09", 0.03);
        sample.add("TFFY", "Taffy Lane Brands", CONSUMER_STAPLES, 2_100, 33).paysStock("2026-03-06", 0.03);
        // The new company starts at a fifth of its parent, with one share for every two.
        sample.add("ARMT", "Armature Industries", INDUSTRIALS, 36_000, 90)
                .worth("2026-08-31", 40_000)
                .spinsOff("2026-09-01", 0.5, 0.2);
        sample.add("RTRW", "Rotorwise Aerospace", INDUSTRIALS, 8_600, 43)
                .worth("2026-09-01", 8_000)
                .lists("2026-09-01");
    }

    /** Kinds of security and of listing, on both sides of the screens. */
    private void otherKinds() {
        kind("adr", "KMRE", "Komorebi Electronics ADR", TECHNOLOGY, 9_500, 48);
        kind("ordinary", "GALW", "Galway Sound Pharmaceuticals", HEALTH_CARE, 7_100, 112);
        kind("tracking", "PDCK", "Paddock Media Racing Group", CONSUMER_DISCRETIONARY, 5_800, 64);
        kind("limited_partnership", "SLTP", "Saltgrass Minerals Partners", ENERGY, 2_600, 23);
        kind("beneficial_interest", "PRMR", "Permian Mesa Royalty Trust", ENERGY, 480, 9);
        kind("etf", "WDMK", "Widemark Growth ETF", FINANCIALS, 44_000, 212).moves(1.1, 0.02);
        kind("closed_end_fund", "STDI", "Steadwell Income Fund", FINANCIALS, 900, 13)
                .moves(0.5, 0.06);
        kind("preferred", "BRGWP", "Brightwire Broadband Preferred", TELECOMMUNICATIONS, 600, 25)
                .moves(0.3, 0.05);
        kind("warrant", "TDPLW", "Tidepool Genomics Warrants", HEALTH_CARE, 18, 1.8)
                .moves(1.8, 0.6)
                .yields(0);
        kind("unit", "FRHZU", "Far Horizon Acquisition Units", FINANCIALS, 250, 10.3)
                .moves(0.02, 0.02)
                .yields(0);
        sample.add("OLDF", "Old Forge Controls", INDUSTRIALS, 3_900, 57).is("dual_listed_since", "2003-12-15");
        sample.add("TWNP", "Twin Piers Financial", FINANCIALS, 12_500, 81).is("dual_listed_since", "2004-01-12");
        sample.add("GRD", "Girder Steelworks", INDUSTRIALS, 27_000, 104).is("exchange", "NYSE");
    }

    private void crowd() {
        SeededRandom random = sample.random;
        int first = SampleCalendar.of(BASE) + 1;
        int length = SampleCalendar.of(LAST) - first;
        for (int rank = 0; rank < CROWD; rank++) {
            double millions = sample.size(rank, CROWD, 260_000, 60);
            Industry industry = Industry.draw(random, millions > 30_000 ? 70 : 24, 24, 11, 14, 3, 14, 2, 2, 3, 1, 2);
            InventedCompany company = sample.anyCompany(industry, millions);
            if (industry == REAL_ESTATE) {
                company.is("security_type", "reit");
            }
            if (millions < 2_000 && industry != FINANCIALS && industry != REAL_ESTATE) {
                company.moves(company.beta, random.between(0.3, 0.55)).yields(0);
            }
            if (millions < 9_000 && random.chance(0.11)) {
                company.lists(first + random.below(length));
            } else if (millions < 400 && random.chance(0.2)) {
                company.delists(
                        SampleCalendar.date(first + random.below(length)).toString());
            } else if (random.chance(0.4)) {
                company.changesShares(first + random.below(length), random.between(0.97, 1.04));
            }
        }
    }

    private InventedCompany kind(
            String type, String symbol, String name, Industry industry, double millions, double price) {
        return sample.add(symbol, name, industry, millions, price).is("security_type", type);
    }
}
