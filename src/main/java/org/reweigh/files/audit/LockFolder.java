package org.reweigh.files.audit;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.disk.Sha256;

/**
 * A lock made of renames, which work on drives that have no file locks. It is a folder that holds one empty file, named
 * for the holder's machine and process. The holder renames that file every second as a heartbeat.
 *
 * <p>The folder is moved into place with the file in it, which fails if it has a holder. A dead holder's lock is taken
 * over by renaming its file, which only one waiter can do, and which needs no free space. No clocks are compared.
 */
final class LockFolder {
    static final String NAME = ".reweigh-writer";

    /** How long a holder that can't be seen to be dead may go without a heartbeat. */
    static final long SILENCE_MILLIS = 30_000;

    private static final long HEARTBEAT_MILLIS = 1_000;
    private static final int MOST_FAILED_CLAIMS = 200;
    private static final Pattern HOLDER = Pattern.compile("([0-9a-f]{16})-(\\d{1,18})-\\d+");
    private static final String MACHINE = machine();

    private final Path folder;
    private final LongSupplier millis;
    private List<String> seen = List.of();
    private long seenAt;
    private int failedClaims;
    private @Nullable Path held;

    /** {@code millis} is a clock that never goes back. */
    LockFolder(Path workspace, LongSupplier millis) {
        this.folder = workspace.resolve(NAME);
        this.millis = millis;
    }

    /** Takes the lock if it is free or its holder is dead. Only one thread of a process may try at a time. */
    synchronized boolean tryTake() throws IOException {
        List<String> names = Files.isSymbolicLink(folder)
                ? List.of()
                : Stream.ofNullable(folder.toFile().list())
                        .flatMap(Stream::of)
                        .sorted()
                        .toList();
        List<String> holders = names.stream().filter(HOLDER.asMatchPredicate()).toList();
        if (!holders.equals(seen)) {
            seen = holders;
            seenAt = millis.getAsLong();
            failedClaims = 0;
        }
        if (holders.isEmpty()) {
            names.forEach(litter -> RetryingFiles.clearUp(folder.resolve(litter)));
            folder.toFile().delete();
            claim();
        } else if (millis.getAsLong() - seenAt >= SILENCE_MILLIS
                || holders.stream().allMatch(LockFolder::hasEnded)) {
            takeOver(holders);
        }
        if (held != null) {
            Thread heartbeat = new Thread(this::beat, "reweigh-lock");
            heartbeat.setDaemon(true);
            heartbeat.start();
        }
        return held != null;
    }

    private void claim() throws IOException {
        Path draft = AtomicFiles.createStaging(requireNonNull(folder.getParent()));
        String name = newName();
        try {
            Files.createFile(draft.resolve(name));
            // Other users must be able to take it over.
            draft.toFile().setReadable(true, false);
            draft.toFile().setWritable(true, false);
            draft.toFile().setExecutable(true, false);
            try {
                Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
                held = folder.resolve(name);
            } catch (IOException e) {
                // Systems differ in how they say that someone else was first, so only a lasting failure is an error.
                if (++failedClaims > MOST_FAILED_CLAIMS && !Files.isDirectory(folder)) {
                    throw e;
                }
            }
        } finally {
            RetryingFiles.clearUp(draft);
        }
    }

    /** There is more than one holder's file only if a sync service has merged two machines' folders. */
    private void takeOver(List<String> dead) throws IOException {
        try {
            renameToOwn(folder.resolve(dead.get(0)));
            dead.stream().skip(1).forEach(name -> RetryingFiles.clearUp(folder.resolve(name)));
        } catch (NoSuchFileException e) {
            // Its holder is alive after all, or another waiter was first.
        }
    }

    /** Throws if the lock has been taken over, as after a long sleep of this machine. */
    synchronized void confirm() throws IOException {
        try {
            renameToOwn(requireNonNull(held));
        } catch (NoSuchFileException e) {
            throw new IOException(
                    "another Reweigh took over the workspace's lock while this one was paused. Try again", e);
        }
    }

    private void renameToOwn(Path file) throws IOException {
        Path renamed = folder.resolve(newName());
        RetryingFiles.move(file, renamed);
        held = renamed;
    }

    private synchronized void beat() {
        while (held != null) {
            try {
                wait(HEARTBEAT_MILLIS);
                if (held != null) {
                    confirm();
                }
            } catch (IOException e) {
                // The drive may come back, and the holder confirms the lock before each step of a save.
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    /** Never fails: a lock that stays behind is taken over. */
    synchronized void release() {
        if (held != null) {
            RetryingFiles.clearUp(held);
            held = null;
            // This deletes the folder only if it is empty, and so never another holder's.
            folder.toFile().delete();
            notifyAll();
        }
    }

    private static String newName() {
        return MACHINE + "-" + ProcessHandle.current().pid() + "-"
                + ThreadLocalRandom.current().nextLong(1L << 40);
    }

    /** A file with this process's own id is left over, since no other thread holds the lock. */
    private static boolean hasEnded(String holder) {
        Matcher parts = HOLDER.matcher(holder);
        if (!parts.matches() || !parts.group(1).equals(MACHINE)) {
            return false;
        }
        long process = Long.parseLong(parts.group(2));
        return process == ProcessHandle.current().pid()
                || ProcessHandle.of(process).filter(ProcessHandle::isAlive).isEmpty();
    }

    /**
     * An id shared by the processes that can see each other: one user's, on one machine, in one container. If that can't
     * be told, the id is this process's alone. A host name would need a network look-up, and may not be unique.
     */
    private static String machine() {
        Optional<String> id;
        try {
            id = Optional.of(Files.readString(Path.of("/proc/sys/kernel/random/boot_id"))
                    + Files.readSymbolicLink(Path.of("/proc/self/ns/pid")));
        } catch (IOException notLinux) {
            id = File.separatorChar == '\\'
                    ? Optional.ofNullable(System.getenv("COMPUTERNAME"))
                    : ProcessHandle.of(1)
                            .flatMap(first -> first.info().startInstant())
                            .map(Instant::toString);
        }
        String user = AuditEntry.account();
        return Sha256.of(id.orElseGet(() -> "" + ThreadLocalRandom.current().nextLong()) + user)
                .substring(0, 16);
    }
}
