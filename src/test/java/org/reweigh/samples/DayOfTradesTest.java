package org.reweigh.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.ResultsBySymbol.EXACT;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.reweigh.app.Workbench;
import org.reweigh.app.intraday.IntradayReplay;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.intraday.IntradayLevels;
import org.reweigh.core.task.ProgressListener;

class DayOfTradesTest {
    @Test
    void theSamplesDayEndsOnItsCloses() {
        Workbench workbench = SampleReviewResults.open("regional-banks");
        IntradayReplay replay = IntradayReplay.of(
                workbench,
                workbench.index(null),
                LocalDate.parse("2026-12-09"),
                workbench.folder().resolve("trades-2026-12-09.csv"),
                ProgressListener.NONE);
        IndexLevel close = replay.day().opening().close().orElseThrow();

        assertThat(replay.day().priceReturn(IntradayLevels.LAST_SECOND)).isCloseTo(close.priceReturn(), EXACT);
        assertThat(replay.day().totalReturn(IntradayLevels.LAST_SECOND)).isCloseTo(close.totalReturn(), EXACT);
        assertThat(replay.warnings()).isEmpty();
    }
}
