package org.reweigh.files.table.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;

/**
 * Decodes a text file: UTF-16 or UTF-8, with or without a byte-order mark, and Windows-1252 for bytes that aren't valid
 * UTF-8.
 */
public final class TextDecoder extends Reader {
    public static final int SAMPLE = 512;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 12).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 12).flip();
    private boolean ended;

    /** The stream must not be UTF-16, and must be past any byte-order mark. */
    public TextDecoder(InputStream in) {
        this.in = in;
    }

    /** Decodes whole lines of UTF-8 or Windows-1252. */
    public static String utf8(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        try {
            return all(new TextDecoder(new ByteArrayInputStream(bytes, from, to - from)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(byte[] bytes) throws IOException {
        return all(open(new ByteArrayInputStream(bytes)));
    }

    private static String all(Reader reader) throws IOException {
        StringWriter text = new StringWriter();
        try (reader) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    /** Detects the encoding and returns a reader. Closes the stream on failure. */
    public static Reader open(InputStream bytes) throws IOException {
        try {
            PushbackInputStream in = new PushbackInputStream(bytes, SAMPLE);
            byte[] start = in.readNBytes(SAMPLE);
            int mark = markLength(start, start.length);
            in.unread(start, mark, start.length - mark);
            Charset charset = charsetOf(start);
            return charset.equals(StandardCharsets.UTF_8)
                    ? new TextDecoder(in)
                    : new InputStreamReader(in, charset.newDecoder());
        } catch (IOException | CancellationException e) {
            bytes.close();
            throw e;
        }
    }

    /** The length of the UTF-8 byte-order mark at the start of the bytes, or 0. */
    public static int markLength(byte[] start, int count) {
        return count >= 3 && start[0] == (byte) 0xEF && start[1] == (byte) 0xBB && start[2] == (byte) 0xBF ? 3 : 0;
    }

    /** Detects the encoding from a file's first bytes. In UTF-16, every other byte of digits and Latin letters is 0. */
    public static Charset charsetOf(byte[] start) {
        String marks = new String(start, 0, Math.min(2, start.length), StandardCharsets.ISO_8859_1);
        if (marks.equals("\u00FF\u00FE") || marks.equals("\u00FE\u00FF")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[0] - zeros[1]) <= start.length) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(buffer, offset, count);
        return count;
    }

    private void decodeMore() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        chars.clear();
        while (utf8.decode(bytes, chars, ended).isError()) {
            chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
