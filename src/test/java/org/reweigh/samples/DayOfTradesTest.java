package org.reweigh.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.reweigh.testing.Results.EXACT;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.reweigh.app.Replay;
import org.reweigh.app.Workbench;
import org.reweigh.core.history.Intraday;
import org.reweigh.core.work.Progress;

class DayOfTradesTest {
    @Test
    void theSamplesDayEndsOnItsCloses() {
        Workbench workbench = Shown.open("regional-banks");
        Replay replay = Replay.of(
                workbench,
                workbench.index(null),
                LocalDate.parse("2026-12-09"),
                workbench.folder().resolve("trades-2026-12-09.csv"),
                Progress.NONE);
        org.reweigh.core.history.Level close = replay.day().opening().close().orElseThrow();

        assertThat(replay.day().priceReturn(Intraday.LAST_SECOND)).isCloseTo(close.priceReturn(), EXACT);
        assertThat(replay.day().totalReturn(Intraday.LAST_SECOND)).isCloseTo(close.totalReturn(), EXACT);
        assertThat(replay.warnings()).isEmpty();
    }
}
