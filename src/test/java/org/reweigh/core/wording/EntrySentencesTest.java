package org.reweigh.core.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.testing.TestWorkspace;

/** ABQI is reconstituted in June and in December, and the December review is seen from 5 December. */
class EntrySentencesTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            GROWN | Since the June 2025 reconstitution, its issuer market cap rose from $170M to $210M (min $200M).
            LAPSE | The committee's exclusion at the June 2025 reconstitution has lapsed.
            DEAL  | At the June 2025 reconstitution it failed the screen "Pending deal" (yes). It now passes (no).
            LATE  | It is new to the universe since the June 2025 reconstitution.
            BACK  | It qualifies again, after it was taken out on 2025-08-01
            OLD   | It passes every screen.
            """)
    void aNewcomersReasonSaysWhatChanged(String symbol, String reason) {
        TestWorkspace workspace = TestWorkspace.in(folder)
                .index("abqi-2020", "2025-05-01")
                .days("2025-05-01", "2025-12-05")
                .uncapped()
                .stock("OLD", 20, 1e8)
                .stock("GROWN", 17, 1e7)
                .price("2025-09-02", "GROWN", 21)
                .stock("LAPSE", 20, 1e8)
                .decision("2025-06", "LAPSE", "exclude")
                .stock("DEAL", 20, 1e8, "pending_deal=true")
                .from("2025-10-01", "DEAL", "pending_deal=false")
                .stock("LATE", 20, 1e8, "as_of=2025-07-01")
                .stock("BACK", 20, 1e8)
                .from("2025-08-01", "BACK", "pending_deal=true")
                .from("2025-10-01", "BACK", "pending_deal=false");
        assertThat(workspace.review().explain(symbol).answer()).startsWith(reason);
    }
}
