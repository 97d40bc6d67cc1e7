package org.reweigh.files.disk;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * A fast checksum of files, for cache keys. Each block gets a CRC32C and a CRC32, which the CPU accelerates, and
 * SHA-256 combines them. An accidental collision has odds of 1 in 2^64 per block. It doesn't protect against forgery.
 */
public final class FastChecksum {
    private static final int BLOCK_BYTES = 1 << 18;

    /** How many blocks one thread handles at a time. */
    private static final int BLOCKS_PER_TASK = 64;

    private record Part(Path file, long from, long to) {}

    /** Direct buffers are slow to allocate and free, so each thread reuses one. */
    private static final ThreadLocal<ByteBuffer> BUFFERS =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BLOCK_BYTES));

    private FastChecksum() {}

    /** The checksum of a string and of the files' bytes, in hexadecimal. */
    public static String of(String words, List<Path> files) throws IOException {
        List<Part> parts = new ArrayList<>();
        ByteBuffer sizes = ByteBuffer.allocate(files.size() * Long.BYTES);
        for (Path file : files) {
            long size = Files.size(file);
            sizes.putLong(size);
            for (long from = 0; from < size; from += BLOCKS_PER_TASK * BLOCK_BYTES) {
                parts.add(new Part(file, from, Math.min(size, from + BLOCKS_PER_TASK * BLOCK_BYTES)));
            }
        }
        List<ByteBuffer> sums;
        try {
            sums = parts.parallelStream().map(FastChecksum::checksum).toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
        MessageDigest whole = Sha256.start();
        whole.update(words.getBytes(StandardCharsets.UTF_8));
        whole.update(sizes.array());
        sums.forEach(whole::update);
        return HexFormat.of().formatHex(whole.digest());
    }

    /** Both CRCs of a buffer's remaining bytes. The buffer's position doesn't change. */
    public static long checksum(ByteBuffer bytes) {
        Checksum one = new CRC32C();
        Checksum other = new CRC32();
        one.update(bytes.duplicate());
        other.update(bytes.duplicate());
        return (one.getValue() << Integer.SIZE) | other.getValue();
    }

    private static ByteBuffer checksum(Part part) {
        ByteBuffer sums = ByteBuffer.allocate(BLOCKS_PER_TASK * Long.BYTES);
        ByteBuffer bytes = BUFFERS.get();
        try (FileChannel file = FileChannel.open(part.file())) {
            file.position(part.from());
            for (long at = part.from(); at < part.to(); at += BLOCK_BYTES) {
                fill(bytes.clear().limit((int) Math.min(BLOCK_BYTES, part.to() - at)), file);
                sums.putLong(checksum(bytes));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sums.flip();
    }

    /** Fills a buffer to its limit, and flips it for reading. */
    public static void fill(ByteBuffer bytes, FileChannel file) throws IOException {
        while (bytes.hasRemaining()) {
            if (file.read(bytes) < 0) {
                throw new EOFException();
            }
        }
        bytes.flip();
    }
}
