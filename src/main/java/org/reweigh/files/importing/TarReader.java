package org.reweigh.files.importing;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.table.source.UnreadableFileException;

/** Reads the regular files of a tar archive. Unlike the library's reader, it takes none that is damaged or cut short for a whole one. */
final class TarReader extends TarArchiveInputStream {
    private boolean ended;

    TarReader(InputStream in) {
        super(in, StandardCharsets.UTF_8.name());
    }

    /** Moves to the next file, and returns its name; empty at the end. */
    Optional<String> nextFile() throws IOException {
        try {
            for (TarArchiveEntry entry = getNextEntry(); entry != null; entry = getNextEntry()) {
                if (!entry.isCheckSumOK()) {
                    throw damaged();
                }
                if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
                    return Optional.of(entry.getName());
                }
            }
            if (!ended) {
                throw damaged();
            }
            // A compressed stream checks its checksum only at its end.
            in.transferTo(OutputStream.nullOutputStream());
            return Optional.empty();
        } catch (IOException e) {
            throw e instanceof UnreadableFileException ? e : damaged();
        }
    }

    @Override
    protected boolean isEOFRecord(byte @Nullable [] record) {
        ended |= record != null && super.isEOFRecord(record);
        return super.isEOFRecord(record);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            return super.read(buffer, offset, length);
        } catch (IOException e) {
            throw e instanceof UnreadableFileException ? e : damaged();
        }
    }

    private static IOException damaged() {
        return new UnreadableFileException("unreadable", 0, "The archive is damaged or cut short. Download it again.");
    }
}
