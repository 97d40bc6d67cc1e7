package org.reweigh.files.workspace.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.index.Decision;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.testing.TextWorkspace;

class CommitteeTableEditorTest {
    private static final String OLD =
            "Minutes of the committee\r\nTicker;Index;Review;Decision;Minute\r\nAAA;X;2025-06;exclude;\"Café;\r\nlate\"\r\nBBB;X;2025-06;exclude;7\r\n CCC ;X;2025-09;include;8\r\nEnd of the minutes, as agreed";
    private static final String NEW =
            "Minutes of the committee\r\nTicker;Index;Review;Decision;Minute;reason;by\r\nAAA;X;2025-06;include;\"Café;\r\nlate\";\"'=a;b\";Zoë\r\n CCC ;X;2025-09;include;8;;\r\nDDD;X;2025-06;include;;\"'=a;b\";Zoë\r\nEnd of the minutes, as agreed";

    @TempDir
    Path path;

    private TextWorkspace folder;

    @BeforeEach
    void write() {
        folder = TextWorkspace.in(path)
                .put(
                        "workspace.json",
                        "{\"format\": 1, " + TextWorkspace.INDEXES.replace("comp-2012", "abqi-2020") + "}");
    }

    private void put(String symbol, boolean include) {
        List<Decision> old = folder.load().indexes().get(0).decisions().stream()
                .filter(row -> row.symbol().equals(symbol))
                .toList();
        Decision decision = new Decision("2025-06", symbol, Decision.Kind.INCLUDE, "=a;b", "Zoë", FileLocation.NOWHERE);
        WorkspaceChange.make(path, change -> {
            CommitteeTableEditor.replaceDecisions(change, "X", old, include ? Optional.of(decision) : Optional.empty());
            change.record(AuditEntry.of("decision", "", symbol, ""));
        });
    }

    private void edit() {
        put("AAA", true);
        put("BBB", false);
        put("DDD", true);
        assertThat(folder.load().indexes().get(0).decisions())
                .extracting(row -> row.symbol() + row.reason() + row.by())
                .containsExactly("AAA=a;bZoë", "CCC", "DDD=a;bZoë");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM"})
    void everyOtherByteStays(String encoding) {
        Charset charset = Charset.forName(encoding);
        folder.put("decisions.csv", OLD.getBytes(charset));

        edit();

        assertThat(path.resolve("decisions.csv")).hasBinaryContent(NEW.getBytes(charset));
    }

    @Test
    void aGzippedFileStaysGzipped() throws IOException {
        folder.put("decisions.csv.gz", TextWorkspace.gzip(OLD.getBytes(StandardCharsets.UTF_8)));

        edit();

        assertThat(path.resolve("decisions.csv.gz"))
                .hasBinaryContent(TextWorkspace.gzip(NEW.getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void inAFolderARowIsChangedWhereItIsAndANewOneGetsAFileOfItsOwn() {
        folder.put("decisions/2025.csv", OLD);

        edit();

        assertThat(path.resolve("decisions/decided.csv"))
                .content(StandardCharsets.UTF_8)
                .endsWith("X,2025-06,DDD,include,'=a;b,Zoë\n");
    }

    @Test
    void aWorkbookIsNeverRewritten() throws IOException {
        folder.put(
                "decisions.xlsx",
                TextWorkspace.workbook(
                        "Decisions",
                        List.of(
                                List.of("index", "review", "symbol", "decision"),
                                List.of("X", "2025-06", "AAA", "exclude"))));

        assertThatThrownBy(() -> put("AAA", false))
                .hasMessageStartingWith("decisions.xlsx, line 2: This row is in a workbook");
        put("BBB", true);
        assertThat(folder.load().indexes().get(0).decisions())
                .extracting(row -> row.location().file())
                .containsExactly("decisions.csv", "decisions.xlsx");
    }
}
