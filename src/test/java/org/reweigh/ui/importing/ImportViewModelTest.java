package org.reweigh.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.ui.page.capping.CappingViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.shell.ShellViewModel;
import org.reweigh.ui.testing.HeadlessShell;

class ImportViewModelTest {
    private final HeadlessShell app = new HeadlessShell();
    private final NewWorkspaceViewModel form = app.shell.start().newWorkspace();
    private final ImportViewModel importing = app.shell.start().importing();

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private void create(Path... files) {
        app.shell.start().drop(List.of(files));
        form.baseDate().set("2025-05-01");
        form.create();
    }

    @Test
    void ownFilesBecomeAProFormaAndNothingIsAddedBeforeTheConfirmation() throws IOException {
        create(
                file(
                        "list.csv",
                        "Ticker,Name,Shares Out,Security Type\nA,A Corp,100,Common Stock\nB,B Corp,100,Common Stock\n"),
                file("closes.csv", "When,Who,Mark\n2025-05-01,A,10\n2025-05-01,B,30\n"));
        assertThat(app.shell.mode().getValue()).isEqualTo(ShellViewModel.Mode.IMPORT);
        importing.answer(ImportAnswers.Field.SUPPLIED, "exchange=NASDAQ");
        importing.choose(1);
        assertThat(importing.cannotPreview().get()).isTrue();
        importing.answer(ImportAnswers.Field.TABLE, "prices");
        importing.map("When", "date");
        importing.map("Who", "symbol");
        importing.map("Mark", "close");
        assertThat(importing.cannotPreview().get()).isFalse();

        importing.preview();
        assertThat(HeadlessShell.rows(importing.table()))
                .hasSize(2)
                .first()
                .asString()
                .startsWith("2025-05-01|A|10");
        assertThat(folder.resolve("my-index/prices")).doesNotExist();

        importing.confirm();
        // $3,000 and $1,000 of $4,000
        assertThat(HeadlessShell.rows(
                        app.page(PageId.CAPPING, CappingViewModel.class).table()))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("1|B|").endsWith("75.000%"),
                        row -> assertThat(row).startsWith("2|A|").endsWith("25.000%"));
    }

    @Test
    void datesThatReadBothWaysAreAskedAbout() throws IOException {
        create(file("closes.csv", "Date,Symbol,Close\n01/05/2025,A,10\n02/05/2025,A,11\n"));
        importing.preview();
        assertThat(importing.error().get()).contains("day-first");
        importing.answer(ImportAnswers.Field.DATES, "day-first");
        importing.preview();
        assertThat(HeadlessShell.rows(importing.table()).get(1)).startsWith("2025-05-02|A|11");
    }

    @Test
    void aMistypedAnswerHoldsTheImportBack() throws IOException {
        create(file("closes.csv", "Date,Symbol,Close\n2025-05-01,A,10\n"));
        importing.answer(ImportAnswers.Field.AS_OF, "2025-13-01");
        assertThat(importing.current().orElseThrow().sentence()).contains("2025-13-01");
        assertThat(importing.cannotPreview().get()).isTrue();
    }

    @Test
    void aBaseDateWithoutTradingMakesNoWorkspace() throws IOException {
        form.begin(List.of(file("closes.csv", "")));
        form.baseDate().set("2025-05-03");
        form.create();
        assertThat(form.error().get()).contains("2025-05-02 or 2025-05-05");
        assertThat(folder.resolve("my-index")).doesNotExist();
    }

    @Test
    void aSampleIsNeverImportedInto() throws IOException {
        app.session.open(Path.of("sample-workspaces/regional-banks"));
        app.shell.start().drop(List.of(file("closes.csv", "Date,Symbol,Close\n2025-05-01,A,10\n")));
        assertThat(importing.active().getValue()).isFalse();
        assertThat(app.dialogs.told).singleElement().asString().contains("as your own");
    }
}
