package org.reweigh.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How long a whole process took, and its peak memory. */
record TimedProcess(double seconds, long megabytes) {
    /** Runs a command with Reweigh's cache in a folder, and throws if it fails. */
    static TimedProcess run(List<String> command, Path cache) throws IOException, InterruptedException {
        Path errors = cache.resolveSibling("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(errors.toFile());
        builder.environment().put("REWEIGH_CACHE", cache.toString());
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        TimedProcess timed = new TimedProcess((System.nanoTime() - start) / 1e9, peak);
        if (process.exitValue() != 0) {
            throw new IllegalStateException(command.get(0) + " failed: " + Files.readString(errors));
        }
        return timed;
    }

    static double medianSeconds(List<TimedProcess> runs) {
        return runs.stream().mapToDouble(TimedProcess::seconds).sorted().toArray()[runs.size() / 2];
    }

    static long peakMegabytes(List<TimedProcess> runs) {
        return runs.stream().mapToLong(TimedProcess::megabytes).max().orElseThrow();
    }

    static String summary(List<TimedProcess> runs) {
        return String.format(Locale.ROOT, "%8.2f s %4d MB", medianSeconds(runs), peakMegabytes(runs));
    }

    /** 0 where the system doesn't tell, as only Linux does. */
    private static long peakMegabytes(Process process) {
        try {
            String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
            Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(status);
            return peak.find() ? Long.parseLong(peak.group(1)) / 1024 : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
