package org.reweigh.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.importing.ImportNeed;
import org.reweigh.app.importing.ImportRemover;
import org.reweigh.app.importing.PastImport;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.testing.HeadlessShell;

class ImportViewModelTest {
    private static final String LIST =
            "Ticker,Name,Shares Out,Security Type\nA,A Corp,100,Common Stock\nB,B Corp,100,Common Stock\n";
    private static final String CLOSES = "Date,Symbol,Close\n2025-05-01,A,10\n2025-05-01,B,30\n";

    private final HeadlessShell app = new HeadlessShell();
    private final ImportViewModel importing = app.shell.start().importing();
    private final ImportEntriesViewModel entries = importing.entries();
    private final NewWorkspaceViewModel form = importing.newWorkspace();

    @TempDir
    Path folder;

    private Path file(String name, String text) {
        return new TextWorkspace(folder).put(name, text).path().resolve(name);
    }

    private void drop(Path... files) {
        app.shell.start().drop(List.of(files));
        assertThat(form.book().get()).isEmpty();
        chooseRuleBook("comp-2012");
    }

    private Path screener(String name, int close, int change) {
        return file(
                name,
                "Symbol,Name,Last Sale,Net Change,Market Cap,Volume\nA,A Corp,$%d,%d,%d,5\n"
                        .formatted(close, change, close * 100));
    }

    private List<String> states() {
        return entries.all().get().stream()
                .map(entry -> entry.name() + ": " + entries.state(entry))
                .toList();
    }

    private ImportNeed need(String label) {
        return entries.needs().get().stream()
                .filter(need -> need.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    private void chooseRuleBook(String name) {
        form.book()
                .set(RuleBookChoice.builtIn().stream()
                        .filter(book -> book.name().equals(name))
                        .findFirst());
    }

    private void finish() {
        importing.preview();
        assertThat(importing.error().get()).isEmpty();
        importing.confirm();
    }

    private double lastLevel() {
        IndexHistory history =
                app.session.snapshot().get().orElseThrow().history().orElseThrow();
        return history.level(history.lastDay()).priceReturn();
    }

    private void importTwoScreenerDays() {
        screener("in/2025-05-01.csv", 10, 0);
        screener("in/2025-05-02.csv", 11, 1);
        file("in/other.json", "{}");
        drop(folder.resolve("in"));
        assertThat(states()).containsExactly("in, 2 files: Ready", "other.json: Refused");
        entries.answer(ImportField.EXCHANGE, "NASDAQ");
        entries.choose(1);
        entries.toggleLeftOut();
        finish();
    }

    @Test
    void ownFilesBecomeAProFormaAndNothingIsWrittenBeforeTheConfirmation() {
        drop(file("list.csv", LIST), file("closes.csv", "When,Who,Mark\n2025-05-01,A,10\n2025-05-01,B,30\n"));
        importing.apply(need("Exchange").remedies().get(0));
        importing.preview();
        assertThat(importing.error().get()).startsWith("First settle closes.csv");
        assertThat(entries.current().orElseThrow().firstRows().get(0)).containsExactly("2025-05-01", "A", "10");

        entries.answer(ImportField.TABLE, "prices");
        entries.map("When", "date");
        entries.map("Who", "symbol");
        entries.map("Mark", "close");
        assertThat(form.baseDate().get()).isEqualTo("2025-05-01");
        importing.preview();
        assertThat(HeadlessShell.rows(importing.rows().table()))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("2025-05-01|A|10");
        assertThat(importing.effect().getValue()).contains("a pro-forma of 2 names");
        assertThat(folder.resolve("my-index")).doesNotExist();

        importing.confirm();
        // $3,000 and $1,000 of $4,000
        assertThat(app.session
                        .snapshot()
                        .get()
                        .orElseThrow()
                        .review()
                        .orElseThrow()
                        .weights())
                .isEqualTo(Map.of("A", 0.25, "B", 0.75));
        assertThat(new ImportRemover(folder.resolve("my-index"), ProgressListener.NONE).imports())
                .extracting(PastImport::id)
                .containsExactly("2");
    }

    @Test
    void aFileIsNotReadyWhileANeededColumnCouldBeInIt() {
        drop(file("list.csv", "Ticker,Shares Out (millions),Where\nA,1.5,XNGS\n"));
        assertThat(states()).containsExactly("list.csv: Needs you");

        importing.apply(need("Exchange").remedies().get(0));

        assertThat(states()).containsExactly("list.csv: Ready");
        assertThat(need("Exchange").state()).isEqualTo(ImportNeed.State.MET);
        assertThat(entries.current().orElseThrow().firstRows())
                .containsExactly(List.of("A", "1.5 → 1,500,000", "XNGS → NASDAQ"));
    }

    @Test
    void aDeclinedColumnIsMissingUntilItsScreenIsWaived() {
        drop(file("list.csv", "Ticker,Name,Venue\nA,A Corp,Hall\n"));
        importing.apply(need("Exchange").remedies().get(1));
        assertThat(states()).containsExactly("list.csv: Ready");
        assertThat(need("Exchange").state()).isEqualTo(ImportNeed.State.MISSING);

        importing.apply(need("Exchange").remedies().get(4));

        assertThat(need("Exchange").detail()).startsWith("waived");
    }

    @Test
    void tooFewPricesAndAColumnThatFewSecuritiesHaveAreNotTickedOff() {
        drop(
                file("list.csv", LIST + "C,C Corp,1,ETF\nD,D Corp,1,ETF\n"),
                file("parent.csv", "symbol,in_abaq\nA,yes\n"),
                file("closes.csv", CLOSES));
        chooseRuleBook("abqi-2020");

        assertThat(need("Prices, for 3 months").detail()).isEqualTo("only 2025-05-01 to 2025-05-01");

        assertThat(need("Parent index").state()).isEqualTo(ImportNeed.State.DOUBTFUL);
        assertThat(need("Parent index").detail()).startsWith("parent.csv gives it for only 1 of 4 securities.");
    }

    @Test
    void onlyOneFileGivesTheConstituentsAndItsDateIsProposed() {
        drop(
                file("fund-2025-05-05.csv", "Ticker,Weight\nA,1\n"),
                file("fund-2025-05-02.csv", "Ticker,Weight\nB,1\n"),
                file("closes.csv", CLOSES));
        assertThat(states()).startsWith("fund-2025-05-05.csv: Needs you", "fund-2025-05-02.csv: Needs you");

        entries.leaveOutRivals();

        assertThat(states()).startsWith("fund-2025-05-05.csv: Ready", "fund-2025-05-02.csv: Left out");
        assertThat(form.baseDate().get()).isEqualTo("2025-05-05");
    }

    @Test
    void twoExchangesDaysAreTwoEntries() {
        Stream.of("nasdaq-2025-05-01", "nasdaq-2025-05-02", "nyse-2025-05-01", "nyse-2025-05-02")
                .forEach(name -> screener("in/" + name + ".csv", 10, 0));
        drop(folder.resolve("in"));
        assertThat(entries.all().get()).hasSize(2);

        entries.split();

        assertThat(states())
                .startsWith("nasdaq-2025-05-01.csv: Ready", "nasdaq-2025-05-02.csv: Ready")
                .hasSize(3);
    }

    @Test
    void todaysFilesAreTheNewOnesWithTheSameAnswers() {
        assertThat(app.shell.start().canAddTodaysFiles().getValue()).isFalse();
        importTwoScreenerDays();
        assertThat(app.shell.start().canAddTodaysFiles().getValue()).isTrue();
        app.shell.start().addTodaysFiles();
        assertThat(app.dialogs.told).last().asString().startsWith("Nothing is new");

        screener("in/2025-05-05.csv", 12, 1);
        app.shell.start().addTodaysFiles();
        assertThat(states()).containsExactly("2025-05-05.csv: Ready");
        importing.submit();

        // 1,000 × 12 / 10
        assertThat(lastLevel()).isCloseTo(1200, within(1e-9));
        assertThat(folder.resolve("my-index/screeners/nasdaq/2025-05-05.csv.gz"))
                .exists();
    }

    @Test
    void aClashOffersToReplaceAndAsksBeforeLevelsMove() {
        importTwoScreenerDays();
        screener("in/2025-05-02.csv", 13, 3);
        app.shell.start().addTodaysFiles();
        assertThat(importing.clashes().getValue()).isTrue();
        assertThat(importing.error().get()).doesNotContain("import_", "--");

        importing.replace();
        importing.confirm();
        assertThat(app.dialogs.asked).contains("from 1,100.00 to 1,300.00");
        assertThat(lastLevel()).isCloseTo(1100, within(1e-9));

        app.dialogs.agrees = true;
        importing.confirm();
        assertThat(lastLevel()).isCloseTo(1300, within(1e-9));
    }

    @Test
    void aReplacementWinsAtOnce() {
        importTwoScreenerDays();
        app.dialogs.answer = Optional.of(file("right.csv", "Date,Symbol,Close\n2025-05-02,A,15\n"));
        app.dialogs.agrees = true;
        app.shell.start().importReplacing();
        finish();

        assertThat(lastLevel()).isCloseTo(1500, within(1e-9));
    }

    @Test
    void datesThatReadBothWaysAreAskedAbout() {
        drop(file("closes.csv", "Date,Symbol,Close\n01/05/2025,A,10\n02/05/2025,A,11\n"));
        assertThat(entries.question(entries.current().orElseThrow()))
                .contains("under Dates")
                .doesNotContain("--", ".json");

        entries.answer(ImportField.DATES, "day-first");

        assertThat(entries.current().orElseThrow().firstRows().get(1)).startsWith("02/05/2025 → 2025-05-02");
    }

    @Test
    void aMistypedAnswerHoldsTheImportBack() {
        drop(file("closes.csv", CLOSES));
        entries.answer(ImportField.AS_OF, "2025-13-01");
        entries.answer(ImportField.DECIMAL, "point");
        importing.preview();

        assertThat(entries.question(entries.current().orElseThrow())).contains("2025-13-01");
        assertThat(importing.previewing().getValue()).isFalse();
    }

    @Test
    void aBaseDateWithoutTradingOrAFolderInUseMakesNoWorkspace() {
        drop(file("closes.csv", CLOSES));
        form.baseDate().set("2025-05-03");
        importing.preview();
        assertThat(importing.error().get()).contains("2025-05-02 or 2025-05-05");

        form.folder().set(folder.toString());
        importing.preview();
        assertThat(importing.error().get()).contains("holds files already");
        assertThat(folder.toFile().list()).containsExactly("closes.csv");
    }

    @Test
    void aSampleIsNeverImportedInto() {
        app.session.open(Path.of("sample-workspaces/regional-banks"));
        drop(file("closes.csv", CLOSES));

        assertThat(importing.active().getValue()).isFalse();
        assertThat(app.dialogs.told).singleElement().asString().contains("as your own");
    }
}
