package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.TextWorkspace;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class ChosenFilesTest {
    @TempDir
    Path temp;

    private Path zip(Map<String, byte[]> entries) throws IOException {
        Path file = temp.resolve("downloads.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }

    private static ChosenFiles among(Path path) {
        return ChosenFiles.among(List.of(path), ProgressListener.NONE);
    }

    @Test
    void aFolderGivesItsTablesAndNamesTheRest() {
        new TextWorkspace(temp)
                .put("b.csv", "")
                .put("2025/a.JSON", "")
                .put("terms.pdf", "")
                .put(".DS_Store", "")
                .put("~$b.csv", "")
                .put("mine/workspace.json", "");
        try (ChosenFiles chosen = among(temp)) {
            assertThat(chosen.files()).containsExactly(temp.resolve("2025/a.JSON"), temp.resolve("b.csv"));
            assertThat(chosen.passedOver().orElseThrow()).endsWith("mine/ and terms.pdf.");
        }
    }

    @Test
    void noEntrysNameLeadsOutAndNothingUnpackedStays() throws IOException {
        List<Path> unpacked;
        try (ChosenFiles chosen = among(zip(Map.of(
                "../../a.csv",
                new byte[] {'1'},
                "/b.csv",
                new byte[] {'2'},
                "..\\c.csv",
                new byte[] {'3'},
                "__MACOSX/._a.csv",
                new byte[0])))) {
            unpacked = chosen.files();
            assertThat(unpacked)
                    .extracting(file -> file.getFileName().toString())
                    .containsExactly("a.csv", "c.csv", "b.csv");
            assertThat(unpacked)
                    .extracting(
                            file -> file.getParent().getParent().getFileName().toString())
                    .allMatch(name -> name.startsWith("reweigh-"));
        }
        assertThat(unpacked).allMatch(Files::notExists);
    }

    @Test
    void theLimitOnExpansionHoldsForAZip() throws IOException {
        Path bomb = zip(Map.of("a.csv", new byte[30 << 20]));
        assertThatThrownBy(() -> among(bomb)).hasMessageContainingAll("downloads.zip", "1,000 times");
    }

    @Test
    void aDamagedZipGivesItsTrueBytesOrAClearRefusal() throws IOException {
        byte[] table = "date,symbol,close\n2025-05-01,AAA,10\n".getBytes(StandardCharsets.UTF_8);
        Path file = zip(Map.of("a.csv", table));
        byte[] sound = Files.readAllBytes(file);
        for (int at = 0; at < sound.length; at++) {
            byte[] damaged = sound.clone();
            damaged[at] ^= 0x55;
            try (ChosenFiles chosen = among(Files.write(file, damaged))) {
                assertThat(chosen.files().get(0)).hasBinaryContent(table);
            } catch (ProblemException refusal) {
                assertThat(refusal).hasMessageContaining("downloads.zip");
            }
        }
    }

    private Path tar(String name, String... entries) throws IOException {
        Path file = temp.resolve(name);
        try (OutputStream bytes = Files.newOutputStream(file);
                TarArchiveOutputStream out = new TarArchiveOutputStream(
                        name.endsWith("xz")
                                ? new XZOutputStream(bytes, new LZMA2Options(0))
                                : new GZIPOutputStream(bytes))) {
            out.setLongFileMode(
                    name.endsWith("xz") ? TarArchiveOutputStream.LONGFILE_POSIX : TarArchiveOutputStream.LONGFILE_GNU);
            for (String entry : entries) {
                TarArchiveEntry header = new TarArchiveEntry(entry);
                header.setSize(entry.length());
                out.putArchiveEntry(header);
                out.write(entry.getBytes(StandardCharsets.UTF_8));
                out.closeArchiveEntry();
            }
        }
        return file;
    }

    @Test
    void aTarArchiveGivesItsTablesUnlessItIsCutShort() throws IOException {
        String deep = "folder/".repeat(20) + "b.csv";
        for (String name : List.of("days.tar.xz", "days.tgz")) {
            Path file = tar(name, "../a.csv", "terms.pdf", deep);
            try (ChosenFiles chosen = among(file)) {
                assertThat(chosen.files())
                        .extracting(each -> each.getFileName().toString())
                        .containsExactly("a.csv", "b.csv");
                assertThat(chosen.files().get(1)).hasContent(deep);
                assertThat(chosen.passedOver().orElseThrow()).endsWith("terms.pdf.");
            }
            Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 5));
            assertThatThrownBy(() -> among(file)).hasMessageContaining(name);
        }
    }
}
