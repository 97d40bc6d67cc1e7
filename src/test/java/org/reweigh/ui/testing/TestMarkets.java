package org.reweigh.ui.testing;

import java.nio.file.Path;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/** Small workspaces whose numbers can be followed by hand. */
public final class TestMarkets {
    private TestMarkets() {}

    /**
     * ABQI's June 2025 review, seen from 6 June. Of $100B at the reference close, BIG has 30, each of six M's 4, and each
     * of 22 S's and NEW 2. NEW is seasoned only by the effective date, and TINY has fallen from $210M to $190M.
     *
     * <p>Stage 1 caps BIG at 8%, so the others grow by 92/70: an M to 5.257%, an S to 2.629%. Stage 2 keeps BIG and four
     * M's, and caps M05 and M06 at 4%, which leaves (100 − 8 − 4 × 5.2571 − 8) / 23 = 2.738% for an S.
     */
    public static TestWorkspace banks(Path folder) {
        return TestWorkspace.in(folder)
                .index("abqi-2020", "2025-05-01")
                .days("2025-05-01", "2025-06-06")
                .stock("BIG", 100, 300e6, "industry=Banks")
                .stocks("M", 6, 40, 100e6, "industry=Banks")
                .stocks("S", 22, 20, 100e6, "industry=Thrifts")
                .stock("NEW", 20, 100e6, "listed_on=2024-12-02", "industry=Thrifts")
                .stock("TINY", 21, 10e6, "industry=Thrifts")
                .price("2025-05-15", "TINY", 19);
    }

    /**
     * A Composite of A ($10 × 100) and B ($30 × 100), so the divisor is 4. A closes at $12 on 5 May: 4,200 / 4 = 1,050. B
     * pays a special dividend of $4.20 on 7 May, a tenth of the index's value, so the divisor becomes 3.6.
     */
    public static TestWorkspace pair(Path folder) {
        return TestWorkspace.in(folder)
                .stock("A", 10, 100)
                .stock("B", 30, 100)
                .price("2025-05-05", "A", 12)
                .action("2025-05-07", "B", "special_dividend", "amount=4.2")
                .price("2025-05-07", "B", 25.8);
    }

    /**
     * Four places by company, with a buffer from 2 to 6, rank reviews, carried rebalances and notices. Companies above 25% are scaled
     * to 60% once they pass a trigger. The prices run from 2025-05-01 to 2025-06-06, and each share costs $1.
     *
     * <p>In $ millions, A has 500 (A1 300 and A2 200), B 300, C 120, D 100, E 80, F 70 and G 10. The index holds A, B, E and F, 950 in all.
     * F is marked.
     */
    public static TestWorkspace companies(Path folder, int reconstitutionMonth, double groupTrigger) {
        new TextWorkspace(folder).put("methodologies/four.json", """
                {"format": 1, "id": "four", "title": "Four companies",
                 "schedule": {"reconstitution_months": [%s], "rebalance_months": [%s],
                   "reference_date": {"day": "last_trading_day", "month_offset": -1},
                   "announcement_date": {"day": "effective_date", "trading_day_offset": -5},
                   "effective_date": {"day": "third_friday", "trading_day_offset": 1}},
                 "screens": [{"id": "exchange", "test": {"type": "one_of", "column": "exchange", "values": ["NASDAQ"]}}],
                 "selection": {"type": "by_company", "count": 4, "buffer": {"enter_within": 2, "stay_within": 6}, "rank_reviews": true},
                 "weighting": {"scheme": "modified_market_cap", "carried_rebalances": true, "caps": [
                   {"type": "triggered_single", "per": "issuer", "trigger_above": 0.6, "target": 0.55},
                   {"type": "triggered_group", "per": "issuer", "those_above": 0.25, "trigger_above": %s, "target": 0.6}]},
                 "maintenance": {"method": "market_cap",
                   "notices": {"concentration": true, "spin_offs": true, "low_weight": 0.02, "fast_entry_rank": 2}}}
                """.formatted(
                        reconstitutionMonth, reconstitutionMonth == 6 ? 12 : 6, groupTrigger));
        return TestWorkspace.in(folder)
                .index("four", "2025-05-01")
                .days("2025-05-01", "2025-06-06")
                .stock("A1", 1, 300e6, "issuer=A", "was_top_4=yes")
                .stock("A2", 1, 200e6, "issuer=A", "was_top_4=yes")
                .stock("B", 1, 300e6, "was_top_4=yes")
                .stock("C", 1, 120e6, "was_top_4=")
                .stock("D", 1, 100e6, "was_top_4=")
                .stock("E", 1, 80e6, "was_top_4=yes")
                .stock("F", 1, 70e6, "was_top_4=no")
                .stock("G", 1, 10e6, "was_top_4=")
                .constituents("A1", "A2", "B", "E", "F");
    }
}
