package org.reweigh.files.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.table.source.TableFile;

/** A short hash of some content, for the names of imported files and saved mappings. */
public final class ShortContentHash {
    private static final int LENGTH = 12;

    private ShortContentHash() {}

    static String of(String text) {
        return finish(start(text));
    }

    /** Hashes a string and a file's bytes together. */
    public static String of(TableFile file, String text) {
        MessageDigest digest = start(text);
        try (InputStream in = new DigestInputStream(file.open(ProgressListener.NONE), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(file.name(), e);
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
