package org.reweigh.files.audit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.json.JsonValue;

/**
 * A workspace's {@code audit.jsonl}, a hash chain in which each line holds the previous line's hash. The last line's
 * hash is kept in {@code audit-head.json}.
 */
public final class AuditTrail {
    public static final String FILE = "audit.jsonl";
    public static final String HEAD = "audit-head.json";

    /** The number and the hash of the last line that was written. */
    record Head(int number, String hash) {}

    private final byte[] bytes;
    private final List<AuditLine> lines = new ArrayList<>();
    private final Optional<Head> head;

    private AuditTrail(byte[] bytes, Optional<Head> head) {
        this.bytes = bytes;
        this.head = head;
        List<String> texts = new String(bytes, StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .toList();
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).isBlank()) {
                lines.add(AuditLine.parse(i + 1, texts.get(i)));
            }
        }
    }

    /** A workspace without the file has an empty trail. */
    public static AuditTrail read(Path folder) {
        return new AuditTrail(bytes(folder, FILE), head(bytes(folder, HEAD)));
    }

    private static byte[] bytes(Path folder, String name) {
        try {
            Path file = folder.resolve(name);
            return Files.exists(file) ? RetryingFiles.open(() -> Files.readAllBytes(file)) : new byte[0];
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(name, e);
        }
    }

    private static Optional<Head> head(byte[] bytes) {
        try {
            JsonValue json = JsonValue.parse(HEAD, bytes);
            return Optional.of(new Head(
                    json.get("number").wholeNumber(1, Integer.MAX_VALUE - 1),
                    json.get("hash").text()));
        } catch (ProblemException e) {
            return Optional.empty();
        }
    }

    /** In the order of the file, damaged ones included. */
    public List<AuditLine> lines() {
        return Collections.unmodifiableList(lines);
    }

    /** The intact entries of one kind, oldest first. */
    public List<AuditLine> lines(String kind) {
        return lines.stream()
                .filter(line -> line.intact() && line.entry().kind().equals(kind))
                .toList();
    }

    /** An error for each place where the hash chain is broken. */
    public List<Problem> chainErrors() {
        return new AuditChainCheck(lines, head).run();
    }

    /**
     * The new content of both files with entries appended. They chain from the head, so a truncated trail stays
     * detectable.
     */
    Map<String, AtomicFiles.Content> with(List<AuditEntry> entries) {
        Head last = Stream.concat(
                        head.stream(),
                        lines.stream().filter(AuditLine::intact).map(line -> new Head(line.number(), line.hash())))
                .reduce(BinaryOperator.maxBy(Comparator.comparingInt(Head::number)))
                .orElse(new Head(0, ""));
        StringBuilder added = new StringBuilder(bytes.length == 0 || bytes[bytes.length - 1] == '\n' ? "" : "\n");
        for (AuditEntry entry : entries) {
            String text = AuditLine.text(last.number() + 1, entry, last.hash());
            added.append(text).append('\n');
            last = new Head(last.number() + 1, AuditLine.parse(0, text).hash());
        }
        Map<String, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put(FILE, out -> {
            out.write(bytes);
            out.write(added.toString().getBytes(StandardCharsets.UTF_8));
        });
        files.put(
                HEAD,
                AtomicFiles.text("{\"format\":1,\"number\":" + last.number() + ",\"hash\":\"" + last.hash() + "\"}\n"));
        return files;
    }
}
