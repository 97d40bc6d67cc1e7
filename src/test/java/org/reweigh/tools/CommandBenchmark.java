package org.reweigh.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.disk.Sha256;

/**
 * Times whole commands on an invented market: {@code LAUNCHER FOLDER SECURITIES YEARS RUNS [FORM…]}. It fails unless every
 * form of the prices gives the same bytes, cached or not. The market in its first form stays in {@code FOLDER/market}.
 */
public final class CommandBenchmark {

    private final String launcher;
    private final Path folder;
    private final int runs;
    private final Set<String> results = new HashSet<>();

    private CommandBenchmark(String launcher, Path folder, int runs) {
        this.launcher = launcher;
        this.folder = folder;
        this.runs = runs;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        CommandBenchmark benchmark = new CommandBenchmark(args[0], Path.of(args[1]), Integer.parseInt(args[4]));
        InventedMarket market = new InventedMarket(Integer.parseInt(args[2]), Integer.parseInt(args[3]));
        List<PriceFileForm> forms = args.length == 5
                ? List.of(PriceFileForm.values())
                : Stream.of(args)
                        .skip(5)
                        .map(name -> PriceFileForm.valueOf(name.toUpperCase(Locale.ROOT)))
                        .toList();
        System.out.printf(Locale.ROOT, "%-16s %18s %18s%n", "History of COMP", "nothing cached", "again");
        for (PriceFileForm form : forms) {
            Path workspace = benchmark.folder.resolve(form == forms.get(0) ? "market" : "other");
            market.writeTables(workspace);
            form.write(market, workspace);
            benchmark.time(form, workspace);
            if (form != forms.get(0)) {
                RetryingFiles.clearUp(workspace);
            }
        }
    }

    private void time(PriceFileForm form, Path workspace) throws IOException, InterruptedException {
        List<TimedProcess> first = new ArrayList<>();
        List<TimedProcess> again = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            Path cache = Files.createDirectories(folder.resolve("cache"));
            first.add(history(workspace, cache));
            again.add(history(workspace, cache));
            RetryingFiles.clearUp(cache);
        }
        System.out.printf(
                Locale.ROOT,
                "%-16s %s %s%n",
                form.name().toLowerCase(Locale.ROOT),
                TimedProcess.summary(first),
                TimedProcess.summary(again));
    }

    private TimedProcess history(Path workspace, Path cache) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        TimedProcess run = TimedProcess.run(
                List.of(launcher, "history", workspace.toString(), "--index", "COMP", "--out", out.toString()), cache);
        results.add(Sha256.of(out.resolve("levels.csv")) + Sha256.of(out.resolve("events.csv")));
        if (results.size() > 1) {
            throw new IllegalStateException("This history differs from the ones before it.");
        }
        return run;
    }
}
