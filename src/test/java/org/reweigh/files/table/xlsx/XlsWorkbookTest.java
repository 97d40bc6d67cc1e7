package org.reweigh.files.table.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.app.Workbench;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class XlsWorkbookTest {
    private static final List<List<?>> ROWS = List.of(
            List.of("date", "symbol", "close"),
            List.of(),
            List.of(
                    LocalDate.parse("2025-05-01"),
                    " AAA ",
                    10.1,
                    Map.entry("0.0%", 0.125),
                    Map.entry("0000", 533),
                    true));

    @Test
    void cellsAreReadByTheirFormatsAndLinesKeepTheirNumbers() throws IOException {
        XlsWorkbook book =
                XlsWorkbook.read(new ByteArrayInputStream(TextWorkspace.workbook(new HSSFWorkbook(), "Prices", ROWS)));

        assertThat(book.sheets()).containsOnlyKeys("Notes", "Prices");
        assertThat(book.sheets().get("Prices")).map(TableLine::number).containsExactly(1L, 3L);
        assertThat(book.sheets().get("Prices").get(1).cells())
                .containsExactly("2025-05-01", "AAA", "10.1", "12.5%", "0533", "TRUE");
    }

    @Test
    void aWorkspacesPricesMayBeAnXlsWorkbook(@TempDir Path folder) throws IOException {
        TestWorkspace workspace = TestWorkspace.in(folder).stock("AAA", 99, 100);
        Files.delete(workspace.write().resolve("prices.csv"));
        Files.write(
                folder.resolve("prices.xls"),
                TextWorkspace.workbook(
                        new HSSFWorkbook(),
                        "Sheet1",
                        List.of(ROWS.get(0), ROWS.get(2).subList(0, 3))));

        assertThat(Workbench.open(folder, ProgressListener.NONE)
                        .market()
                        .securities()
                        .get(0)
                        .price(TestWorkspace.day("2025-05-01")))
                .isEqualTo(10.1);
    }

    @Test
    void oneThatIsCutShortIsRefused() throws IOException {
        byte[] whole = TextWorkspace.workbook(new HSSFWorkbook(), "Prices", ROWS);

        assertThatThrownBy(() -> XlsWorkbook.read(new ByteArrayInputStream(whole, 0, whole.length / 2)))
                .hasMessageContaining("damaged .xls workbook");
    }
}
