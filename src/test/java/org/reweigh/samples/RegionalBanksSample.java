package org.reweigh.samples;

/** Fifty regional banks given in {@code constituents.csv}, and a queue for the places that fall vacant. */
final class RegionalBanksSample {
    private static final String BASE = "2025-06-30";
    private static final String AUGUST = "2026-08-14";
    private static final String REFERENCE = "2026-11-30";
    private static final int PLACES = 50;

    private final SamplePlan sample = new SamplePlan(
                    "regional-banks",
                    "Regional banks",
                    new SamplePlan.Span("2025-04-01", BASE, "2026-11-13", "2026-12-09"))
            .index("KRX", "krx-2023")
            .column("security_type", "common")
            .column("exchange", "NASDAQ")
            .emptyColumns("issuer", "listed_on")
            .column("regional_bank", true)
            .column("free_float", 0.92)
            .column("options", true)
            .emptyColumns("pending_deal", "deal_announced", "bankrupt", "audit_withdrawn");

    private RegionalBanksSample() {}

    static SamplePlan plan() {
        RegionalBanksSample banks = new RegionalBanksSample();
        banks.leaders();
        banks.leavers();
        banks.candidates();
        banks.rejects();
        banks.crowd();
        return banks.sample;
    }

    /** Sized so that the first cap takes several passes. */
    private void leaders() {
        member("ALGH", "Allegheny Crossing Financial", 14_200, 78);
        member("GSB", "Gulf Strand Bancorp", 11_900, 52).is("exchange", "NYSE");
        member("CSCD", "Cascade Summit Bancshares", 10_300, 141).splits("2026-06-08", 1.5);
        member("LNP", "Lone Pinyon Bankers", 7_200, 96).is("exchange", "NYSE").worth(REFERENCE, 7_300);
        member("MSRF", "Mesabi Range Financial", 6_800, 43).worth(REFERENCE, 6_850);
        member("PDMU", "Piedmont Union Corp.", 6_300, 35)
                .worth(REFERENCE, 6_400)
                .is("issuer", "PDMU");
    }

    private void leavers() {
        InventedCompany first = member("WBSH", "Wabash Prairie Bancorp", 4_600, 38);
        InventedCompany second =
                member("SRV", "Sierra Verde Bancorp", 4_100, 61).is("exchange", "NYSE");
        member("OZKH", "Ozark Highland Bancshares", 1_900, 29).sellsTo(first, "2025-07-22", "2026-01-02");
        member("CHPK", "Choptank Financial", 1_700, 33).sellsTo(second, "2026-04-28", "2026-10-01");
        member("BDLD", "Badlands National Corp.", 2_300, 47).sellsForCash("2026-05-12", "2026-11-02");
        member("FNGL", "Finger Ledge Bancorp", 2_050, 26).sellsForCash("2025-06-10", "2025-11-03");
        member("VLTB", "Vaultline Bancorp", 3_100, 58).from("2026-07-01", "regional_bank", false);
        member("SNBT", "Sunbelt Terrace Financial", 1_600, 22)
                .worth(BASE, 2_100)
                .worth("2026-03-27", 700)
                .fails("2026-03-30", "2026-04-02");
        penny(member("HRBG", "Harborgate Bancorp", 420, 1.86), 450)
                .worth(BASE, 1_500)
                .worth("2026-05-15", 640);
        penny(member("DLTP", "Delta Pointe Financial", 700, 2.55), 705)
                .worth(BASE, 1_250)
                .offersRights("2026-02-10", 0.25, 0.8);
        member("KYRG", "Keystone Ridge Bancorp", 2_600, 31).agreesToSell("2026-11-05");
        member("MRDW", "Meridew Financial", 2_900, 40).from("2026-04-01", "regional_bank", false);
        sample.bank("PGTN", "Puget Narrows Bancorp", 1_240, 37);
        sample.committee = "{ \"members\": [\"Chair\", \"Secretary\", \"Analyst\"], \"quorum\": 2 }";
        sample.decide("KRX", "2026-03", "MRDW", "exclude", "Most revenue comes from mortgage servicing", "Chair");
        sample.decide("KRX", "2026-06", "PGTN", "include", "The Northwest is thinly represented", "Chair");
        sample.decide("KRX", "2026-12", "KYRG", "exclude", "Cash sale expected to close in January", "Chair");
        sample.scenarios.put("sell-off", """
                {
                  "format": 1,
                  "index": "KRX",
                  "review": "2026-12",
                  "note": "Invented: a weak autumn, in which Narragansett Shore falls further than the rest",
                  "changes": [
                    { "type": "market_move", "date": "2026-10-01", "by": -0.1 },
                    { "type": "close", "symbol": "NRGS", "date": "2026-11-13", "close": 25 }
                  ]
                }
                """);
    }

    /** They pass every screen at the next review, which has places for only the largest. */
    private void candidates() {
        sample.bank("BRZS", "Brazos Fork Bancshares", 3_300, 27).lists("2026-08-11");
        sample.bank("SHNV", "Shenango Valley Financial", 2_480, 36)
                .is("free_float", 0.14)
                .from("2026-09-22", "free_float", 0.21);
        sample.bank("TTNB", "Teton Basin Bancorp", 2_150, 84)
                .trades(5)
                .trades("2026-09-15", 9.35)
                .worth("2026-10-14", 2_120);
        sample.bank("NRGS", "Narragansett Shore Bancorp", 1_840, 45)
                .worth(BASE, 850)
                .worth("2026-02-13", 950)
                .worth("2026-05-15", 950)
                .worth(AUGUST, 1_200);
        sample.bank("YDKN", "Yadkin Bluff Bankshares", 1_815, 32)
                .worth(BASE, 1_000)
                .worth("2026-05-15", 1_100)
                .worth(AUGUST, 1_280);
        sample.bank("LTLP", "Little Platte Bancorp", 428, 12).trades(2.2);
        penny(sample.bank("CNLS", "Canal Street Bancshares", 610, 2.05), 615)
                .from("2026-10-20", "deal_announced", true);
    }

    /** One for each screen. */
    private void rejects() {
        sample.bank("ALGHP", "Allegheny Crossing Financial Preferred", 480, 24)
                .is("security_type", "preferred")
                .is("issuer", "ALGH")
                .moves(0.3, 0.06)
                .yields(0.06);
        sample.bank("FMLB", "Farmers & Mariners of Long Bay", 1_300, 410)
                .is("exchange", "OTC")
                .trades(0.3);
        sample.bank("CTU", "Continental Tower Union", 96_000, 74)
                .is("exchange", "NYSE")
                .is("regional_bank", false);
        sample.bank("PCNG", "Pecan Grove Bancorp", 412, 11).trades(2.1);
        sample.bank("OLDC", "Old Cannery Trust", 2_700, 118)
                .trades(7)
                .trades("2026-09-15", 9.5)
                .worth("2026-10-14", 2_660);
        penny(sample.bank("BRDW", "Boardwalk Savings Financial", 590, 1.91), 600);
        sample.bank("HLDF", "Holdfast Bancshares", 3_800, 55).is("free_float", 0.19);
        sample.bank("PDMUB", "Piedmont Union Corp. Class B", 1_450, 34).is("issuer", "PDMU");
        sample.bank("KTDN", "Katahdin Peak Bancorp", 2_200, 28).is("options", false);
        sample.bank("RDCF", "Red Cliff National Corp.", 1_150, 24)
                .worth(BASE, 950)
                .agreesToSell("2026-09-29");
        sample.bank("MRSH", "Marsh Landing Financial", 520, 4)
                .worth(BASE, 900)
                .yields(0)
                .from("2026-11-04", "bankrupt", true);
        sample.bank("GRST", "Gristmill Bancorp", 880, 15).from("2026-06-18", "audit_withdrawn", true);
        sample.bank("SGRO", "Saguaro Commerce Bancorp", 2_950, 23).lists("2026-08-18");
    }

    private void crowd() {
        int count = PLACES - sample.constituents.size();
        for (int rank = 0; rank < count; rank++) {
            enrol(varied(sample.anyBank(sample.size(rank, count, 5_600, 1_750))));
        }
        for (int rank = 0; rank < 14; rank++) {
            varied(sample.anyBank(sample.size(rank, 14, 1_650, 760)));
        }
        for (int rank = 0; rank < 5; rank++) {
            varied(sample.anyBank(sample.size(rank, 5, 370, 210)));
        }
    }

    private InventedCompany varied(InventedCompany bank) {
        return bank.is("free_float", SampleNumberFormats.fixed(sample.random.between(0.72, 0.99), 2))
                .is("exchange", sample.random.chance(0.3) ? "NYSE" : "NASDAQ");
    }

    /** Holds a price near $2 through the autumn, over which the price screens take their averages. */
    private static InventedCompany penny(InventedCompany bank, double millions) {
        return bank.yields(0)
                .moves(0.6, 0.16)
                .worth(AUGUST, millions * 1.04)
                .worth("2026-09-15", millions)
                .worth("2026-10-15", millions * 0.99);
    }

    private InventedCompany member(String symbol, String name, double millions, double price) {
        return enrol(sample.bank(symbol, name, millions, price));
    }

    private InventedCompany enrol(InventedCompany bank) {
        sample.constituents.add("KRX," + bank.symbol);
        return bank;
    }
}
