package org.reweigh.ui.testing;

import java.nio.file.Path;
import org.reweigh.testing.TestWorkspace;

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
}
