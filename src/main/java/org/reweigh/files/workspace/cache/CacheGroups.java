package org.reweigh.files.workspace.cache;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.reweigh.files.table.source.TableFile;

/** Splits a table's files into the groups that are cached together. */
final class CacheGroups {
    private static final int SMALL_FILES_IN_A_GROUP = 32;
    private static final int MANY_FILES = 1_000;

    private CacheGroups() {}

    /**
     * Splits the files, in order of rank, into groups of one rank. With {@code small}, a group also ends at a large file or at
     * a name with a certain hash, so that a new file leaves the other groups as they were.
     */
    static List<List<TableFile>> of(
            List<TableFile> files, ToIntFunction<TableFile> rank, boolean small, long largeBytes) {
        List<List<TableFile>> groups = new ArrayList<>();
        int openRank = -1;
        // Each entry has a cost of its own, so thousands of files make larger groups.
        int usualSize = files.size() > MANY_FILES ? 8 * SMALL_FILES_IN_A_GROUP : SMALL_FILES_IN_A_GROUP;
        for (TableFile file :
                files.stream().sorted(Comparator.comparingInt(rank)).toList()) {
            boolean large = small && weight(List.of(file)) >= largeBytes;
            if (groups.isEmpty() || large || rank.applyAsInt(file) != openRank) {
                groups.add(new ArrayList<>());
            }
            groups.get(groups.size() - 1).add(file);
            boolean ends = large || (small && Integer.reverse(file.name().hashCode() * 0x9E3779B1) % usualSize == 0);
            openRank = ends ? Integer.MIN_VALUE : rank.applyAsInt(file);
        }
        return groups;
    }

    /** An estimate of the parsing work, in bytes. A compressed file counts several times its size. */
    static long weight(List<TableFile> files) {
        long bytes = 0;
        for (TableFile file : files) {
            String name = file.name().toLowerCase(Locale.ROOT);
            bytes += file.path().toFile().length() * (name.endsWith(".gz") ? 4 : name.contains(".xls") ? 40 : 1);
        }
        return bytes;
    }
}
