package org.reweigh.files.workspace.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.reweigh.files.table.source.TableFile;

/**
 * The timestamps of some files, which reveal even a change that was reverted: no program can set back a file's {@code ctime}.
 *
 * @param conclusive whether equal stamps prove equal bytes. They do on a local Unix disk, for files that are some seconds old;
 *     a network drive may report old stamps, and a clock that ticks slowly may give two writes the same one
 */
record FileStamps(String text, boolean conclusive) {
    private static final Set<String> LOCAL_DISKS =
            Set.of("ext4", "xfs", "btrfs", "zfs", "f2fs", "tmpfs", "overlay", "apfs");
    private static final long SETTLED_MILLIS = 3_000;

    static FileStamps of(List<TableFile> files, boolean mayBeConclusive) throws IOException {
        StringBuilder text = new StringBuilder();
        boolean conclusive = mayBeConclusive;
        for (TableFile file : files) {
            boolean unix =
                    file.path().getFileSystem().supportedFileAttributeViews().contains("unix");
            Map<String, Object> stamps = new TreeMap<>(Files.readAttributes(
                    file.path(),
                    unix ? "unix:ctime,dev,ino,lastModifiedTime,size" : "lastModifiedTime,creationTime,size"));
            stamps.values()
                    .forEach(
                            stamp -> text.append(stamp instanceof FileTime time ? time.to(TimeUnit.NANOSECONDS) : stamp)
                                    .append(' '));
            conclusive = conclusive
                    && stamps.get("ctime") instanceof FileTime changed
                    && changed.toMillis() < System.currentTimeMillis() - SETTLED_MILLIS
                    && LOCAL_DISKS.contains(Files.getFileStore(file.path()).type());
        }
        return new FileStamps(text.toString(), conclusive);
    }

    boolean stillHold(List<TableFile> files) throws IOException {
        return of(files, false).text.equals(text);
    }
}
