package org.reweigh.files.disk;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.zip.ZipException;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;

/** Turns an {@link IOException} into a message that says what went wrong and what to do. */
public final class IoErrorMessages {
    private IoErrorMessages() {}

    public static ProblemException unreadable(String file, IOException failure) {
        return new ProblemException(
                "unreadable", FileLocation.of(file), "It can't be read: " + describe(failure) + ".");
    }

    /** The cause and its remedy, as the end of a sentence. */
    public static String describe(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission is denied. Check its access rights, and close any program that holds it open";
        }
        if (failure instanceof NoSuchFileException) {
            return "it isn't there";
        }
        if (failure instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is a file, where a folder is needed";
        }
        if (failure instanceof EOFException || failure instanceof ZipException) {
            return "it is cut short or damaged. Download or copy it again";
        }
        if (failure instanceof CharacterCodingException) {
            return "its UTF-16 text is cut short or damaged. Save it again, as \"CSV UTF-8\"";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system gives no reason" : reason;
    }
}
