package org.reweigh.files.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.reweigh.core.problem.Problem;

class AuditTrailTest {
    @TempDir
    Path folder;

    private void add(String what) {
        WorkspaceChange.make(
                folder, change -> change.record(AuditEntry.of("rules", "Chair", what, "Line one\nand \"two\"")));
    }

    private List<String> breaks() {
        return AuditTrail.read(folder).chainErrors().stream()
                .map(Problem::toString)
                .toList();
    }

    private void edit(Consumer<List<String>> edit) throws IOException {
        List.of("A", "B", "C").forEach(this::add);
        List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve(AuditTrail.FILE)));
        edit.accept(lines);
        Files.writeString(folder.resolve(AuditTrail.FILE), String.join("\r\n", lines));
    }

    private static String forged(String line) {
        AuditLine real = AuditLine.parse(0, line);
        return AuditLine.text(real.number(), AuditEntry.of("rules", "Chair", "Forged", ""), real.previous());
    }

    static Stream<Arguments> damages() {
        return Stream.of(
                damage(
                        "line 2: It has been changed",
                        lines -> lines.set(1, lines.get(1).replace("Chair", "Clerk"))),
                damage(
                        "line 3: It has been changed",
                        lines -> lines.set(2, lines.get(2).replace("one", "One"))),
                damage(
                        "line 3: It has been changed or cut short",
                        lines -> lines.set(2, lines.get(2).substring(0, 50))),
                damage("line 1: Entry 1 has been removed", lines -> lines.remove(0)),
                damage("line 2: Entry 2 has been removed", lines -> lines.remove(1)),
                damage("Entry 3 has been removed from its end", lines -> lines.remove(2)),
                damage("Entries 1 to 3 have been removed from its end", List::clear),
                damage(
                        "line 2: It is out of order: entry 3 stands after entry 1",
                        lines -> Collections.swap(lines, 1, 2)),
                damage("line 4: It repeats entry 1", lines -> lines.add(lines.get(0))),
                damage("line 2: It has been replaced", lines -> lines.set(1, forged(lines.get(1)))),
                damage("line 3: It has been replaced", lines -> lines.set(2, forged(lines.get(2)))));
    }

    private static Arguments damage(String named, Consumer<List<String>> edit) {
        return Arguments.of(named, edit);
    }

    @ParameterizedTest
    @MethodSource("damages")
    void damageIsNamed(String named, Consumer<List<String>> edit) throws IOException {
        edit(edit);

        assertThat(breaks()).first().asString().contains(named);
        add("D");
        assertThat(breaks()).as("a later change doesn't hide it").isNotEmpty();
    }

    /** The hash is sha256sum's. */
    @Test
    void aLineOfFormatOneNeverChanges() {
        String stored =
                "{\"format\":1,\"number\":1,\"when\":\"2025-06-03T15:00:00Z\",\"who\":\"Zoë\",\"kind\":\"rules\","
                        + "\"what\":\"A\",\"why\":\"B\",\"details\":{\"index\":\"X\"},"
                        + "\"hash\":\"07dd8167af8b1f74b18200e5eb352b32a6461b42abcf8d58603ce35763ee1071\"}";
        AuditEntry entry =
                new AuditEntry(Instant.parse("2025-06-03T15:00:00Z"), "Zoë", "rules", "A", "B", Map.of("index", "X"));

        assertThat(AuditLine.text(1, entry, "")).isEqualTo(stored);
        assertThat(AuditLine.parse(1, stored))
                .extracting(AuditLine::entry, AuditLine::intact)
                .containsExactly(entry, true);
    }

    @Test
    void otherLineEndsAreNoChange() throws IOException {
        edit(lines -> {});
        add("D");

        assertThat(breaks()).isEmpty();
        assertThat(AuditTrail.read(folder).lines())
                .extracting(line -> line.entry().what())
                .containsExactly("A", "B", "C", "D");
    }

    @Test
    void aTrailWithoutItsHeadIsNamed() throws IOException {
        add("A");
        Files.delete(folder.resolve(AuditTrail.HEAD));

        assertThat(breaks()).singleElement().asString().startsWith("audit-head.json: It is missing");
    }
}
