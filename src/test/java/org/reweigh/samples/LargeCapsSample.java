package org.reweigh.samples;

/** A hundred large companies under the Nasdaq-100's 2024 rule book, and a contest for the last places. */
final class LargeCapsSample {
    private static final String BASE = "2025-06-30";
    private static final String LAST_DECEMBER = "2025-11-28";
    private static final String APRIL = "2026-04-30";
    private static final String OCTOBER = "2026-10-30";

    /** Three weeks before the reference date. */
    private static final String LAST = "2026-11-06";

    /** The constituents that are never near the line. With the named ones they make 100 companies. */
    private static final int SAFE = 86;

    private static final int OUTSIDE = 26;

    private final SamplePlan sample = new SamplePlan(
                    "large-caps", "Large caps", new SamplePlan.Span("2025-04-01", BASE, LAST, LAST))
            .index("NDX", "ndx-2024")
            .column("security_type", "common")
            .column("exchange", "NASDAQ")
            .emptyColumns("issuer", "industry", "listed_on", "global_shares")
            .column("free_float", 0.9)
            .emptyColumns("pending_deal", "deal_announced", "bankrupt");

    private LargeCapsSample() {}

    static SamplePlan plan() {
        LargeCapsSample caps = new LargeCapsSample();
        caps.giants();
        caps.receipt();
        caps.pastEvents();
        caps.fallers();
        caps.risers();
        caps.rejects();
        caps.crowd();
        return caps.sample;
    }

    /** Six companies that stay under 48% until autumn 2026, so that each rebalance before then is carried. */
    private void giants() {
        giant("QVNT", "Quovanta Semiconductor", Industry.TECHNOLOGY, 2_250, 640).splits("2026-07-13", 4);
        giant("HLXM", "Helixmere Software", Industry.TECHNOLOGY, 1_900, 410).changesShares("2026-01-20", 0.97);
        giant("ORRYA", "Orrery Networks Class A", Industry.TECHNOLOGY, 820, 188)
                .is("issuer", "ORRY")
                .moves(1.2, 0.03);
        giant("ORRYC", "Orrery Networks Class C", Industry.TECHNOLOGY, 730, 190)
                .is("issuer", "ORRY")
                .moves(1.2, 0.03);
        giant("BZRL", "Bazaarline Stores", Industry.CONSUMER_DISCRETIONARY, 1_250, 215);
        giant("PMLO", "Pomelo Microdevices", Industry.TECHNOLOGY, 1_050, 240);
        giant("VLTW", "Voltwain Motors", Industry.CONSUMER_DISCRETIONARY, 900, 330);
    }

    /** Its receipts are an eighth of the company: too few for a place, if they were what is ranked. */
    private void receipt() {
        InventedCompany receipt = company("NDLY", "Nordlys Pharma ADR", Industry.HEALTH_CARE, 22, 24, 27);
        receipt.is("security_type", "adr")
                .is("global_shares", SampleNumberFormats.whole(8 * receipt.firstShares))
                .moves(0.9, 0.1);
    }

    private void pastEvents() {
        company("KLPF", "Kelpforth Biosciences", Industry.HEALTH_CARE, 22, 66, 78);
        company("DSKW", "Duskwater Resorts", Industry.CONSUMER_DISCRETIONARY, 29, 14, 13);
        company("TNDL", "Tindall Grid Analytics", Industry.TECHNOLOGY, 44, 48, 50)
                .sellsForCash("2026-02-03", "2026-05-12")
                .from("2026-02-03", "pending_deal", false)
                .from("2026-02-03", "deal_announced", true);
        company("RPLW", "Ripplewood Freight", Industry.INDUSTRIALS, 23, 35, 47).worth(APRIL, 38_000);
    }

    /** Constituents outside the top 100. Only MRKH was outside it last December too. */
    private void fallers() {
        company("BFLD", "Barleyfield Foods", Industry.CONSUMER_STAPLES, 41, 40, 33);
        company("MRKH", "Markhollow Media", Industry.CONSUMER_DISCRETIONARY, 34, 29, 31.5);
        company("STLW", "Stillwick Diagnostics", Industry.HEALTH_CARE, 45, 39, 24);
        company("FDNG", "Fadingham Wireless", Industry.TELECOMMUNICATIONS, 40, 37, 17.5)
                .worth(OCTOBER, 24_000);
        company("EMBL", "Emberlow Solar", Industry.ENERGY, 38, 33, 10)
                .worth("2026-08-31", 22_000)
                .worth("2026-09-30", 12_500)
                .worth(OCTOBER, 11_000);
    }

    /** Outsiders in the top 100: two within 75, and three for the one place that the buffer leaves. */
    private void risers() {
        sample.add("ZNTH", "Zenithal Robotics", Industry.TECHNOLOGY, 104_000, 92)
                .lists("2026-08-27");
        riser("CRYL", "Cryolith Data", Industry.TECHNOLOGY, 82);
        riser("GNTN", "Gentian Surgical", Industry.HEALTH_CARE, 39.5);
        riser("WYPT", "Waypost Logistics", Industry.INDUSTRIALS, 39);
        riser("HRRW", "Harrowby Power", Industry.UTILITIES, 38.5);
    }

    /** Each is large enough for a place, and fails one screen. */
    private void rejects() {
        company("CFFR", "Cofferdam Capital", Industry.FINANCIALS, 120, 130, 150);
        company("GRDR", "Girder & Vane Industries", Industry.INDUSTRIALS, 170, 180, 210)
                .is("exchange", "NYSE");
        company("PPLN", "Plainsline Pipeline Partners", Industry.ENERGY, 55, 58, 64)
                .is("security_type", "unit");
        company("CLSH", "Closehold Systems", Industry.TECHNOLOGY, 70, 80, 95).is("free_float", 0.08);
        company("SLMB", "Slumberton Brewing", Industry.CONSUMER_STAPLES, 48, 52, 60)
                .trades(4.8);
        sample.add("FLDG", "Fledgeling Labs", Industry.TECHNOLOGY, 88_000, 61).lists("2026-09-02");
        riser("TRTH", "Trothwell Genomics", Industry.HEALTH_CARE, 62).from("2026-10-26", "deal_announced", true);
        riser("LDGR", "Ledgerfall Software", Industry.TECHNOLOGY, 66);
        sample.decide("NDX", "2026-12", "LDGR", "exclude", "Has said that it will move to the NYSE", "Chair");
    }

    private void crowd() {
        for (int rank = 0; rank < SAFE; rank++) {
            anyCompany(sample.size(rank, SAFE, 220_000, 44_000), 0.06);
        }
        for (int rank = 0; rank < OUTSIDE; rank++) {
            anyCompany(sample.size(rank, OUTSIDE, 28_500, 19_500), 0.02);
        }
    }

    /** It keeps about the same rank throughout, so that only the named companies cross the line. */
    private void anyCompany(double millions, double drift) {
        sample.anyCompany(Industry.draw(sample.random, 40, 14, 11, 17, 7, 0, 2, 2, 0, 3, 4), millions)
                .worth(BASE, sample.random.around(0.82 * millions, drift))
                .worth(LAST_DECEMBER, sample.random.around(0.89 * millions, drift));
    }

    private InventedCompany giant(String symbol, String name, Industry industry, double billions, double price) {
        double millions = 1_000 * billions;
        return sample.add(symbol, name, industry, millions, price)
                .moves(1.2, 0.14)
                .worth(BASE, 0.6 * millions)
                .worth(LAST_DECEMBER, 0.65 * millions)
                .worth("2026-02-27", 0.65 * millions)
                .worth("2026-05-29", 0.62 * millions)
                .worth("2026-08-31", 0.7 * millions);
    }

    /** It is well outside the index until the summer of 2026. */
    private InventedCompany riser(String symbol, String name, Industry industry, double billions) {
        return company(symbol, name, industry, 19, 22, billions).worth(APRIL, 23_000);
    }

    /** Its sizes are in billions: at the base date, at last December's reference date, and now. */
    private InventedCompany company(
            String symbol, String name, Industry industry, double atBase, double lastYear, double now) {
        return sample.add(symbol, name, industry, 1_000 * now, 40 + now)
                .worth(BASE, 1_000 * atBase)
                .worth(LAST_DECEMBER, 1_000 * lastYear);
    }
}
