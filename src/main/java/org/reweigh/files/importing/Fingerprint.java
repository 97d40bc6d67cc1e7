package org.reweigh.files.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.reweigh.core.work.Progress;
import org.reweigh.files.disk.Failures;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.table.TableFile;

/** A short name for some content, the same on every machine. */
final class Fingerprint {
    private static final int LENGTH = 12;

    private Fingerprint() {}

    static String of(String text) {
        return finish(start(text));
    }

    /** Of a file's bytes together with some text. */
    static String of(TableFile file, String text) {
        MessageDigest digest = start(text);
        try (InputStream in = new DigestInputStream(file.open(Progress.NONE), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw Failures.unreadable(file.name(), e);
        }
        return finish(digest);
    }

    private static MessageDigest start(String text) {
        MessageDigest digest = Sha256.start();
        digest.update(text.getBytes(StandardCharsets.UTF_8));
        return digest;
    }

    private static String finish(MessageDigest digest) {
        return HexFormat.of().formatHex(digest.digest()).substring(0, LENGTH);
    }
}
