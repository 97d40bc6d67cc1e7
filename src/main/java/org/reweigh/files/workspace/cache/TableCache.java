package org.reweigh.files.workspace.cache;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.disk.FastChecksum;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.actions.ParsedActionFiles;
import org.reweigh.files.workspace.prices.ParsedPriceFiles;

/**
 * Caches parsed prices and actions on disk between runs. The key is a checksum of everything that they depend on: the
 * files' bytes, names and stated formats, the calendar, and the program itself. On any cache failure, the files are
 * parsed instead.
 */
public final class TableCache {
    /** A cache that stores nothing. */
    public static final TableCache NONE = new TableCache(null, 0, Runnable::run, false);

    private static final long MOST_BYTES = 4L << 30;

    /** Smaller tables parse as fast as they load from the cache. */
    private static final long LEAST_BYTES = 4 << 20;

    private static final long LOADED = System.currentTimeMillis();

    /** How one table is parsed, loaded and saved. */
    private record Form<T>(Supplier<T> parse, Function<T, ProblemCollector> problems, Loader<T> load, Saver<T> save) {}

    private interface Loader<T> {
        T read(String key, FileChannel file) throws IOException;
    }

    private interface Saver<T> {
        void write(T table, String key, FileChannel file) throws IOException;
    }

    private final @Nullable CacheFolder folder;
    private final long leastBytes;
    private final Executor writer;

    /**
     * Whether prices are memory-mapped instead of copied. Only commands do that: during the hours that a window is
     * open, another program could modify the file after its checksums were verified.
     */
    private final boolean maps;

    TableCache(@Nullable CacheFolder folder, long leastBytes, Executor writer, boolean maps) {
        this.maps = maps;
        this.folder = folder;
        this.leastBytes = leastBytes;
        this.writer = writer;
    }

    /** A cache in a folder, which is made when it is first needed. */
    public static TableCache in(Path folder) {
        return new TableCache(
                new CacheFolder(folder, MOST_BYTES),
                LEAST_BYTES,
                TableCache::finishBeforeExit,
                Boolean.getBoolean("reweigh.map"));
    }

    public ParsedPriceFiles prices(List<TableFile> files, TradingCalendar calendar, ProgressListener progress) {
        return read(
                files,
                () -> "prices " + signature(calendar),
                progress,
                new Form<>(
                        () -> ParsedPriceFiles.read(files, calendar, progress),
                        ParsedPriceFiles::problems,
                        (key, file) -> PriceCacheFormat.read(key, file, maps),
                        PriceCacheFormat::write));
    }

    public ParsedActionFiles actions(List<TableFile> files, ProgressListener progress) {
        return read(
                files,
                () -> "actions",
                progress,
                new Form<>(
                        () -> ParsedActionFiles.read(files, progress),
                        ParsedActionFiles::problems,
                        ActionCacheFormat::read,
                        ActionCacheFormat::write));
    }

    /** {@code setting} describes anything besides the files that the table depends on. */
    private <T> T read(List<TableFile> files, Supplier<String> setting, ProgressListener progress, Form<T> form) {
        CacheFolder cache = folder;
        if (cache == null || files.isEmpty() || weight(files) < leastBytes) {
            return form.parse().get();
        }
        progress.report("Reading " + files.get(0).name(), 0);
        List<Object> stamps;
        String key;
        try {
            stamps = stamps(files);
            key = key(files, setting.get());
        } catch (IOException e) {
            return form.parse().get();
        }
        return find(cache, key, form).orElseGet(() -> {
            T table = form.parse().get();
            // Errors aren't cached: one may come from the disk or the network, and be gone next time.
            if (form.problems().apply(table).kept().stream().noneMatch(Problem::isError)) {
                writer.execute(() -> keep(
                        cache,
                        key,
                        file -> form.save().write(table, key, file),
                        () -> key(files, setting.get()).equals(key)
                                && stamps(files).equals(stamps)));
            }
            return table;
        });
    }

    private static <T> Optional<T> find(CacheFolder cache, String key, Form<T> form) {
        try (FileChannel file = cache.open(key)) {
            return Optional.of(form.load().read(key, file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Saves the table, unless its files changed while they were being parsed. */
    private static void keep(CacheFolder cache, String key, CacheFolder.Content table, Callable<Boolean> unchanged) {
        try {
            if (unchanged.call()) {
                cache.put(key, table);
            }
        } catch (Exception | OutOfMemoryError e) {
            return; // the next run reads the files again
        }
    }

    /** An estimate of the parsing work, in bytes. A compressed file counts several times its size. */
    private static long weight(List<TableFile> files) {
        long bytes = 0;
        for (TableFile file : files) {
            String name = file.name().toLowerCase(Locale.ROOT);
            bytes += file.path().toFile().length() * (name.endsWith(".gz") ? 4 : name.contains(".xls") ? 40 : 1);
        }
        return bytes;
    }

    private static String key(List<TableFile> files, String setting) throws IOException {
        StringBuilder words = new StringBuilder(System.getProperty("java.version"));
        for (TableFile file : files) {
            CellNotation notation = file.notation();
            words.append('\0')
                    .append(file.name())
                    .append('\0')
                    .append(notation.dayFirst())
                    .append(notation.decimalComma());
        }
        words.append('\0').append(setting);
        List<Path> all = new ArrayList<>(program());
        files.forEach(file -> all.add(file.path()));
        return FastChecksum.of(words.toString(), all);
    }

    private static long signature(TradingCalendar calendar) {
        long first = TradingCalendar.FIRST.toEpochDay();
        int[] days = new int[(int) (TradingCalendar.LAST.toEpochDay() - first + 1)];
        for (int i = 0; i < days.length; i++) {
            days[i] = calendar.dayOf(first + i);
        }
        ByteBuffer bytes = ByteBuffer.allocate(days.length * Integer.BYTES);
        bytes.asIntBuffer().put(days);
        return FastChecksum.checksum(bytes);
    }

    /** The program's own files, for the key. A version number might stay the same when the parsing changes. */
    private static List<Path> program() throws IOException {
        CodeSource source = TableCache.class.getProtectionDomain().getCodeSource();
        try (Stream<Path> files = Files.walk(Path.of(source.getLocation().toURI()))) {
            List<Path> all = files.filter(Files::isRegularFile).sorted().toList();
            for (Path file : all) {
                long written = file.toFile().lastModified();
                if (written > LOADED && written <= System.currentTimeMillis()) {
                    throw new IOException("another build has replaced the one that is running");
                }
            }
            return all;
        } catch (URISyntaxException | RuntimeException e) {
            throw new IOException("the program has no files of its own", e);
        }
    }

    /** File timestamps, which reveal a change that was reverted. No program can set back a file's {@code ctime}. */
    private static List<Object> stamps(List<TableFile> files) throws IOException {
        List<Object> stamps = new ArrayList<>();
        for (TableFile file : files) {
            boolean unix =
                    file.path().getFileSystem().supportedFileAttributeViews().contains("unix");
            stamps.add(Files.readAttributes(
                    file.path(), unix ? "unix:ctime,ino,lastModifiedTime" : "lastModifiedTime,creationTime"));
        }
        return stamps;
    }

    /** Runs a job in the background, and makes the JVM wait for it at exit. */
    private static void finishBeforeExit(Runnable job) {
        CompletableFuture<Boolean> done = BackgroundJobs.start("reweigh-cache", () -> {
            job.run();
            return true;
        });
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(done::join));
        } catch (IllegalStateException e) {
            return; // the program is ending already
        }
    }
}
