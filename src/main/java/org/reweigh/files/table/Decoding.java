package org.reweigh.files.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;

/** Turns bytes into text: UTF-16 or UTF-8, with or without a byte-order mark, and Windows-1252 where it is neither. */
public final class Decoding extends Reader {
    private static final int SAMPLE = 512;
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream in;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 14).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 14).flip();
    private boolean ended;

    private Decoding(InputStream in) {
        this.in = in;
    }

    public static String text(byte[] bytes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = open(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    /** Takes over the stream, and closes it if it fails. */
    static Reader open(InputStream bytes) throws IOException {
        try {
            PushbackInputStream in = new PushbackInputStream(bytes, SAMPLE);
            byte[] start = in.readNBytes(SAMPLE);
            String marks = new String(start, StandardCharsets.ISO_8859_1);
            int mark = marks.startsWith("\u00EF\u00BB\u00BF") ? 3 : 0;
            in.unread(start, mark, start.length - mark);
            Charset charset = marks.startsWith("\u00FF\u00FE") || marks.startsWith("\u00FE\u00FF")
                    ? StandardCharsets.UTF_16
                    : unmarked(start);
            return charset.equals(StandardCharsets.UTF_8)
                    ? new Decoding(in)
                    : new InputStreamReader(in, charset.newDecoder());
        } catch (IOException | CancellationException e) {
            bytes.close();
            throw e;
        }
    }

    /** In UTF-16, every other byte of digits and Latin letters is 0. */
    private static Charset unmarked(byte[] start) {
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
