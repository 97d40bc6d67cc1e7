package org.reweigh.app.importing;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.FileNameDate;
import org.reweigh.files.importing.formats.NasdaqScreenerFormat;
import org.reweigh.files.importing.screener.ScreenerSeriesUpdate;
import org.reweigh.files.importing.screener.StoredScreenerDay;
import org.reweigh.files.importing.screener.inference.InferredRows;
import org.reweigh.files.importing.screener.inference.ScreenerDay;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
import org.reweigh.files.workspace.universe.UniverseInputParser;

/** Plans the import of some screener days of one exchange, as one part with one summary. */
final class ScreenerImport {
    private static final String NO_EXCHANGE = "all";

    private final Path folder;
    private final WorkspaceWithoutPrices workspace;
    private final List<RecognisedMatch> files;
    private final int rank;
    private final ProgressListener progress;
    private final ScreenerSummary summary;
    private final Map<String, ScreenerDay> parsedEarly = new ConcurrentHashMap<>();
    private final Map<Path, List<Problem>> problemsByFile = new ConcurrentSkipListMap<>();

    ScreenerImport(
            Path folder,
            WorkspaceWithoutPrices workspace,
            List<RecognisedMatch> files,
            int rank,
            ProgressListener progress) {
        this.folder = folder;
        this.workspace = workspace;
        this.files = files;
        this.rank = rank;
        this.progress = progress;
        summary = new ScreenerSummary(workspace.calendar());
    }

    /** The series that a file's options put it in. */
    static String exchangeOf(RecognisedMatch file) {
        String exchange = UniverseInputParser.parse(
                        "exchange", file.match().options().constants().getOrDefault("exchange", ""))
                .orElse("");
        String name = exchange.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return name.isEmpty() ? NO_EXCHANGE : name.substring(0, Math.min(name.length(), 30));
    }

    ImportPlan.Part plan(ImportedFileChanges changes) {
        String series = exchangeOf(files.get(0));
        checkNoOtherSeriesHasIt(series);
        ScreenerSeriesUpdate update = new ScreenerSeriesUpdate(folder, series, workspace.calendar());
        NavigableSet<LocalDate> before = new TreeSet<>(update.days().keySet());
        Map<String, String> sources = new LinkedHashMap<>();
        NavigableSet<LocalDate> added = new TreeSet<>();
        files.stream()
                .collect(Collectors.groupingBy(this::closeOf, TreeMap::new, Collectors.toList()))
                .forEach((date, sameDay) -> {
                    RecognisedMatch file = choose(date, sameDay);
                    FileNameDate.of(file.name())
                            .filter(named -> !named.equals(statedDate(file)))
                            .ifPresent(named -> summary.warn(file.name() + " is taken to be of " + statedDate(file)
                                    + ", as you said, though its name has " + named + "."));
                    StoredScreenerDay stored = new StoredScreenerDay(
                            series, date, file.match().options().table().equals("universe"), rank);
                    if (isNew(file, stored, update)) {
                        update.add(stored, () -> parse(file));
                        sources.put(stored.name(), file.name());
                        added.add(date);
                    }
                });
        changes.add(update, progress);
        ProblemCollector problems = new ProblemCollector();
        problemsByFile.values().forEach(own -> own.forEach(problems::add));
        problems.throwIfErrors();
        for (InferredRows rows : update.inferred) {
            workspace.add(
                    rows.universe.values().stream().flatMap(List::stream).toList(),
                    rows.actions.stream()
                            .map(action ->
                                    action.at(FileLocation.of(new StoredScreenerDay(series, action.exDate(), false, 0)
                                            .inferredFile("actions", ""))))
                            .toList());
        }
        summary.describe(before, added, update, files.get(0).match().header());
        return new ImportPlan.Part(
                files.stream().map(RecognisedMatch::file).toList(),
                ScreenerSummary.outputs(update),
                summary.notes,
                Stream.concat(problems.list().stream(), summary.warnings.stream())
                        .toList(),
                sources);
    }

    /** Forgetting to name the exchange on one day would start a second series, in which nothing follows the day before. */
    private void checkNoOtherSeriesHasIt(String series) {
        Map<String, StoredScreenerDay> lastDays = new TreeMap<>();
        StoredScreenerDay.findAll(folder).forEach(day -> lastDays.put(day.series(), day));
        for (StoredScreenerDay other :
                lastDays.containsKey(series) ? List.<StoredScreenerDay>of() : lastDays.values()) {
            Set<String> symbols = new ScreenerSeriesUpdate(folder, other.series(), workspace.calendar())
                    .read(other).quotes().stream()
                            .map(ScreenerDay.Quote::symbol)
                            .collect(Collectors.toSet());
            List<ScreenerDay.Quote> quotes = parseEarly(files.get(0)).quotes();
            if (quotes.stream()
                            .filter(quote -> symbols.contains(quote.symbol()))
                            .count()
                    > 0.8 * Math.max(quotes.size(), symbols.size())) {
                throw new ProblemException(
                        "import",
                        FileLocation.of(files.get(0).name()),
                        "It has the symbols of the earlier screener days, which were imported "
                                + (other.series().equals(NO_EXCHANGE)
                                        ? "without an exchange"
                                        : "with the exchange " + other.series().toUpperCase(Locale.ROOT))
                                + ". Nothing was imported. Give it the same, or first remove their import if that was the wrong one.");
            }
        }
    }

    private LocalDate statedDate(RecognisedMatch file) {
        return NasdaqScreenerFormat.statedDate(
                        file.match().source(), file.match().options())
                .orElseThrow();
    }

    private LocalDate closeOf(RecognisedMatch file) {
        return workspace.calendar().date(workspace.calendar().onOrBefore(statedDate(file)));
    }

    /** Of several files for one close, the one dated that day. Two of that date must agree. */
    private RecognisedMatch choose(LocalDate date, List<RecognisedMatch> sameDay) {
        RecognisedMatch chosen = Collections.min(sameDay, Comparator.comparing(this::statedDate));
        for (RecognisedMatch other : sameDay) {
            if (!other.equals(chosen)
                    && statedDate(other).equals(statedDate(chosen))
                    && !parseEarly(other).equals(parseEarly(chosen))) {
                throw new ProblemException(
                        "import",
                        FileLocation.of(other.name()),
                        "It differs from " + chosen.name() + ", which is of " + statedDate(chosen)
                                + " too. Give each file its own date. If they are of different exchanges, import each exchange on its own, and supply the column exchange.");
            }
            if (!other.equals(chosen) || !statedDate(other).equals(date)) {
                summary.noteClosedDayOrCopy(other.name(), date, other.equals(chosen));
            }
        }
        return chosen;
    }

    private boolean isNew(RecognisedMatch file, StoredScreenerDay day, ScreenerSeriesUpdate update) {
        StoredScreenerDay old = update.days().get(day.date());
        if (old == null || (rank > 0 && (old.rank() == 0 || old.rank() < rank - 1))) {
            return true;
        }
        ScreenerDay kept = update.read(old);
        if (kept.equals(parseEarly(file))) {
            return old.universeOnly() && !day.universeOnly();
        }
        if (rank == 0 && !statedDate(file).equals(day.date())) {
            summary.noteClosedDayOrCopy(file.name(), day.date(), false);
            return false;
        }
        if (rank == 0) {
            String source = PastImport.findAll(folder).stream()
                    .filter(past -> past.sources().containsKey(old.name()))
                    .map(past -> past.sources().get(old.name()) + " (import " + past.id() + ")")
                    .findFirst()
                    .orElse(old.name());
            throw new ProblemException(
                    FileImporter.CLASH,
                    FileLocation.of(file.file().file().toString()),
                    "It differs from " + source + ", which the workspace has for " + day.date() + ", in "
                            + differences(kept, parseEarly(file))
                            + ". Nothing was imported. If the new one is right, import it as a replacement.");
        }
        return true;
    }

    private static String differences(ScreenerDay one, ScreenerDay other) {
        Set<ScreenerDay.Quote> shared = new HashSet<>(one.quotes());
        shared.retainAll(new HashSet<>(other.quotes()));
        List<String> symbols = Stream.concat(one.quotes().stream(), other.quotes().stream())
                .filter(quote -> !shared.contains(quote))
                .map(ScreenerDay.Quote::symbol)
                .distinct()
                .toList();
        return symbols.isEmpty() ? "its columns" : "the rows of " + EnglishText.andMore(symbols, 5);
    }

    private ScreenerDay parseEarly(RecognisedMatch file) {
        return parsedEarly.computeIfAbsent(
                file.file().file().toString(),
                path -> requireNonNull(file.match().convert(workspace, false, progress).screener));
    }

    /** Runs on any thread. A faulty file gives an empty day, so that the errors of all files are found in one pass. */
    private ScreenerDay parse(RecognisedMatch file) {
        try {
            FileConversion done = file.match().convert(workspace, false, ProgressListener.NONE);
            problemsByFile.put(file.file().file(), done.problems.list());
            return requireNonNull(done.screener);
        } catch (ProblemException refusal) {
            problemsByFile.put(file.file().file(), refusal.problems());
            return new ScreenerDay(closeOf(file), List.of(), List.of());
        }
    }
}
