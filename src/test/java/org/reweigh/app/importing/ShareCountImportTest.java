package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.cli.ReweighCommand;
import org.reweigh.cli.output.Terminal;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

/** A fund of 50,000 shares at $10 that holds 1 share in 1,000. The rule book's lowest cap is 4%, so one may hold from 3.6%. */
class ShareCountImportTest {
    private static final String OTHERS = "OFF,500 EDGE,1070 OVER,1071 NEW,359 BIG,4000 CLA,1500 CLB,500 LOST,1000";
    private static final String UNIVERSE = """
            symbol,shares_outstanding,issuer,name
            OFF,2000000,,
            EDGE,1000000,,
            OVER,1000000,,
            NEW,,,
            BIG,9000000,,
            CLA,2000000,Twin,Twin Inc. Class A Common Stock
            CLB,2000000,Twin,Twin Inc. Class B Common Stock
            """;

    private final StringWriter printed = new StringWriter();
    private TextWorkspace folder;

    @TempDir
    Path downloads;

    @BeforeEach
    void write(@TempDir Path path) {
        folder = new TextWorkspace(path)
                .put(
                        "workspace.json",
                        "{\"format\": 1, " + TextWorkspace.INDEXES.replace("comp-2012", "abqi-2020") + "}")
                .put("universe.csv", UNIVERSE + plain(at -> ",1000000,,"))
                .put("prices.csv", "date,symbol,close\n" + closes("2025-05-13") + closes("2025-05-14"));
    }

    private static String plain(IntFunction<String> rest) {
        return IntStream.range(0, 40)
                .mapToObj(at -> "S" + at + rest.apply(at) + "\n")
                .collect(Collectors.joining());
    }

    private static String closes(String date) {
        return (plain(at -> ",10") + "OFF,10\nEDGE,10\nOVER,10\nNEW,10\nBIG,10\nCLA,10\nCLB,10\n")
                .replaceAll("(?m)^(?=.)", date + ",");
    }

    private static String fund() {
        return "Ticker,Shares,Market Value\n"
                + (OTHERS.replace(' ', '\n') + "\n" + plain(at -> ",1000")).replaceAll("(?m),(\\d+)$", ",$1,$10");
    }

    private int run(String... args) {
        printed.getBuffer().setLength(0);
        PrintWriter out = new PrintWriter(printed, true);
        return ReweighCommand.run(args, new Terminal(out, out, false), workspace -> Optional.empty());
    }

    private int importAs(String name, String text, String... more) {
        String file = new TextWorkspace(downloads)
                .put(name, text)
                .path()
                .resolve(name)
                .toString();
        return run(Stream.concat(Stream.of("import", folder.path().toString(), file, "--as", "counts"), Stream.of(more))
                .toArray(String[]::new));
    }

    private int importFund(String text, String... more) {
        return importAs("fund-2025-05-14.csv", text, more);
    }

    private String output() {
        return printed.toString().replaceAll("\\s+", " ");
    }

    private List<String> edits() {
        return folder.load().edits().stream()
                .flatMap(edit -> edit.changes(DataEdit.SetValue.class))
                .map(set -> set.symbol() + " " + set.value())
                .toList();
    }

    private double count(String symbol, String date) {
        return folder.security(symbol).shares(TestWorkspace.day(date));
    }

    @Test
    void countsOverSevenPercentOffOrUnknownAreSetAndACappedCompanyIsOnlyDivided() {
        assertThat(importFund(fund() + "USD,250,250\n")).isZero();

        assertThat(edits()).containsExactly("OFF 500000", "OVER 1071000", "NEW 359000", "CLA 3000000", "CLB 1000000");
        assertThat(count("OFF", "2025-05-13")).isEqualTo(2_000_000);
        assertThat(count("OFF", "2025-05-14")).isEqualTo(500_000);
        assertThat(output())
                .containsSubsequence(
                        "1 share in 1,000: the median of 43 holdings",
                        "Of its 48 stocks, 41 are within 7%",
                        "3.6% of the fund since 2024-11-29",
                        "without a symbol or value: USD.",
                        "OFF 500 2,000,000 500,000 It is -75.0% off the scale.",
                        "LOST No security has this symbol on 2025-05-14.",
                        "BIG A cap may hold it: it is 8.00% of the fund.",
                        "Saved as edit 1.");
    }

    @Test
    void aDryRunASecondImportAndAnUndoLeaveNothing() throws IOException {
        Map<String, String> before = folder.data();
        assertThat(importFund(fund(), "--dry-run")).isZero();
        assertThat(output()).contains("Counts to set: 5", "Nothing was changed.");
        assertThat(folder.data()).isEqualTo(before);

        importFund(fund());
        importFund(fund());
        assertThat(output()).contains("Counts to set: 0", "Nothing was changed.");
        assertThat(AuditTrail.read(folder.path()).lines()).hasSize(1);

        assertThat(run("edits", folder.path().toString(), "--undo", "1", "--by", "Ann"))
                .isZero();
        assertThat(edits()).isEmpty();
    }

    @Test
    void aCompanyThatWasLargeAtTheLastReconstitutionMayStillBeHeld() {
        // At $30 it was 15,000 of 510,000, and its known count is four times what the fund implies.
        folder.put("prices/old.csv", "date,symbol,close\n2024-11-29,OFF,30\n2024-12-02,OFF,10\n");
        importFund(fund(), "--dry-run");
        assertThat(output())
                .contains(
                        "OFF A cap may hold it: it was 2.94% of the fund on 2024-11-29, or 11.76% at its known count.");

        folder.put("actions.csv", "ex_date,symbol,type,ratio\n2024-12-02,OFF,split,3\n");
        importFund(fund());
        assertThat(count("OFF", "2025-05-14")).isEqualTo(500_000);
    }

    @Test
    void withoutCapsTheLargestAreSetTooWithAWarning() {
        folder.settings("");
        importFund(fund());
        assertThat(edits()).contains("BIG 4000000", "CLA 1500000", "CLB 500000");
        assertThat(output()).contains("BIG's new count may be too low: it is 8.00% of the fund");
    }

    @Test
    void aCountThatAnUnseenCapOrALowFloatMayHaveCutIsSetWithAWarning() {
        folder.put("universe.csv", UNIVERSE + plain(at -> at == 0 ? ",1250000,," : ",1000000,,"))
                .put("universe/floats.csv", "symbol,free_float\nOFF,0.2\n");
        importFund(fund());
        assertThat(edits()).contains("S0 1000000", "OFF 500000");
        assertThat(output())
                .contains(
                        "S0's new count may be too low: it is 2.00% of the fund, and its closes don't go back to 2024-11-29",
                        "OFF's new count may be too low: its free float is below a third");
    }

    @Test
    void classesWithoutAnIssuerOrACountAreLeft() {
        folder.put("universe.csv", UNIVERSE.replace(",Twin,", ",,").replace("9000000", "") + plain(at -> ",1000000,,"));
        importFund(fund());
        assertThat(edits()).containsExactly("OFF 500000", "OVER 1071000", "NEW 359000");
        assertThat(output()).contains("CLA and CLB have one company's name", "The count of BIG stays unknown");
    }

    @Test
    void sharesThatDoNotFitTheirValueAreLeft() {
        importFund(fund().replace("OFF,500,", "OFF,1000,").replace("CLB,500,", "CLB,1000,"));
        assertThat(output()).contains("CLA Another class of its company is in doubt.");
        assertThat(output()).contains("OFF Its shares at its close are 2.00% of the fund, and the file says 1.00%.");
        assertThat(count("OFF", "2025-05-14")).isEqualTo(2_000_000);
    }

    @Test
    void theDateIsTheFilesOrTheOneGivenAndNeverGuessed() {
        assertThat(importAs("fund.csv", fund())).isEqualTo(1);
        assertThat(output()).contains("fund.csv: It doesn't say which day", "--as-of DATE");

        String dated = "Holdings as of 2025-05-13\n" + fund();
        assertThat(importAs("fund.csv", dated, "--as-of", "2025-05-14")).isEqualTo(1);
        assertThat(output()).contains("are of 2025-05-13, and the as-of date is 2025-05-14");

        assertThat(importFund(fund(), "--as-of", "2025-07-01")).isEqualTo(1);
        assertThat(output()).contains("no prices within a month");

        assertThat(importFund(dated)).isZero();
        assertThat(count("OFF", "2025-05-13")).isEqualTo(500_000);
    }

    @Test
    void filesThatGiveNoScaleAreRefused() {
        assertThat(importFund("Ticker,Weight\n" + plain(at -> ",2.5%"))).isEqualTo(2);
        assertThat(output()).contains("no column of the shares", "Download the fund's full holdings");

        assertThat(importFund(fund().replace("OFF,500,", "OFF,,"))).isEqualTo(1);
        assertThat(output()).contains("fund-2025-05-14.csv, line 2");

        assertThat(importFund("Ticker,Shares\n" + plain(at -> "," + (500 + 20 * at))))
                .isEqualTo(1);
        assertThat(output()).contains("Only 6 of the 40 holdings");

        folder.put("universe.csv", UNIVERSE + plain(at -> at < 6 ? ",1000000,," : ",,,"));
        assertThat(importFund(fund())).isEqualTo(1);
        assertThat(output()).contains("needs 10 holdings", "it has 9 among its 48");
        assertThat(edits()).isEmpty();
    }
}
