package org.reweigh.files.workspace.prices;

import java.util.List;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;

/** Parses a workspace's price files into columns, one group after another, with the same buffers. */
public final class PriceFileParser {
    private final ProgressListener progress;
    private final PriceRowBatcher batch;
    private final FastPriceConsumer plain;
    private List<TableFile> unchecked;

    /** Before anything is parsed, {@code all} the table's files are held to the limit on rows. */
    public PriceFileParser(List<TableFile> all, TradingCalendar calendar, ProgressListener progress) {
        this.progress = progress;
        unchecked = all;
        batch = new PriceRowBatcher(calendar);
        plain = new FastPriceConsumer(batch);
    }

    public ParsedPriceFiles read(List<TableFile> files) {
        PriceRowLimitCheck.check(unchecked, InputLimits.PRICE_ROWS, progress);
        unchecked = List.of();
        ProblemCollector problems = new ProblemCollector();
        double total = Math.max(
                1,
                files.stream().mapToLong(file -> file.path().toFile().length()).sum());
        long done = 0;
        boolean hasVolumes = false;
        for (TableFile file : files) {
            long before = done;
            long size = file.path().toFile().length();
            done += size;
            TableReader reader = new TableReader(problems, (task, fraction) -> {
                batch.reached((before + fraction * size) / total);
                progress.report(task, fraction);
            });
            PriceRowParser rows = ParsedPriceFiles.rowsOf(file, batch::add);
            batch.from(file, problems);
            plain.beside(rows);
            TableHeader header =
                    reader.read(file, ParsedPriceFiles.LAYOUT, rows, plain).orElse(null);
            if (header != null) {
                hasVolumes |= PriceRowParser.hasVolumes(header);
                checkHeader(header, file.line(header.line().number()), problems);
            }
        }
        return new ParsedPriceFiles(batch.finish(), hasVolumes, problems);
    }

    private static void checkHeader(TableHeader header, FileLocation location, ProblemCollector problems) {
        if (PriceFileLayout.isAdjusted(header)) {
            problems.add(
                    Problem.warning(
                            "adjusted_close",
                            location,
                            "It has only adjusted closes, which are used as if they were traded. A split or dividend in the actions would then count twice: add the unadjusted Close."));
        }
        if (header.has("close")
                && header.fields().size() > 4
                && PriceFileLayout.ACTION_COLUMNS.positions(header.line()).size() > 0) {
            problems.add(
                    Problem.warning(
                            ParsedPriceFiles.UNUSED_ACTIONS,
                            location,
                            "Its dividends and splits aren't read from here, and the workspace has no actions. Move the file out, and import it."));
        }
    }
}
