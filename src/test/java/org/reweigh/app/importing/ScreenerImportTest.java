package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TextWorkspace;

class ScreenerImportTest extends AbstractScreenerTest {
    @Test
    void aRepeatedFileInfersNothingAndNamesTheDateThatFits() throws IOException {
        screener.days(1)
                .moveFillers()
                .trade("AAA", 100, 104)
                .days(1)
                .moveFillers()
                .days(1)
                .moveFillers()
                .trade("AAA", 52, 52)
                .count("AAA", 2_000_000)
                .days(1);
        Files.copy(screener.files().get(1), screener.files().get(2), StandardCopyOption.REPLACE_EXISTING);
        assertThat(bringAll().err()).contains("2025-05-05 is repeated: its last sales are those of 2025-05-02");
        assertThat(warnings()).containsExactly("misdated_file");
        // The day after it follows a gap, across which the count confirms the split.
        assertThat(actions("AAA")).containsExactly("2025-05-06 Split, 2 for 1");
        assertThat(actions("FLA")).isEmpty();
    }

    @Test
    void aMisdatedFileInfersNothing() throws IOException {
        screener.days(1)
                .moveFillers()
                .days(1)
                .moveFillers()
                .trade("AAA", 99, 99)
                .days(1);
        Files.move(screener.files().get(2), screener.files().get(1), StandardCopyOption.REPLACE_EXISTING);
        assertThat(bringAll().err()).contains("2025-05-02 seems misdated", "21 of 21 symbols", "2025-05-05");
        assertThat(actions("AAA")).isEmpty();
    }

    @Test
    void aMissingDayAndALateOneAreBothSaid() {
        screener.days(1)
                .moveFillers()
                .trade("AAA", 99, 99)
                .days(1)
                .moveFillers()
                .days(1);
        assertThat(bring(workspace, screener.files().get(0), screener.files().get(2))
                        .err())
                .contains("missing for 2025-05-02")
                .doesNotContain("misdated");
        assertThat(actions("AAA")).isEmpty();
        assertThat(bring(workspace, screener.files().get(1)).err()).contains("Arrived late", "2025-05-02");
        assertThat(actions("AAA")).containsExactly("2025-05-02 Dividend of $1.00");
    }

    private void eventfulDays() {
        screener.list("BBA", "Birch Class A Common Stock", 10, 600)
                .list("BBB", "Birch Class B Common Stock", 10, 600)
                .list("GONE", "Gone Common Stock", 3, 900)
                .days(1)
                .unlist("GONE");
        screener.moveFillers()
                .trade("AAA", 50, 51)
                .days(1)
                .moveFillers()
                .count("FLA", 5_000_000)
                .days(1)
                .moveFillers()
                .trade("AAA", 50.5, 50)
                .count("AAA", 2_000_000)
                .days(9);
    }

    @Test
    void dayByDayInAnyOrderGivesTheSameFilesAsAllAtOnce() throws IOException {
        eventfulDays();
        bringAll();
        for (long seed = 0; seed < 3; seed++) {
            TextWorkspace other = create("other" + seed + "/w");
            List<Path> files = new ArrayList<>(screener.files());
            if (seed > 0) {
                Collections.shuffle(files, new Random(seed));
            }
            for (Path file : files) {
                Map<String, String> before = other.data();
                bring(other, file);
                assertThat(other.data())
                        .as("a later day changes no earlier one")
                        .containsAllEntriesOf(seed == 0 ? before : Map.of("prices.csv", before.get("prices.csv")));
            }
            assertThat(filesOnly(other)).isEqualTo(filesOnly(workspace));
        }
    }

    private static Map<String, String> filesOnly(TextWorkspace folder) throws IOException {
        Map<String, String> files = folder.data();
        files.values().removeIf(String::isEmpty);
        return files;
    }

    @Test
    void removingADayLeavesWhatImportingTheOthersGives() throws IOException {
        eventfulDays();
        bringAll();
        assertThat(CommandRun.of("imports", workspace.path(), "--remove", "2025-05-02")
                        .out())
                .contains("last level");
        TextWorkspace other = create("other/w");
        Files.delete(screener.files().get(1));
        bring(other, screener.folder());
        assertThat(filesOnly(workspace)).isEqualTo(filesOnly(other));
    }

    @Test
    void anotherFileForADayClashesUnlessItReplaces() throws IOException {
        screener.days(1);
        bringAll();
        Path again = Files.writeString(
                temp.resolve("again_20250501.csv"),
                Files.readString(screener.files().get(0)).replace("$100.0000", "$101.0000"));
        assertThat(CommandRun.of("import", workspace.path(), again, "--set", "exchange=NASDAQ")
                        .err())
                .contains("again_20250501.csv", "screener-2025-05-01.csv", "--replace");
        bring(workspace, again, "--replace");
        assertThat(workspace.trades("AAA")).singleElement().asString().startsWith("2025-05-01 101 ");
    }

    @Test
    void theJsonOfTheScreenerReadsLikeItsCsv() {
        new TextWorkspace(temp).put("20250501.json", """
                {"data": {"headers": {"symbol": "Symbol"}, "rows": [{"symbol": "AAA", "name": "Alder Common Stock", "lastsale": "$12.50",
                "netchange": "UNCH", "pctchange": "", "volume": "300", "marketCap": "2500000.00", "ipoyear": "1999", "url": "/a"}]}, "status": {"code": 200}}
                """);
        bring(workspace, temp.resolve("20250501.json"));
        assertThat(workspace.trades("AAA")).containsExactly("2025-05-01 12.5 300");
        assertThat(shares("AAA", "2025-05-01")).isEqualTo(200_000);
    }

    @Test
    void aFileDatedADayLateIsToldFromOneAfterAGap() {
        screener.days(1).moveFillers().trade("AAA", 99, 99).days(1);
        bring(workspace, screener.files().get(0));
        assertThat(bring(workspace, screener.files().get(1), "--as-of", "2025-05-05")
                        .err())
                .contains("it fits 2025-05-02", "its name has 2025-05-02");
        assertThat(actions("AAA")).isEmpty();
    }

    @Test
    void aDayWithoutTheExchangeOfTheOthersIsRefused() {
        screener.days(2);
        bring(workspace, screener.files().get(0));
        CommandRun run =
                CommandRun.of("import", workspace.path(), screener.files().get(1));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("with the exchange NASDAQ");
    }
}
