package org.reweigh.ui.model.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.testing.HeadlessShell;

class TableViewModelTest {
    private record Line(String name, String kind, double weight) {}

    private final HeadlessShell app = new HeadlessShell();
    private final TableViewModel table = new TableViewModel(app.executors);

    private static TableContent grid(Line... lines) {
        return TableContent.of(List.of(lines))
                .column("Name", TableContent.Kind.KEY, Line::name)
                .column("Kind", TableContent.Kind.CATEGORY, Line::kind)
                .number("Weight", Line::weight, NumberFormats::weight)
                .build("Nothing.");
    }

    @BeforeEach
    void fill() {
        table.show(
                3,
                () -> grid(
                        new Line("b", "bank", 0.09), new Line("=1+1", "fund", Double.NaN), new Line("C", "bank", 0.1)));
    }

    @Test
    void aColumnIsSizedForAPlusSignRatherThanTheNarrowerMinus() {
        TableContent margins = TableContent.of(List.of(-0.0145, 0.05))
                .number("Margin", margin -> margin, margin -> NumberFormats.signedPercent(margin, 2))
                .build("");

        assertThat(margins.columns().get(0).widest()).isEqualTo("+5.00%");
    }

    @Test
    void numbersSortByValueWithUnknownOnesLastEitherWay() {
        table.sort("Weight", false);
        assertThat(HeadlessShell.rows(table)).containsExactly("b|bank|9.000%", "C|bank|10.000%", "=1+1|fund|–");
        table.sort("Weight", true);
        assertThat(HeadlessShell.rows(table)).containsExactly("C|bank|10.000%", "b|bank|9.000%", "=1+1|fund|–");
    }

    @Test
    void filtersCombineAndTheCountSaysWhatIsHidden() {
        assertThat(table.categories("Kind")).containsExactly("bank", "fund");
        table.hide("Kind", Set.of("fund"));
        table.search("c");
        assertThat(HeadlessShell.rows(table)).containsExactly("C|bank|10.000%");
        assertThat(table.count()).isEqualTo("1 of 3 rows");
    }

    @Test
    void aCopyHasHeadersPlainNumbersAndNoFormula() {
        table.copy(List.of(), List.of(0, 2), app.dialogs);
        assertThat(app.dialogs.clipboard).isEqualTo("Name\tWeight\nb\t0.09\n'=1+1\t\nC\t0.1\n");
    }

    @Test
    void sortingWhileLongContentIsOnItsWaySortsThatContent() {
        app.hold();
        table.show(5000, () -> grid(new Line("x", "bank", 0.2), new Line("y", "bank", 0.3)));
        table.sort("Weight", true);
        app.held.forEach(Runnable::run);
        assertThat(HeadlessShell.rows(table)).containsExactly("y|bank|30.000%", "x|bank|20.000%");
    }
}
