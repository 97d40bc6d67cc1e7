package org.reweigh.samples;

import static org.reweigh.samples.Industry.BASIC_MATERIALS;
import static org.reweigh.samples.Industry.CONSUMER_DISCRETIONARY;
import static org.reweigh.samples.Industry.CONSUMER_STAPLES;
import static org.reweigh.samples.Industry.ENERGY;
import static org.reweigh.samples.Industry.FINANCIALS;
import static org.reweigh.samples.Industry.HEALTH_CARE;
import static org.reweigh.samples.Industry.INDUSTRIALS;
import static org.reweigh.samples.Industry.REAL_ESTATE;
import static org.reweigh.samples.Industry.TECHNOLOGY;

import java.util.List;

/** More than 500 large companies with their accounts, and too many calm industrials among them. */
final class CapitalStrengthSample {
    private static final String LATEST_REPORT = "2026-08-14";
    private static final List<String> REPORTS = List.of("2025-11-14", "2026-02-27", "2026-05-15", LATEST_REPORT);
    private static final int CROWD = 515;

    private final SamplePlan sample = new SamplePlan(
                    "capital-strength",
                    "Capital strength",
                    new SamplePlan.Span("2024-08-01", "2025-08-29", "2026-09-30", "2026-10-07"))
            .index("CAPST", "nqcapst-2013")
            .column("security_type", "common")
            .emptyColumns("industry")
            .column("in_nqusb", true)
            .column("free_float", 0.95)
            .emptyColumns("cash", "long_term_debt", "return_on_equity", "pending_deal", "bankrupt");

    private CapitalStrengthSample() {}

    static SamplePlan plan() {
        CapitalStrengthSample market = new CapitalStrengthSample();
        market.nearMisses();
        market.calmIndustrials();
        market.outsiders();
        market.pastEvents();
        market.crowd();
        return market.sample;
    }

    /** For each number, one that just gets in with its latest accounts and one that just drops out. */
    private void nearMisses() {
        strong("HRVF", "Harvest Table Foods", CONSUMER_STAPLES, 21_000, 74)
                .is("cash", SampleNumberFormats.millions(870))
                .from(LATEST_REPORT, "cash", SampleNumberFormats.millions(1_020));
        strong("CLWM", "Clearwell Medical", HEALTH_CARE, 26_000, 162)
                .from(LATEST_REPORT, "cash", SampleNumberFormats.millions(985));
        strong("BCNA", "Beacon Rock Assurance", FINANCIALS, 40_000, 118)
                .is("long_term_debt", SampleNumberFormats.millions(16_500))
                .from(LATEST_REPORT, "long_term_debt", SampleNumberFormats.millions(11_800));
        strong("ORCB", "Orchard Row Beverage", CONSUMER_STAPLES, 50_000, 66)
                .from(LATEST_REPORT, "long_term_debt", SampleNumberFormats.millions(15_200));
        strong("LDGS", "Ledgerline Software", TECHNOLOGY, 64_000, 231)
                .is("return_on_equity", 0.138)
                .from(LATEST_REPORT, "return_on_equity", 0.152);
        strong("PNTS", "Pantry Lane Stores", CONSUMER_DISCRETIONARY, 33_000, 97)
                .from(LATEST_REPORT, "return_on_equity", 0.148);
        strong("WXFD", "Wexford Family Brands", CONSUMER_STAPLES, 15_000, 310)
                .trades(4.2)
                .trades("2026-07-01", 5.1);
        strong("ALPC", "Alpenrose Chemical", BASIC_MATERIALS, 14_000, 420)
                .trades(6.3)
                .trades("2026-07-01", 4.9);
    }

    /** They take their industry over its limit. */
    private void calmIndustrials() {
        strong("IRNR", "Ironvale Rail", INDUSTRIALS, 72_000, 198);
        strong("CVLS", "Civic Loop Services", INDUSTRIALS, 58_000, 171);
        strong("PRGA", "Peregrine Point Aerospace", INDUSTRIALS, 95_000, 342);
    }

    private void outsiders() {
        strong("LNGP", "Longreach Pipeline Partners", ENERGY, 38_000, 31).is("security_type", "limited_partnership");
        strong("NRDV", "Nordvik Pharma ADR", HEALTH_CARE, 120_000, 84)
                .is("security_type", "adr")
                .is("in_nqusb", false);
        strong("ISLR", "Islay Reinsurance", FINANCIALS, 19_000, 143).is("in_nqusb", false);
        strong("QLTH", "Quillith Data", TECHNOLOGY, 29_000, 58).moves(1.3, 0.34).lists("2026-02-05");
        strong("SUMD", "Summerlin Diagnostics", HEALTH_CARE, 18_000, 109).agreesToSell("2026-08-25");
    }

    private void pastEvents() {
        strong("ATLW", "Atlas & Whitney Industries", INDUSTRIALS, 88_000, 214).spinsOff("2026-03-02", 0.25, 0.14);
        strong("KNGT", "Kingfisher Tool", INDUSTRIALS, 47_000, 780).splits("2026-06-15", 4);
        strong("MRNC", "Mariner Row Capital", FINANCIALS, 36_000, 152).paysSpecial("2025-12-12", 0.04);
        strong("GRNM", "Granary Mills", CONSUMER_STAPLES, 17_000, 59).sellsForCash("2025-11-18", "2026-05-01");
        strong("VRTH", "Verity Hill Health", HEALTH_CARE, 54_000, 188);
        sample.decide("CAPST", "2026-04", "VRTH", "exclude", "Last year's accounts are being restated", "Chair");
    }

    private void crowd() {
        for (int rank = 0; rank < CROWD; rank++) {
            Industry industry = Industry.draw(sample.random, 15, 12, 20, 14, 6, 13, 4, 4, 5, 5, 2);
            double millions = sample.random.around(2_400_000 / StrictMath.pow(rank + 3, 0.95), 0.05);
            InventedCompany company = sample.anyCompany(industry, millions)
                    .is("security_type", industry == REAL_ESTATE ? "reit" : "common")
                    .is("free_float", SampleNumberFormats.fixed(sample.random.between(0.78, 1), 2));
            report(company, millions);
        }
    }

    /** Accounts that drift from quarter to quarter, so that each review finds some on the other side of a screen. */
    private void report(InventedCompany company, double millions) {
        SeededRandom random = new SeededRandom(company.symbol + " accounts");
        boolean indebted = company.industry == REAL_ESTATE || company.industry == Industry.UTILITIES;
        double cash = random.around(millions * 0.065, 0.6);
        double debt = random.around(millions * (indebted ? 0.6 : 0.19), 0.7);
        double equityReturn = (indebted ? 0.09 : 0.17) + 0.09 * random.normal();
        for (int quarter = 0; quarter <= REPORTS.size(); quarter++) {
            int day = quarter == 0 ? 0 : SampleCalendar.of(REPORTS.get(quarter - 1)) - random.below(15);
            company.from(day, "cash", SampleNumberFormats.millions(cash))
                    .from(day, "long_term_debt", SampleNumberFormats.millions(debt))
                    .from(day, "return_on_equity", SampleNumberFormats.fixed(equityReturn, 3));
            cash = random.around(cash, 0.08);
            debt = random.around(debt, 0.04);
            equityReturn += 0.008 * random.normal();
        }
    }

    /** A company that passes the screens on its accounts, and is calm enough to be selected when it does. */
    private InventedCompany strong(String symbol, String name, Industry industry, double millions, double price) {
        SeededRandom random = new SeededRandom(symbol + " accounts");
        return sample.add(symbol, name, industry, millions, price)
                .moves(0.7, 0.13)
                .is("cash", SampleNumberFormats.millions(1_000 + millions * random.between(0.01, 0.04)))
                .is("long_term_debt", SampleNumberFormats.millions(millions * random.between(0.08, 0.17)))
                .is("return_on_equity", SampleNumberFormats.fixed(random.between(0.17, 0.3), 3));
    }
}
