package org.reweigh.files.workspace.cache;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.FastChecksum;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.actions.ParsedActionFiles;
import org.reweigh.files.workspace.prices.ParsedPriceFiles;
import org.reweigh.files.workspace.prices.PriceFileParser;
import org.reweigh.files.workspace.prices.PriceGroupMerger;

/**
 * Caches parsed prices and actions on disk between runs. A large file is cached on its own, and small ones in groups,
 * so adding a file parses that file and at most a few small neighbours. The key is a checksum of everything that a
 * group depends on: its files' bytes, names and stated formats, the calendar, and the program itself. On any cache
 * failure, the files are parsed instead.
 */
public final class TableCache {
    /** A cache that stores nothing. */
    public static final TableCache NONE = new TableCache(null, 0, Runnable::run, false);

    private static final long MOST_BYTES = 4L << 30;

    /** A smaller table, or a group of a sixteenth of this, parses as fast as it loads from the cache. */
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

    private interface Saving {
        void run() throws IOException;
    }

    private final @Nullable CacheFolder folder;
    private final long leastBytes;
    private final Executor writer;

    /**
     * Whether prices are memory-mapped instead of copied. Only commands do that: during the hours that a window is
     * open, another program could modify the file after its checksums were verified. Nor does Windows, which
     * can't replace or delete a mapped file.
     */
    private final boolean maps;

    private volatile String programKey = "";

    TableCache(@Nullable CacheFolder folder, long leastBytes, Executor writer, boolean maps) {
        this.maps = maps && File.separatorChar == '/';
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

    public ParsedPriceFiles prices(
            List<TableFile> files, FilePrecedence precedence, TradingCalendar calendar, ProgressListener progress) {
        // The files of an import that is being tried come last, so that they clash with whatever would count without
        // them.
        ToIntFunction<TableFile> rank =
                file -> precedence.pending().contains(file.name()) && FilePrecedence.rank(file.name()) == 0
                        ? Integer.MAX_VALUE
                        : FilePrecedence.rank(file.name());
        boolean cached = isWorthCaching(files);
        String setting = cached ? "prices " + signature(calendar) : "";
        PriceFileParser parser = new PriceFileParser(files, calendar, progress);
        PriceGroupMerger merger = new PriceGroupMerger();
        List<List<TableFile>> groups = CacheGroups.of(files, rank, cached, leastBytes / 4);
        for (List<TableFile> group : groups) {
            ParsedPriceFiles parsed = !cached
                    ? parser.read(group)
                    : read(
                            group,
                            setting,
                            progress,
                            new Form<>(
                                    () -> parser.read(group),
                                    ParsedPriceFiles::problems,
                                    (key, file) -> PriceCacheFormat.read(key, file, maps),
                                    PriceCacheFormat::write));
            if (groups.size() == 1) {
                return parsed;
            }
            merger.add(parsed, FilePrecedence.rank(group.get(0).name()) > 0);
        }
        return merger.result();
    }

    public ParsedActionFiles actions(List<TableFile> files, ProgressListener progress) {
        if (!isWorthCaching(files)) {
            return ParsedActionFiles.read(files, progress);
        }
        return ParsedActionFiles.join(CacheGroups.of(files, file -> 0, true, leastBytes / 4).stream()
                .map(group -> read(
                        group,
                        "actions",
                        progress,
                        new Form<>(
                                () -> ParsedActionFiles.read(group, progress),
                                ParsedActionFiles::problems,
                                ActionCacheFormat::read,
                                ActionCacheFormat::write)))
                .toList());
    }

    /** Bytes that {@link #keepBytes} stored under the same words, if they are still there and whole. */
    public Optional<byte[]> findBytes(String words) {
        try (FileChannel file = requireNonNull(folder).open(key(List.of(), words))) {
            return Optional.of(CachePageFormat.readPage(ByteBuffer::allocate, file.size(), 0, file)
                    .array());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Stores something that can be worked out again. The words must say all that it depends on, besides the program. */
    public void keepBytes(String words, byte[] bytes) {
        quietly(() -> requireNonNull(folder)
                .put(key(List.of(), words), file -> CachePageFormat.writePage(ByteBuffer.wrap(bytes), 0, file)));
    }

    private boolean isWorthCaching(List<TableFile> files) {
        return folder != null && CacheGroups.weight(files) >= leastBytes;
    }

    /** {@code setting} describes anything besides the files that the table depends on. */
    private <T> T read(List<TableFile> files, String setting, ProgressListener progress, Form<T> form) {
        CacheFolder cache = folder;
        if (cache == null || CacheGroups.weight(files) < leastBytes / 16) {
            return form.parse().get();
        }
        progress.report("Reading " + files.get(0).name(), 0);
        FileStamps stamps;
        Optional<String> key;
        try {
            stamps = FileStamps.of(files, isSlowToChecksum(files));
            key = stamps.conclusive() ? notedKey(files, setting, stamps) : Optional.of(key(files, setting));
        } catch (IOException e) {
            return form.parse().get();
        }
        Optional<T> kept = key.flatMap(known -> find(cache, known, form));
        T table = kept.orElseGet(form.parse());
        // Errors aren't cached: one may come from the disk or the network, and be gone next time.
        if (kept.isEmpty() && form.problems().apply(table).kept().stream().noneMatch(Problem::isError)) {
            writer.execute(() -> quietly(() -> {
                String now = key(files, setting);
                if (key.orElse(now).equals(now) && stamps.stillHold(files)) {
                    cache.put(now, file -> form.save().write(table, now, file));
                    note(files, setting, stamps, now);
                }
            }));
        }
        return table;
    }

    private boolean isSlowToChecksum(List<TableFile> files) {
        return files.size() == 1 && CacheGroups.weight(files) > 8 * Math.max(leastBytes, 4_096);
    }

    /**
     * The key of a large file whose stamps are conclusive. A note under its name and size keeps the key with the stamps that it
     * had, which saves the checksum. Without such a note the file can't be in the cache, and the result is empty.
     */
    private Optional<String> notedKey(List<TableFile> files, String setting, FileStamps stamps) throws IOException {
        Optional<String> note =
                findBytes(noteWords(files, setting)).map(bytes -> new String(bytes, StandardCharsets.UTF_8));
        if (note.isEmpty() || note.get().startsWith(stamps.text())) {
            return note.map(text -> text.substring(stamps.text().length()));
        }
        String key = key(files, setting);
        if (stamps.stillHold(files)) {
            note(files, setting, stamps, key);
        }
        return Optional.of(key);
    }

    private void note(List<TableFile> files, String setting, FileStamps stamps, String key) {
        if (isSlowToChecksum(files)) {
            keepBytes(
                    noteWords(files, setting),
                    (stamps.conclusive() ? stamps.text() + key : "no stamps").getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String noteWords(List<TableFile> files, String setting) {
        return describe(files, setting) + files.get(0).path().toFile().length();
    }

    private static <T> Optional<T> find(CacheFolder cache, String key, Form<T> form) {
        try (FileChannel file = cache.open(key)) {
            return Optional.of(form.load().read(key, file));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static void quietly(Saving saving) {
        try {
            saving.run();
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            return; // the next run reads the files again
        }
    }

    private String key(List<TableFile> files, String setting) throws IOException {
        if (programKey.isEmpty()) {
            programKey = FastChecksum.of(System.getProperty("java.version"), program());
        }
        return FastChecksum.of(
                programKey + describe(files, setting),
                files.stream().map(TableFile::path).toList());
    }

    private static String describe(List<TableFile> files, String setting) {
        StringBuilder words = new StringBuilder();
        for (TableFile file : files) {
            words.append('\0')
                    .append(file.name())
                    .append('\0')
                    .append(file.notation().dayFirst())
                    .append(file.notation().decimalComma());
        }
        return words.append('\0').append(setting).toString();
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
