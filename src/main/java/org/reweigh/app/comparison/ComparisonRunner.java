package org.reweigh.app.comparison;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.export.Report;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.comparison.ComparisonFile;
import org.reweigh.core.comparison.ComparisonResult;
import org.reweigh.core.comparison.ComparisonStatistics;
import org.reweigh.core.comparison.LevelComparison;
import org.reweigh.core.comparison.LevelComparison.Version;
import org.reweigh.core.comparison.ReviewScorer;
import org.reweigh.core.comparison.Scorecard;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.comparison.ComparisonFileReader;
import org.reweigh.files.export.ComparisonReport;
import org.reweigh.files.export.ScenarioNoticeFile;
import org.reweigh.files.table.source.TableFile;

/** Compares a workbench's results with a file's, or with another review, day, scenario or rule book. */
public final class ComparisonRunner {
    private static final double SAME_BASE = 0.005;

    private final Workbench workbench;

    public ComparisonRunner(Workbench workbench) {
        this.workbench = workbench;
    }

    /** The files of published levels that have been imported. */
    public List<Path> published() {
        return TableFile.find(workbench.folder(), "published", new ProblemCollector()).stream()
                .map(TableFile::path)
                .toList();
    }

    /** Reads a file of weights, changes or levels, or the folder of an export. An export of a scenario is noted as such. */
    public ComparisonFile read(Path path, String index, CellNotation notation, ProgressListener progress) {
        return read(path, index, notation, Map.of(), progress);
    }

    /** {@code mapping} has our column for each of the file's headers that isn't known. */
    public ComparisonFile read(
            Path path, String index, CellNotation notation, Map<String, String> mapping, ProgressListener progress) {
        Path found = ComparisonFileReader.find(path);
        ComparisonFile file = ComparisonFileReader.read(
                found,
                index,
                workbench.market(),
                notation,
                new ImportOptions("", "", null, "", mapping, Map.of(), notation).mapping(),
                progress);
        List<String> notes = new ArrayList<>(file.notes());
        ScenarioNoticeFile.alertFor(found).ifPresent(alert -> notes.add(0, file.name() + " is of the " + alert));
        return file.withNotes(notes);
    }

    /** A review beside a file's weights or its list of changes, with the score. */
    public ComparisonResult of(ReviewWithHistory reviewed, ComparisonFile file) {
        Review review = reviewed.review();
        List<String> notes = new ArrayList<>(file.notes());
        Optional<WeightComparison> weights =
                file.weights().isEmpty() ? Optional.empty() : Optional.of(weights(review, file, notes));
        Optional<Scorecard> score = file.changes()
                .map(changes -> new ReviewScorer(reviewed.proForma(), reviewed.reasons()::of).againstList(file))
                .or(() -> HoldingsScoring.of(
                        reviewed, file, weights.orElseThrow(), workbench.reviews(review.index()), notes::add));
        return new ComparisonResult(
                side(reviewed),
                file.name(),
                new ComparisonResult.Names(review.index().id(), file.name()),
                weights,
                Optional.empty(),
                Optional.empty(),
                score,
                notes);
    }

    private static WeightComparison weights(Review review, ComparisonFile file, List<String> notes) {
        WeightComparison weights = WeightComparison.of(review, file.weights(), file.date());
        LocalDate asOf = review.asOfDate();
        file.date()
                .filter(date -> !date.equals(asOf))
                .ifPresent(date -> notes.add("The file is of " + date + " and this pro-forma of " + asOf
                        + ". Weights drift with prices in between."));
        if (!weights.renamed().isEmpty()) {
            notes.add("Matched across a rename: "
                    + EnglishText.andMore(
                            weights.renamed().entrySet().stream()
                                    .map(symbols -> "the file's " + symbols.getKey() + " is " + symbols.getValue())
                                    .toList(),
                            8)
                    + ".");
        }
        if (!weights.unknown().isEmpty()) {
            notes.add("Not in this workspace's universe: " + EnglishText.andMore(weights.unknown(), 8) + ".");
        }
        return weights;
    }

    /**
     * A history beside a file's levels.
     *
     * @param wanted by default the price return, or whichever the file has
     */
    public ComparisonResult of(IndexHistory history, ComparisonFile file, @Nullable Version wanted) {
        Version version = wanted == null ? Collections.min(file.levels().keySet()) : wanted;
        SortedMap<LocalDate, Double> other = file.levels().get(version);
        if (other == null || other.isEmpty()) {
            throw new ProblemException(
                    "compare",
                    FileLocation.of(file.name()),
                    "It has no " + EnglishText.id(version) + " levels. Compare another version of the index.");
        }
        LevelComparison levels = LevelComparison.of(history, version, other);
        Market market = history.market();
        if (levels.rows().isEmpty()) {
            throw new ProblemException(
                    "compare",
                    FileLocation.of(file.name()),
                    "Its levels run from %s to %s, and %s's from %s to %s: they have no close in common. Check the file, or the base date."
                            .formatted(
                                    other.firstKey(),
                                    other.lastKey(),
                                    history.index().id(),
                                    market.date(history.baseDay()),
                                    market.date(history.lastDay())));
        }
        List<String> notes = new ArrayList<>(file.notes());
        int missing = history.levels().size() - levels.rows().size();
        if (missing > 0) {
            notes.add("The file has no level for " + NumberFormats.count(missing, "close", "closes")
                    + " of this history.");
        }
        if (Math.abs(levels.first().relative()) > SAME_BASE) {
            notes.add("They are already "
                    + NumberFormats.percent(Math.abs(levels.first().relative()), 2)
                    + " apart on the first day. Check the index's base value, and which version of it the file has.");
        }
        return new ComparisonResult(
                history.index().id() + inScenario(),
                file.name(),
                new ComparisonResult.Names(history.index().id(), file.name()),
                Optional.empty(),
                Optional.of(levels),
                Optional.of(ComparisonStatistics.of(levels, history, Optional.empty())),
                Optional.empty(),
                notes);
    }

    /** The histories of both sides, and which of their levels to compare. */
    public record Histories(IndexHistory history, IndexHistory other, Version version) {}

    /**
     * A review beside another.
     *
     * @param histories present where they can differ
     */
    public ComparisonResult of(
            ReviewWithHistory reviewed, Workbench others, ReviewWithHistory other, Optional<Histories> histories) {
        ComparisonRunner otherRunner = new ComparisonRunner(others);
        List<String> ours = traits(reviewed.review());
        List<String> theirs = otherRunner.traits(other.review());
        int differing = IntStream.range(0, ours.size())
                .filter(at -> !ours.get(at).equals(theirs.get(at)))
                .findFirst()
                .orElse(0);
        List<String> notes = new ArrayList<>();
        if (!reviewed.review().asOfDate().equals(other.review().asOfDate())) {
            notes.add("Each side is at its own as-of close, so the differences include the moves of prices.");
        }
        Optional<LevelComparison> levels = histories
                .map(both -> LevelComparison.of(both.history(), both.version(), both.other()))
                .filter(found -> !found.rows().isEmpty());
        if (levels.isPresent()
                && levels.get().first().difference() != 0
                && !ours.get(0).equals(theirs.get(0))) {
            LevelComparison own = levels.get();
            notes.add("%s's levels are rebased to %s on %s. Its own last level is %s."
                    .formatted(
                            theirs.get(0),
                            NumberFormats.withDecimals(own.first().level(), 2),
                            own.first().date(),
                            NumberFormats.withDecimals(own.last().otherLevel(), 2)));
            levels = Optional.of(own.rebased());
        }
        return new ComparisonResult(
                side(reviewed),
                otherRunner.side(other),
                new ComparisonResult.Names(ours.get(differing), theirs.get(differing)),
                Optional.of(WeightComparison.of(reviewed.review(), other.review())),
                levels,
                levels.flatMap(found -> histories.map(
                        both -> ComparisonStatistics.of(found, both.history(), Optional.of(both.other())))),
                Optional.empty(),
                notes);
    }

    /** What may set one side apart from another. The first that does so names the sides. */
    private List<String> traits(Review review) {
        List<RuleBook> ruleBooks = review.index().ruleBooks();
        return List.of(
                review.index().id(),
                workbench.scenario().map(Scenario::name).orElse("Real review"),
                ruleBooks.get(ruleBooks.size() - 1).id(),
                review.scheduled()
                        .title()
                        .replace(" " + EnglishText.id(review.scheduled().kind()), ""),
                review.asOfDate().toString());
    }

    public Report report(ComparisonResult compared, ReviewWithHistory reviewed) {
        return new Report(ComparisonReport.of(compared, reviewed.review(), workbench.origin(reviewed)));
    }

    public Report report(ComparisonResult compared, IndexHistory history) {
        return new Report(ComparisonReport.of(compared, history, workbench.name()));
    }

    /** {@code KRX, June 2025 reconstitution as of 2025-06-13, krx-2023} */
    private String side(ReviewWithHistory reviewed) {
        Review review = reviewed.review();
        return "%s, %s as of %s, %s%s"
                .formatted(
                        review.index().id(),
                        review.scheduled().title(),
                        review.asOfDate(),
                        review.ruleBook().id(),
                        inScenario());
    }

    private String inScenario() {
        return workbench
                .scenario()
                .map(scenario -> ", scenario \"" + scenario.name() + "\"")
                .orElse("");
    }
}
