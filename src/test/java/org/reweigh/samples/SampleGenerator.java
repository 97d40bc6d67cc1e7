package org.reweigh.samples;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** Writes the sample workspaces. */
public final class SampleGenerator {
    private SampleGenerator() {}

    /** The argument is the folder to write the samples into. */
    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("Give the folder to write the samples to, such as sample-workspaces.");
            System.exit(2);
        }
        for (SamplePlan sample : all()) {
            Path folder = Files.createDirectories(Path.of(args[0], sample.folder));
            for (Map.Entry<String, String> file : SampleFiles.of(sample).entrySet()) {
                write(folder.resolve(file.getKey()), file.getValue());
            }
            SampleAuditTrail.write(sample, folder);
        }
    }

    static List<SamplePlan> all() {
        return List.of(
                CommunityBanksSample.plan(),
                RegionalBanksSample.plan(),
                CapitalStrengthSample.plan(),
                CompositeSample.plan(),
                LargeCapsSample.plan());
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = file.toString().endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
            out.write(text.getBytes(UTF_8));
        }
    }
}
