package org.reweigh.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.page.data.DataViewModel;
import org.reweigh.ui.page.history.HistoryViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

/** The view models of the Data and History pages, on the numbers worked out in {@link TestMarkets#pair}. */
class IndexPagesTest {
    @TempDir
    Path folder;

    @Test
    void aDaySaysWhatMovedTheDivisor() {
        HistoryViewModel history =
                HeadlessShell.on(TestMarkets.pair(folder)).page(PageId.HISTORY, HistoryViewModel.class);
        history.open(history.table().shown().get().rows().get(0));
        assertThat(history.sentence().get())
                .isEqualTo(
                        "7 May 2025: 1,050.00 (0.00%). The divisor moved -10.0000% to 3.600000: corporate action (B).");
        assertThat(HeadlessShell.rows(history.table()))
                .singleElement()
                .asString()
                .startsWith("B|Corporate action|Special dividend of $4.20")
                .endsWith("-10.0000%");
        history.step(-1);
        assertThat(history.sentence().get()).endsWith("The divisor stayed at 4.000000.");
    }

    @Test
    void contributorsAreThoseOfTheChosenDay() {
        HistoryViewModel history =
                HeadlessShell.on(TestMarkets.pair(folder)).page(PageId.HISTORY, HistoryViewModel.class);
        history.chooseDate(LocalDate.parse("2025-05-05"));
        history.tableChoice().choose(HistoryViewModel.TableChoice.CONTRIBUTORS);
        // 100 × $2 / 4 points, at a weight of 1,200 / 4,200.
        assertThat(HeadlessShell.rows(history.table()))
                .containsExactly(
                        "A|A Corp|28.571%|100|$12.00|+20.00%|+50.000", "B|B Corp|71.429%|100|$30.00|0.00%|0.000");
    }

    @Test
    void aRangeFollowsTheChosenDay() {
        HistoryViewModel history = HeadlessShell.on(TestMarkets.pair(folder).days("2025-05-01", "2025-12-31"))
                .page(PageId.HISTORY, HistoryViewModel.class);
        history.range().choose(HistoryViewModel.Range.MONTH);
        assertThat(history.span().get().to()).isEqualTo(history.place().get());
        history.chooseDate(LocalDate.parse("2025-05-02"));
        assertThat(history.span().get()).isEqualTo(new LineChartData.Span(0, 21));
    }

    @Test
    void dataIsShownAsAtTheChosenDate() {
        DataViewModel data = HeadlessShell.on(TestMarkets.pair(folder)).page(PageId.DATA, DataViewModel.class);
        data.tableChoice().choose(DataViewModel.TableChoice.ACTIONS);
        assertThat(HeadlessShell.rows(data.table()))
                .containsExactly("2025-05-07|B|B Corp|Special dividend|Special dividend of $4.20|actions.csv, line 2");
        data.chooseDate(LocalDate.parse("2025-05-04"));
        assertThat(data.date().get()).contains(LocalDate.parse("2025-05-02"));
        assertThat(HeadlessShell.rows(data.table())).isEmpty();
        data.tableChoice().choose(DataViewModel.TableChoice.PRICES);
        data.step(1);
        assertThat(HeadlessShell.rows(data.table()).get(0)).startsWith("A|A Corp|$12.00|+20.00%|1,000,000");
    }

    @Test
    void aProblemThatTouchesNoReviewIsListedApart() {
        DataViewModel data = HeadlessShell.on(
                        TestMarkets.pair(folder).action("2025-05-06", "ZZ", "dividend", "amount=1"))
                .page(PageId.DATA, DataViewModel.class);
        assertThat(data.tableChoice().chosen().get()).isEqualTo(DataViewModel.TableChoice.UNIVERSE);
        data.showTouching();
        assertThat(HeadlessShell.rows(data.table())).isEmpty();
        data.scope().choose(DataViewModel.Scope.OTHERS);
        assertThat(HeadlessShell.rows(data.table())).singleElement().asString().startsWith("ZZ|");
    }
}
