package org.reweigh.ui.page.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;

class CompareViewModelTest {
    @TempDir
    Path folder;

    private HeadlessShell app;
    private CompareViewModel model;

    /** Market caps of 300 and 100, until BBB's price trebles on the last day. */
    @BeforeEach
    void start() {
        app = HeadlessShell.on(TestWorkspace.in(folder.resolve("w"))
                .stock("AAA", 10, 30)
                .stock("BBB", 10, 10)
                .price("2025-05-09", "BBB", 30));
        model = app.page(PageId.COMPARE, CompareViewModel.class);
    }

    @Test
    void anIndexWithNoReviewsStartsFromTheCloseBefore() {
        assertThat(model.date().get()).contains(LocalDate.parse("2025-05-08"));
        assertThat(HeadlessShell.rows(model.table())).contains("BBB|BBB Corp|Both|50.000%|25.000%|+25.000 pt");
    }

    @Test
    void anotherRuleBookGivesBothHistories() {
        model.against().choose(ComparisonKind.RULE_BOOK);
        model.choose(new DropDownChoices.Item("price-weighted", ""));
        model.aspect().choose(CompareViewModel.Aspect.LEVELS);

        // 600 / 400 by market cap; 40 / 20 by price
        assertThat(HeadlessShell.rows(model.table()).get(0))
                .isEqualTo("2025-05-09|1,500.00|2,000.00|-500.0000|-25.0000%");
    }

    @Test
    void aFileThatCantBeReadLeavesNoEarlierResultOnShow() throws IOException {
        model.against().choose(ComparisonKind.FILE);
        app.dialogs.answer = Optional.of(Files.writeString(folder.resolve("fund.csv"), "symbol,weight\nAAA,1\n"));
        model.chooseFile();
        assertThat(model.sentence().get()).startsWith("Only in IDX: BBB.");

        app.dialogs.answer = Optional.of(Files.writeString(folder.resolve("notes.csv"), "a,b\n1,2\n"));
        model.chooseFile();
        assertThat(model.result().get()).isEmpty();
        assertThat(model.sentence().get()).contains("notes.csv", "neither weights nor levels");
    }

    @Test
    void aListOfChangesShowsOnlyItsScoreAndHoldingsShowBoth() throws IOException {
        model.against().choose(ComparisonKind.FILE);
        app.dialogs.answer = Optional.of(Files.writeString(folder.resolve("list.csv"), "symbol,change\nZZZ,add\n"));
        model.chooseFile();
        assertThat(model.aspect().labels().get().values()).containsExactly("Score");
        assertThat(model.sentence().get()).isEqualTo("0 hits, 1 missed and 0 false calls.");
        assertThat(HeadlessShell.rows(model.table()))
                .containsExactly("ZZZ||Missed|Out|Add|The workspace doesn't have this symbol.");

        app.dialogs.answer = Optional.of(Files.writeString(folder.resolve("fund.csv"), "symbol,weight\nAAA,0.75\n"));
        model.chooseFile();
        assertThat(model.aspect().labels().get().values()).containsExactly("Weights", "Score");
        assertThat(model.sentence().get()).contains("1 missed", "may be cut short");
    }

    @Test
    void anotherIndexIsRebasedAndBothSidesHaveTheirStatisticsByName() throws IOException {
        Files.writeString(folder.resolve("w/workspace.json"), """
                {"format": 1, "name": "Two", "indexes": [
                  {"id": "CAP", "methodology": "comp-2012", "base_date": "2025-05-01", "base_value": 1000},
                  {"id": "PRICE", "methodology": "price-weighted", "base_date": "2025-05-06", "base_value": 100}]}
                """);
        app.session.reload();
        model.against().choose(ComparisonKind.INDEX);
        // Three daily log returns of 0, 0 and x have a volatility of x × √(252 / 3). x is ln 1.5, ln 2, and their
        // difference.
        assertThat(model.statistics().getValue())
                .containsExactly(
                        List.of("2025-05-06 to 2025-05-09", "CAP", "PRICE"),
                        List.of("Return", "+50.00%", "+100.00%"),
                        List.of("Volatility, a year", "371.61%", "635.28%"),
                        List.of("Deepest drawdown", "0.00%", "0.00%"),
                        List.of("One-way turnover", "0.00%", "0.00%"),
                        List.of("Tracking error, a year", "263.66%"));
        assertThat(model.sentence().get())
                .contains("PRICE's levels are rebased to 1,000.00 on 2025-05-06. Its own last level is 200.00.");
    }

    @Test
    void aFileWithGapsHasNoDailyReturnsAndNoTurnover() throws IOException {
        model.against().choose(ComparisonKind.FILE);
        app.dialogs.answer = Optional.of(Files.writeString(
                folder.resolve("levels.csv"), "date,level\n2025-05-01,1000\n2025-05-05,800\n2025-05-09,900\n"));
        model.chooseFile();
        assertThat(model.statistics().getValue())
                .contains(
                        List.of("Return", "+50.00%", "-10.00%"),
                        List.of("Volatility, a year", "–", "–"),
                        List.of("Deepest drawdown", "0.00%", "-20.00%"),
                        List.of("One-way turnover", "0.00%", "–"));
    }
}
