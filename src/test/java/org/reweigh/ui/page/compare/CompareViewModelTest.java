package org.reweigh.ui.page.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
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
        assertThat(model.sentence().get()).startsWith("Only here: BBB.");

        app.dialogs.answer = Optional.of(Files.writeString(folder.resolve("notes.csv"), "a,b\n1,2\n"));
        model.chooseFile();
        assertThat(model.result().get()).isEmpty();
        assertThat(model.sentence().get()).contains("notes.csv", "neither weights nor levels");
    }
}
