package org.reweigh.files.committee;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.testing.TestWorkspace;

class FingerprintTextWriterTest {
    @TempDir
    Path folder;

    private TestWorkspace banks() {
        return TestWorkspace.in(folder)
                .index("abqi-2020", "2025-05-30")
                .days("2025-05-30", "2025-06-02")
                .waive("seasoning", "liquidity")
                .stock("A", 10, 1e8)
                .stock("B", 20, 1e8)
                .stock("C", 1, 1e8)
                .price("2025-06-02", "A", 20)
                .decision("2025-06", "C", "exclude", "reason=Small", "by=Chair");
    }

    private FingerprintText under(TestWorkspace workspace, UnaryOperator<String> edit) {
        String json = edit.apply("""
                {"format": 1, "id": "mine", "title": "Mine", "schedule": {"reconstitution_months": [6],
                   "reference_date": {"day": "last_trading_day", "month_offset": -1},
                   "announcement_date": {"day": "effective_date", "trading_day_offset": -5},
                   "effective_date": {"day": "third_friday", "trading_day_offset": 1}},
                 "screens": [{"id": "liquidity", "label": "Cap", "test": {"type": "threshold", "measure": "market_cap", "at_least": 2e8}},
                   {"id": "size", "label": "Size", "test": {"type": "threshold", "measure": "market_cap", "at_least": 2e8}}],
                 "selection": {"type": "all"}, "weighting": {"scheme": "market_cap", "strike": "reference_close"},
                 "maintenance": {"method": "market_cap", "share_policy": {"above": 0.1}}}""");
        Workbench workbench = workspace.open();
        return FingerprintTextWriter.of(workbench
                .review(
                        workbench.index(null).withRuleBook(RuleBookLoader.parse("mine.json", json)),
                        null,
                        null,
                        ProgressListener.NONE)
                .proForma());
    }

    /** Users' approvals hold only while this text stays as it is. Never edit it: a new text needs a new format. */
    @Test
    void formatOneNeverChanges() {
        assertThat(under(banks(), json -> json).text().replace('\t', '|')).isEqualTo("""
                Reweigh fingerprint, format 1
                review|index|IDX
                review|review|2025-06
                review|as-of date|2025-06-02
                review|screening date|2025-05-30
                review|reference date|2025-05-30
                review|effective date|2025-06-23
                rules|rule maintenance.method|market_cap
                rules|rule maintenance.share_policy.above|0.1
                rules|rule schedule.announcement_date.day|effective_date
                rules|rule schedule.announcement_date.trading_day_offset|-5
                rules|rule schedule.effective_date.day|third_friday
                rules|rule schedule.effective_date.trading_day_offset|1
                rules|rule schedule.reconstitution_months[0]|6
                rules|rule schedule.reference_date.day|last_trading_day
                rules|rule schedule.reference_date.month_offset|-1
                rules|rule screens[0].id|liquidity
                rules|rule screens[0].test.at_least|200000000
                rules|rule screens[0].test.measure|market_cap
                rules|rule screens[0].test.type|threshold
                rules|rule screens[1].id|size
                rules|rule screens[1].test.at_least|200000000
                rules|rule screens[1].test.measure|market_cap
                rules|rule screens[1].test.type|threshold
                rules|rule selection.type|all
                rules|rule weighting.scheme|market_cap
                rules|rule weighting.strike|reference_close
                rules|screen liquidity|waived
                decisions|decision on C|exclude ("Small", by Chair)
                data|close of A on 2025-05-30|10
                data|close of B on 2025-05-30|20
                data|close of C on 2025-05-30|1
                data|close of A on 2025-06-02|20
                data|close of B on 2025-06-02|20
                data|close of C on 2025-06-02|1
                data|share count of A on 2025-05-30|100000000
                data|share count of B on 2025-05-30|100000000
                data|share count of C on 2025-05-30|100000000
                result|outcome of A|selected
                result|outcome of B|selected
                result|outcome of C|excluded by size
                result|size value of A|1000000000
                result|size value of B|2000000000
                result|size value of C|100000000
                result|target weight of A|0.333333333
                result|index share count of A|100000000
                result|weight of A|0.5
                result|current weight of A|0.5
                result|target weight of B|0.666666667
                result|index share count of B|100000000
                result|weight of B|0.5
                result|current weight of B|0.5
                """);
    }

    /** Even a new spelling of a built-in setting would void users' approvals. A correction needs a new revision. */
    @ParameterizedTest
    @CsvSource({
        "abqi-2012, 1774f1a1e62ec243",
        "abqi-2020, 4e4bac3681e2c643",
        "comp-2012, f084977e72d103db",
        "krx-2023, 889b1621d9cd0f41",
        "nqcapst-2013, f14a1f9e522c8b52"
    })
    void aFirstRevisionsSettingsNeverChange(String id, String hash) {
        assertThat(Sha256.of(FingerprintRuleSettings.of(RuleBookLoader.atRevision(RuleBookLoader.builtIn(id), 1))
                        .toString()))
                .startsWith(hash);
    }

    @Test
    void proseAndTheOrderOfRowsAreNoPartOfIt() {
        FingerprintText plain = under(banks(), json -> json);

        assertThat(under(
                        banks().shuffled(3),
                        json -> json.replace("Mine", "Ours")
                                .replace("Size", "Large")
                                .replace("2e8", "200000000.0")))
                .isEqualTo(plain);
        assertThat(plain.changesTo(under(banks(), json -> json.replace("0.1", "0.2"))))
                .containsExactly("The rule maintenance.share_policy.above was 0.1, and is now 0.2.");
    }
}
