package org.reweigh.files.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.reweigh.files.table.source.UnreadableFileException;

/** Reads the regular files of a tar archive from a stream, one after another. Links and folders are skipped. */
final class TarReader {
    private static final int BLOCK = 512;
    private static final int LONGEST_NAME = 1 << 16;
    private static final Pattern PAX_PATH = Pattern.compile("(?m)^\\d+ path=(.*)$");

    private final InputStream in;
    private long unread;
    private long padding;

    TarReader(InputStream in) {
        this.in = in;
    }

    /** Moves to the next file, and returns its name; empty at the end. */
    Optional<String> next() throws IOException {
        String longName = "";
        while (true) {
            copyTo(OutputStream.nullOutputStream());
            take((int) padding);
            byte[] header = take(BLOCK);
            if (Arrays.equals(header, new byte[BLOCK])) {
                // A compressed stream checks its checksum only at its end.
                in.transferTo(OutputStream.nullOutputStream());
                return Optional.empty();
            }
            checkSum(header);
            unread = octal(header, 124, 12);
            padding = -unread & (BLOCK - 1);
            char type = (char) header[156];
            if (type == '0' || type == 0) {
                String prefix = text(header, 257, 6).equals("ustar") ? text(header, 345, 155) : "";
                return Optional.of(
                        longName.isEmpty() ? (prefix.isEmpty() ? "" : prefix + "/") + text(header, 0, 100) : longName);
            }
            longName = type == 'L' || type == 'x' ? longName(type) : "";
        }
    }

    /** Copies what is left of the current file, and returns its length. */
    long copyTo(OutputStream out) throws IOException {
        long length = unread;
        while (unread > 0) {
            byte[] bytes = take((int) Math.min(unread, 1 << 16));
            out.write(bytes);
            unread -= bytes.length;
        }
        return length;
    }

    /** A name of over 100 bytes stands in an entry of its own before the file's, in GNU's form or in POSIX's. */
    private String longName(char type) throws IOException {
        byte[] bytes = take((int) Math.min(unread, LONGEST_NAME));
        unread -= bytes.length;
        String text = text(bytes, 0, bytes.length);
        return type == 'L'
                ? text
                : PAX_PATH.matcher(text)
                        .results()
                        .map(path -> path.group(1))
                        .findFirst()
                        .orElse("");
    }

    private byte[] take(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw damaged();
        }
        return bytes;
    }

    private static void checkSum(byte[] header) throws IOException {
        if (octal(header, 148, 8)
                != IntStream.range(0, BLOCK)
                        .map(at -> at >= 148 && at < 156 ? ' ' : header[at] & 0xFF)
                        .sum()) {
            throw damaged();
        }
    }

    private static long octal(byte[] header, int from, int length) throws IOException {
        String digits = text(header, from, length).strip();
        if (!digits.matches("[0-7]+")) {
            throw damaged();
        }
        return Long.parseLong(digits, 8);
    }

    private static String text(byte[] bytes, int from, int length) {
        return new String(bytes, from, length, StandardCharsets.UTF_8).split("\0", 2)[0];
    }

    private static IOException damaged() {
        return new UnreadableFileException("unreadable", 0, "The archive is damaged or cut short. Download it again.");
    }
}
