package org.reweigh.app.error;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.disk.UserFolders;

/** Turns an unexpected exception into a plain message, and writes its stack trace to a log file. */
public final class CrashReporter {
    private CrashReporter() {}

    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Reweigh ran out of memory at %s MB. To allow more, set REWEIGH_JAVA_OPTS to -Xmx8g, for example, and start it again."
                    .formatted(NumberFormats.count(Runtime.getRuntime().maxMemory() / 1e6));
        }
        Path log = UserFolders.state().resolve("reweigh.log");
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        String lead = "Reweigh met a fault of its own, and changed none of your files. ";
        try {
            Files.createDirectories(log.getParent());
            Files.writeString(log, Instant.now() + " " + trace, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return lead + "Please report it, with the details in " + log + ".";
        } catch (IOException e) {
            return lead + "Please report it with these words, since " + log + " can't be written: " + failure;
        }
    }
}
