package org.reweigh.files.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;

/**
 * File operations that wait for a file that another program holds. Windows, and an SMB share on any system, refuse to
 * replace or delete a file while a virus scanner, an indexer or a sync client reads it.
 */
public final class RetryingFiles {
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final long PAUSE_MILLIS = 50;

    /** Ten seconds of pauses. */
    private static final int ATTEMPTS = 200;

    /** Two seconds of pauses. What is left over does no harm, so it gets less patience. */
    private static final int CLEARING_ATTEMPTS = 40;

    /** One attempt at a file operation. */
    @FunctionalInterface
    public interface Operation<T> {
        T run() throws IOException;
    }

    private RetryingFiles() {}

    /** Renames atomically, over any file that has the new name. */
    public static void move(Path from, Path to) throws IOException {
        retry(ATTEMPTS, RetryingFiles::mayBeHeld, () -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /** Deletes a file, if it is there. */
    public static void delete(Path file) throws IOException {
        retry(ATTEMPTS, RetryingFiles::mayBeHeld, () -> Files.deleteIfExists(file));
    }

    /** Runs an operation that opens a file. A lack of rights fails at once. */
    public static <T> T open(Operation<T> opening) throws IOException {
        return retry(ATTEMPTS, RetryingFiles::isSharingViolation, opening);
    }

    /** Deletes as much as it can of a temporary file or folder that Reweigh made. It never fails. */
    public static void clearUp(Path temporary) {
        try {
            retry(CLEARING_ATTEMPTS, RetryingFiles::mayBeHeld, () -> deleteTree(temporary));
        } catch (IOException e) {
            // It is hidden or in the system's temporary folder, and a later write tries again.
        }
    }

    private static boolean deleteTree(Path path) throws IOException {
        IOException failure = null;
        String[] names = Files.isSymbolicLink(path) ? null : path.toFile().list();
        for (String name : names == null ? new String[0] : names) {
            try {
                deleteTree(path.resolve(name));
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
        return Files.deleteIfExists(path);
    }

    static <T> T retry(int attempts, Predicate<IOException> passing, Operation<T> operation) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return operation.run();
            } catch (IOException e) {
                if (attempt == attempts || !passing.test(e)) {
                    throw e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
            }
        }
    }

    /** Windows also answers "access denied" to replacing an open file. */
    static boolean mayBeHeld(IOException failure) {
        return isSharingViolation(failure) || (WINDOWS && failure instanceof AccessDeniedException);
    }

    /** Java has no exception class for it, and Windows words it in the user's language. Elsewhere it is EBUSY. */
    private static boolean isSharingViolation(IOException failure) {
        return failure.getClass() == FileSystemException.class
                && (WINDOWS
                        || String.valueOf(((FileSystemException) failure).getReason())
                                .contains("busy"));
    }
}
