package org.reweigh.files.table.edit;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.TableFile;

/**
 * A file's text with its encoding and compression, so that writing it back gives the same bytes.
 *
 * @param text one character per byte, unless the file is UTF-16
 */
record EncodedText(String text, Charset charset, boolean gzipped) {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    static EncodedText clean(String ascii) {
        return new EncodedText(ascii, StandardCharsets.UTF_8, false);
    }

    static EncodedText read(TableFile file) throws IOException {
        byte[] bytes;
        boolean gzipped;
        try (InputStream plain = file.open(ProgressListener.NONE);
                InputStream raw = Files.newInputStream(file.path())) {
            bytes = plain.readAllBytes();
            gzipped = raw.read() == 0x1F && raw.read() == 0x8B;
        }
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int zero = text.indexOf(0);
        if (4 * text.chars().filter(c -> c == 0).count() > bytes.length) {
            boolean big = text.startsWith("\u00FE\u00FF") || (!text.startsWith("\u00FF\u00FE") && zero % 2 == 0);
            Charset wide = big ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            return new EncodedText(new String(bytes, wide), wide, gzipped);
        }
        boolean utf8 = Arrays.equals(bytes, new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
        return new EncodedText(text, utf8 ? StandardCharsets.UTF_8 : WINDOWS, gzipped);
    }

    private boolean isWide() {
        return charset.name().startsWith("UTF-16");
    }

    /**
     * Encodes new text in the form that {@link #text} uses. Characters outside Windows-1252 are added as UTF-8, which
     * Reweigh can read.
     */
    String encode(String added) {
        return isWide()
                ? added
                : new String(
                        added.getBytes(charset.newEncoder().canEncode(added) ? charset : StandardCharsets.UTF_8),
                        StandardCharsets.ISO_8859_1);
    }

    void write(String edited, OutputStream out) throws IOException {
        byte[] bytes = edited.getBytes(isWide() ? charset : StandardCharsets.ISO_8859_1);
        if (gzipped) {
            GZIPOutputStream packed = new GZIPOutputStream(out);
            packed.write(bytes);
            packed.finish();
        } else {
            out.write(bytes);
        }
    }
}
