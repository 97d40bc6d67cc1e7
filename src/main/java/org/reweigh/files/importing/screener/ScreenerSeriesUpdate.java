package org.reweigh.files.importing.screener;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.FastChecksum;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.UserFolders;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportedRows;
import org.reweigh.files.importing.screener.inference.InferredRows;
import org.reweigh.files.importing.screener.inference.ScreenerDay;
import org.reweigh.files.importing.screener.inference.ScreenerInterpreter;
import org.reweigh.files.workspace.cache.TableCache;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/**
 * Adds days to one exchange's series of screener days, or removes them, and works out the files that change. New days at the
 * end cost only themselves, because the cache keeps the interpreter; otherwise the series is read again from its start, and
 * only the files from the first changed day on are rewritten.
 */
public final class ScreenerSeriesUpdate {
    /** How many days are parsed ahead, on other threads. A year's worth wouldn't fit in memory. */
    private static final int DAYS_AHEAD = Math.min(8, Runtime.getRuntime().availableProcessors());

    /** A day. A new one comes with its copy and its prices, which take time to make and need no other day. */
    private record Prepared(
            StoredScreenerDay stored,
            ScreenerDay day,
            AtomicFiles.@Nullable Content copy,
            @Nullable ImportedRows prices) {}

    /** The files to write and to delete, by their names in the workspace. */
    public final Map<String, AtomicFiles.Content> written = new LinkedHashMap<>();

    public final Set<String> deleted = new TreeSet<>();

    /** The rows of the new days, by file. */
    public final Map<String, ImportedRows> newRows = new LinkedHashMap<>();

    /** What was inferred on the new days. */
    public final List<InferredRows> inferred = new ArrayList<>();

    private final Path folder;
    private final TradingCalendar calendar;
    private final NavigableMap<LocalDate, StoredScreenerDay> days = new TreeMap<>();
    private final Map<LocalDate, Supplier<ScreenerDay>> added = new HashMap<>();
    private final Map<LocalDate, Long> checksums = new ConcurrentHashMap<>();
    private final TableCache cache = TableCache.in(UserFolders.cache());
    private LocalDate firstChange = LocalDate.MAX;

    public ScreenerSeriesUpdate(Path folder, String series, TradingCalendar calendar) {
        this.folder = folder;
        this.calendar = calendar;
        StoredScreenerDay.findAll(folder).stream()
                .filter(day -> day.series().equals(series))
                .forEach(day -> days.put(day.date(), day));
    }

    /** The days that the series has, with the changes so far. */
    public NavigableMap<LocalDate, StoredScreenerDay> days() {
        return Collections.unmodifiableNavigableMap(days);
    }

    public ScreenerDay read(StoredScreenerDay day) {
        return day.read(folder);
    }

    /** Adds a day, in place of any of its date. It is parsed later, on any thread. */
    public void add(StoredScreenerDay day, Supplier<ScreenerDay> parser) {
        remove(day.date());
        days.put(day.date(), day);
        added.put(day.date(), parser);
    }

    public void remove(LocalDate date) {
        StoredScreenerDay old = days.remove(date);
        if (old != null) {
            deleted.add(old.name());
            old.derivedFiles().forEach(deleted::add);
        }
        firstChange = date.isBefore(firstChange) ? date : firstChange;
    }

    /** Works out the files. Call it once, after the last change. */
    public void finish(ProgressListener progress) {
        if (!firstChange.equals(LocalDate.MAX)) {
            Optional<ScreenerInterpreter> kept = cache.findBytes(
                            cacheKey(days.headMap(firstChange, false).values()))
                    .flatMap(ScreenerSeriesUpdate::deserialize);
            ScreenerInterpreter interpreter = kept.orElseGet(ScreenerInterpreter::new);
            List<StoredScreenerDay> toRead =
                    List.copyOf((kept.isPresent() ? days.tailMap(firstChange, true) : days).values());
            Deque<CompletableFuture<Prepared>> coming = new ArrayDeque<>();
            for (int at = 0; at < toRead.size(); at++) {
                progress.report("Reading the screener of " + toRead.get(at).date(), (double) at / toRead.size());
                for (StoredScreenerDay next :
                        toRead.subList(at + coming.size(), Math.min(toRead.size(), at + DAYS_AHEAD))) {
                    coming.add(BackgroundJobs.start("reweigh-screener", () -> prepare(next)));
                }
                Prepared prepared = BackgroundJobs.await(coming.remove());
                InferredRows rows =
                        interpreter.read(prepared.day(), !prepared.stored().universeOnly(), calendar);
                if (!prepared.stored().date().isBefore(firstChange)) {
                    write(prepared, rows);
                }
            }
            cache.keepBytes(cacheKey(days.values()), serialize(interpreter));
        }
        deleted.removeIf(name -> written.containsKey(name) || !Files.exists(folder.resolve(name)));
    }

    private Prepared prepare(StoredScreenerDay stored) {
        Supplier<ScreenerDay> parser = added.get(stored.date());
        ScreenerDay day = parser == null ? read(stored) : parser.get();
        if (parser == null) {
            return new Prepared(stored, day, null, null);
        }
        byte[] copy = StoredScreenerDay.encode(day);
        checksums.put(stored.date(), FastChecksum.checksum(ByteBuffer.wrap(copy)));
        return new Prepared(stored, day, out -> out.write(copy), stored.universeOnly() ? null : pricesOf(day));
    }

    public static ImportedRows pricesOf(ScreenerDay day) {
        ImportedRows prices = new ImportedRows("prices", List.of("date", "symbol", "close", "volume"));
        String date = day.date().toString();
        day.quotes().stream()
                .filter(quote -> quote.close() > 0)
                .forEach(quote -> prices.add(List.of(date, quote.symbol(), quote.close(), quote.volume())));
        return prices;
    }

    private void write(Prepared prepared, InferredRows rows) {
        StoredScreenerDay stored = prepared.stored();
        Map<String, ImportedRows> files = new LinkedHashMap<>();
        rows.universe.forEach((part, own) -> own.forEach(row -> files.computeIfAbsent(
                        stored.inferredFile("universe", part),
                        name -> new ImportedRows(
                                "universe",
                                Stream.concat(Stream.of("symbol", "as_of"), row.cells().keySet().stream())
                                        .toList()))
                .add(Stream.<Object>concat(
                                Stream.of(row.symbol(), stored.date()),
                                row.cells().entrySet().stream()
                                        .map(cell -> FileConversion.typed(cell.getKey(), cell.getValue())))
                        .toList())));
        rows.actions.forEach(action -> files.computeIfAbsent(
                        stored.inferredFile("actions", ""),
                        name -> new ImportedRows(
                                "actions",
                                List.of("ex_date", "symbol", "type", "ratio", "amount", "other_symbol", "source")))
                .add(List.of(
                        action.exDate(),
                        action.symbol(),
                        EnglishText.id(action.type()),
                        action.ratio(),
                        action.amount(),
                        action.otherSymbol(),
                        "inferred")));
        Stream.concat(rows.warnings.stream(), rows.trueMoves.stream())
                .forEach(warning -> files.computeIfAbsent(
                                stored.inferredFile("import-findings", ""),
                                name -> new ImportedRows(
                                        "import-findings", WorkspaceSchemas.IMPORT_FINDINGS.required()))
                        .add(List.of(stored.date(), warning.symbol(), warning.check(), warning.message())));
        stored.derivedFiles().filter(name -> !name.equals(stored.pricesFile())).forEach(deleted::add);
        AtomicFiles.Content copy = prepared.copy();
        if (copy != null) {
            if (prepared.prices() != null && prepared.prices().size() > 0) {
                files.put(stored.pricesFile(), prepared.prices());
            }
            written.put(stored.name(), copy);
            newRows.putAll(files);
            inferred.add(rows);
        }
        files.forEach((name, content) -> written.put(name, content::writeTo));
    }

    /** All that the interpreter depends on after some days: their rows, and which of them follow each other. */
    private String cacheKey(Collection<StoredScreenerDay> read) {
        return read.stream()
                .map(day -> day.name() + " " + calendar.onOrBefore(day.date()) + " "
                        + checksums.computeIfAbsent(day.date(), date -> checksum(day)))
                .collect(Collectors.joining("\n", "screener\n", ""));
    }

    private long checksum(StoredScreenerDay day) {
        try {
            return FastChecksum.checksum(ByteBuffer.wrap(Files.readAllBytes(folder.resolve(day.name()))));
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(day.name(), e);
        }
    }

    private static byte[] serialize(ScreenerInterpreter interpreter) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(interpreter);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Only the user's own cache is read this way, and only the interpreter's classes are let through. */
    private static Optional<ScreenerInterpreter> deserialize(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(
                    ScreenerInterpreter.class.getPackageName() + ".*;java.lang.*;java.util.*;java.time.*;!*"));
            return Optional.of((ScreenerInterpreter) in.readObject());
        } catch (IOException | ClassNotFoundException e) {
            return Optional.empty();
        }
    }
}
