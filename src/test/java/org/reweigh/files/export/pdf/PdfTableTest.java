package org.reweigh.files.export.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Collections;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfTableTest {
    /** A page has 672 points: a header of 16, and 42 rows of 15.3. */
    @ParameterizedTest
    @CsvSource({"42, 42", "43, 3", "44, 3", "45, 3", "46, 4"})
    void theLastPageNeverHasOnlyOneOrTwoRows(int rows, int onLastPage) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PdfDocumentBuilder pdf = new PdfDocumentBuilder()) {
            new PdfTable<>(pdf, Collections.nCopies(rows, "item"))
                    .text("Name", row -> row)
                    .draw();
            pdf.write("", "", "", bytes);
        }

        try (PDDocument document = Loader.loadPDF(bytes.toByteArray())) {
            PDFTextStripper reader = new PDFTextStripper();
            reader.setStartPage(document.getNumberOfPages());
            assertThat(reader.getText(document).lines())
                    .filteredOn("item"::equals)
                    .hasSize(onLastPage);
        }
    }
}
