package org.reweigh.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.core.market.Market;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.testing.HeadlessShell;

class ShareCountsFormTest {
    private final HeadlessShell app = new HeadlessShell();
    private final ImportViewModel importing = app.shell.start().importing();
    private final ImportEntriesViewModel entries = importing.entries();

    @TempDir
    Path folder;

    private Path file(String name, String head, String eachOfTen) {
        String rows = IntStream.range(0, 10).mapToObj(eachOfTen::formatted).collect(Collectors.joining());
        return new TextWorkspace(folder).put(name, head + rows).path().resolve(name);
    }

    private double receipts() {
        Market market = app.session.snapshot().get().orElseThrow().workbench().market();
        return market.find("ADR", market.lastDay()).orElseThrow().shares(market.lastDay());
    }

    private void readAsCounts() {
        entries.answer(ImportField.TABLE, "share counts");
        assertThat(entries.question(entries.current().orElseThrow()))
                .contains("as-of date")
                .doesNotContain("--");
        entries.answer(ImportField.AS_OF, "2025-05-01");
        importing.preview();
        assertThat(importing.error().get()).isEmpty();
    }

    /** The fund holds 1 share in 100. The workspace is new, so the counts come from a screener that isn't saved yet. */
    @Test
    void aReceiptGetsItsCountAfterAPreviewAndUndoTakesItBack() {
        Path screener = file(
                "2025-05-01.csv",
                "Symbol,Name,Last Sale,Net Change,Market Cap,Volume\nADR,Far American Depositary Shares,$10,0,900000,5\n",
                "S%1$d,Firm%1$d Common Stock,$10,0,100000,5\n");
        app.shell
                .start()
                .drop(List.of(
                        screener, file("fund.csv", "Ticker,Shares,Market Value\nADR,30,300\n", "S%d,100,1000\n")));
        importing
                .newWorkspace()
                .book()
                .set(RuleBookChoice.builtIn().stream()
                        .filter(book -> book.name().equals("comp-2012"))
                        .findFirst());
        entries.answer(ImportField.EXCHANGE, "NASDAQ");
        entries.choose(1);
        readAsCounts();
        assertThat(HeadlessShell.rows(importing.rows().table()))
                .singleElement()
                .asString()
                .contains("ADR", "3,000", "a receipt with no count");
        importing.confirm();
        assertThat(receipts()).isEqualTo(3000);

        Path later = file("other.csv", "Ticker,Shares,Market Value\nADR,40,400\n", "S%d,100,1000\n");
        importing.begin(app.session.snapshot().get(), List.of(later), ImportViewModel.Purpose.ADD);
        readAsCounts();
        assertThat(receipts()).isEqualTo(3000);
        importing.confirm();
        assertThat(receipts()).isEqualTo(4000);
        app.session.undo();
        assertThat(receipts()).isEqualTo(3000);
    }
}
