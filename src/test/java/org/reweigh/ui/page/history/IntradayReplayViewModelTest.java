package org.reweigh.ui.page.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

class IntradayReplayViewModelTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsReplayedOnTheDayInItsNameMinuteByMinute() throws IOException {
        HeadlessShell app = HeadlessShell.on(TestMarkets.pair(folder));
        HistoryViewModel page = app.page(PageId.HISTORY, HistoryViewModel.class);
        IntradayReplayViewModel replay = page.replay();
        app.dialogs.answer = Optional.of(Files.writeString(
                folder.resolve("feed 2025-05-05.csv"), "time,symbol,price\n09:31:00,A,11\n15:00:00,A,12\n"));

        page.startReplay();
        assertThat(replay.sentence().getValue()).contains("At 17:16:00 on 5 May 2025", "1,050.00, +5.00%");

        replay.chooseSecond(10);
        app.shell.step(1);
        assertThat(replay.sentence().getValue()).contains("At 09:31:00", "1,025.00"); // (1,100 + 3,000) / 4
        assertThat(HeadlessShell.rows(replay.table()).get(0)).endsWith("$10.00|$11.00|+10.00%|+25.000");

        replay.chooseDate(LocalDate.parse("2025-05-20"));
        assertThat(replay.ready().getValue()).isFalse();
        assertThat(replay.notes().get()).contains("The prices end on 2025-05-09");

        app.session.reload();
        assertThat(replay.active().getValue()).isFalse();
    }
}
