package org.reweigh.samples;

/** One market of small banks under both editions of the ABQI rule book. */
final class CommunityBanksSample {
    private static final String LAST_DECEMBER = "2025-11-28";
    private static final String JUNE = "2026-05-29";
    private static final String EFFECTIVE = "2026-12-21";

    private final SamplePlan sample = new SamplePlan(
                    "community-banks",
                    "Community banks",
                    new SamplePlan.Span("2025-04-01", "2025-06-30", "2026-11-30", "2026-12-09"))
            .index("ABQI", "abqi-2020")
            .index("ABQI-2012", "abqi-2012")
            .column("security_type", "common")
            .column("exchange", "NASDAQ")
            .emptyColumns("issuer", "listed_on", "dual_listed_since")
            .column("icb_code", 8355)
            .column("in_abaq", true)
            .emptyColumns("aba_bank", "asset_rank", "specialization", "pending_deal", "bankrupt", "audit_withdrawn");

    private CommunityBanksSample() {}

    static SamplePlan plan() {
        CommunityBanksSample banks = new CommunityBanksSample();
        banks.giants();
        banks.nextReview();
        banks.editionsApart();
        banks.outsiders();
        banks.pastEvents();
        banks.crowd();
        return banks.sample;
    }

    /** Sized so that the trigger fires, and each pass of capping lifts another bank over the cap. */
    private void giants() {
        sample.bank("GRLK", "Great Larkin Bancshares", 16_900, 88).is("asset_rank", 52);
        sample.bank("TDWB", "Tidewell Bancorp", 13_700, 124)
                .is("asset_rank", 55)
                .splits("2026-05-18", 2);
        sample.bank("PRHF", "Prairie Harbor Financial", 11_600, 47).is("asset_rank", 58);
        sample.bank("CMBG", "Cumberland Gap Bankshares", 9_900, 71).is("asset_rank", 63);
        sample.bank("OSGN", "Osage Northern Corp.", 9_120, 39).is("asset_rank", 66);
        sample.bank("BLHN", "Blue Heron Financial", 7_400, 56).is("asset_rank", 71);
        sample.bank("SWTR", "Sweetwater Trust Company", 5_600, 93).is("asset_rank", 78);
        sample.bank("KNBK", "Kennebeck Bancorp", 4_560, 34).is("asset_rank", 84);
        sample.bank("HDSB", "High Desert Bancshares", 4_300, 28).is("asset_rank", 90);
    }

    private void nextReview() {
        sample.bank("MPLH", "Maple Hollow Bancorp", 203, 19)
                .trades(0.9)
                .worth("2025-06-30", 158)
                .worth(LAST_DECEMBER, 171)
                .worth(JUNE, 168);
        sample.bank("CDRF", "Cedar Fork Financial", 197, 14)
                .trades(0.8)
                .worth("2025-06-30", 251)
                .worth(LAST_DECEMBER, 262)
                .worth(JUNE, 224);
        sample.bank("WLOW", "Willow Bend Bankshares", 412, 31).trades(0.36).trades("2026-08-03", 0.512);
        sample.bank("STNY", "Stony Ledge Bancorp", 356, 42).trades(0.68).trades("2026-08-03", 0.491);
        sample.bank("PNYR", "Pennyroyal Financial", 940, 22).lists("2026-02-11");
        outsider("TALB", "Tallgrass Landing Bancorp", 1_120, 26)
                .lists("2026-09-17")
                .from(EFFECTIVE, "in_abaq", true);
        sample.bank("IRNW", "Iron Weir Financial", 3_650, 44)
                .is("asset_rank", 53)
                .from("2026-09-30", "asset_rank", 49)
                .from(EFFECTIVE, "in_abaq", false);
        sample.bank("FXRN", "Fox Run Bancshares", 780, 27).agreesToSell("2026-10-20");
        sample.bank("LMPL", "Lamplighter Financial", 610, 33).agreesToSell("2026-12-03");
    }

    private void editionsApart() {
        sample.bank("TWNFA", "Twin Ferry Bancorp Class A", 138, 24)
                .is("issuer", "TWNF")
                .trades(0.8)
                .moves(1, 0.06);
        sample.bank("TWNFB", "Twin Ferry Bancorp Class B", 104, 23)
                .is("issuer", "TWNF")
                .trades(0.6)
                .moves(1, 0.06);
        sample.bank("SGBR", "Sagebrush Banking Company", 690, 18).lists("2026-06-10");
        sample.bank("QRYH", "Quarry Hill Bancorp", 540, 16)
                .worth("2026-07-31", 720)
                .from("2026-08-12", "audit_withdrawn", true);
        sample.bank("BSWD", "Basswood State Bancorp", 1_480, 37).changesShares("2026-07-14", 1.1);
    }

    /** The parent index leaves these out, and the 2012 edition has a screen for each reason. */
    private void outsiders() {
        outsider("AMCN", "American Cordage National", 41_000, 63).is("asset_rank", 17);
        outsider("GRLKP", "Great Larkin Bancshares Preferred", 290, 24)
                .is("security_type", "preferred")
                .is("issuer", "GRLK")
                .moves(0.3, 0.06)
                .yields(0.065);
        outsider("HBL", "Harbor Light Bancorp", 2_300, 41).is("exchange", "NYSE");
        outsider("SLK", "Salt Lick Bankshares", 380, 21).is("exchange", "NYSE American");
        outsider("TWOR", "Two Oars Financial", 870, 29).is("dual_listed_since", "2011-03-14");
        outsider("HRTM", "Hearthside Mortgage", 760, 13).is("icb_code", 8779);
        outsider("PCRM", "Pacific Meridian Trade Bank", 1_900, 52).is("specialization", "international");
        outsider("CRDW", "Cardwell Card Bancorp", 2_700, 66).is("specialization", "credit_card");
        sample.bank("OLDM", "Old Millrace Bancorp", 830, 45).is("dual_listed_since", "1998-06-01");
        sample.bank("HMSD", "Homestake Dime Savings", 520, 17)
                .is("icb_code", 8779)
                .is("aba_bank", true);
    }

    private void pastEvents() {
        InventedCompany buyer = sample.bank("RVMT", "Rivermont Financial Group", 2_450, 36);
        sample.bank("CHSP", "Chestnut Spring Bancorp", 640, 25).sellsTo(buyer, "2025-10-07", "2026-04-01");
        sample.bank("BYOU", "Bayou Teal Bancshares", 450, 30).sellsForCash("2026-01-27", "2026-07-01");
        sample.bank("GLDP", "Golden Pan Bancorp", 95, 3)
                .worth("2025-06-30", 520)
                .worth(LAST_DECEMBER, 430)
                .worth("2026-03-27", 160)
                .fails("2026-03-30", "2026-04-02");
        sample.bank("SNDH", "Sandhill Crane Financial", 24, 2.4)
                .worth("2025-06-30", 340)
                .worth(LAST_DECEMBER, 184)
                .yields(0)
                .from("2026-09-09", "bankrupt", true);
        sample.bank("FMDL", "Farmers & Millers of Dell", 1_260, 48).becomes("2026-03-02", "EVRD", "Everdell Financial");
        sample.bank("APLV", "Apple Vale Bankshares", 590, 38)
                .paysStock("2025-12-05", 0.05)
                .paysStock("2026-12-04", 0.05);
        sample.bank("LNTN", "Lantern Rock Bancorp", 1_050, 54).paysSpecial("2026-01-15", 0.05);
        sample.bank("NTCH", "Notch Road Bancorp", 720, 21).lists("2025-05-14");
        sample.bank("CPRK", "Copper Kettle Financial", 470, 15).lists("2025-10-22");
        sample.bank("DRFT", "Driftwood Coast Bancorp", 505, 12).worth("2026-04-30", 560);
        for (String index : sample.indexes.keySet()) {
            sample.decide(
                    index, "2026-06", "DRFT", "exclude", "Annual report overdue; under a listing notice", "Chair");
        }
    }

    private void crowd() {
        for (int rank = 0; rank < 52; rank++) {
            sample.anyBank(sample.size(rank, 52, 1_500, 270));
        }
        for (int rank = 0; rank < 16; rank++) {
            sample.anyBank(sample.size(rank, 16, 165, 48)).trades(sample.random.between(0.04, 0.3));
        }
        for (int rank = 0; rank < 7; rank++) {
            sample.anyBank(sample.size(rank, 7, 420, 225)).trades(sample.random.between(0.15, 0.42));
        }
    }

    private InventedCompany outsider(String symbol, String name, double millions, double price) {
        return sample.bank(symbol, name, millions, price).is("in_abaq", false);
    }
}
