package org.reweigh.files.table.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;

/** Guards against zip bombs: fails once the decompressed bytes exceed the limit's multiple of the compressed ones. */
public final class ExpansionLimitStream extends FilterInputStream {
    private static final int HARMLESS = 1 << 20;

    private final LongSupplier packed;
    private long unpacked;

    public ExpansionLimitStream(InputStream in, LongSupplier packed) {
        super(in);
        this.packed = packed;
    }

    public static boolean isTooMuch(long unpacked, long packed) {
        return unpacked > HARMLESS && unpacked / InputLimits.EXPANSION > packed;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        unpacked += Math.max(0, count);
        if (isTooMuch(unpacked, packed.getAsLong())) {
            throw InputLimits.expansion();
        }
        return count;
    }
}
