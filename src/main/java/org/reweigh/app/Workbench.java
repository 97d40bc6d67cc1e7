package org.reweigh.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.review.HistoryCache;
import org.reweigh.app.review.RelevantWarnings;
import org.reweigh.app.review.ReviewSelector;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.scenario.SavedScenarios;
import org.reweigh.app.scenario.ScenarioRun;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.forecast.PreviewOrigin;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.IndexRequirements;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.task.BackgroundJobs;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.ApprovedBasketLoader;
import org.reweigh.files.workspace.Workspace;
import org.reweigh.files.workspace.WorkspaceLoader;
import org.reweigh.files.workspace.settings.LoadOptions;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.PendingFiles;

/** An open workspace: the entry point for histories, reviews and validation. Thread-safe. */
public final class Workbench {
    private final Workbench real;
    private final Workspace workspace;
    private final Market market;

    private final HistoryCache histories;
    private final Optional<ScenarioRun> scenarioRun;

    private final Map<TradingCalendar.Kind, Workbench> calendars = new ConcurrentHashMap<>();

    private @Nullable List<Problem> dataWarnings;

    private Workbench(Workspace workspace) {
        this.real = this;
        this.workspace = ApprovedBasketLoader.attachTo(workspace);
        this.market = workspace.market();
        this.scenarioRun = Optional.empty();
        this.histories = new HistoryCache(
                (index, lastDay, progress) -> IndexHistory.run(workspace.market(), index, lastDay, progress));
    }

    private Workbench(Workbench real, ScenarioRun scenarioRun) {
        this.real = real;
        this.workspace = scenarioRun.workspace();
        this.market = workspace.market();
        this.scenarioRun = Optional.of(scenarioRun);
        this.histories = new HistoryCache(scenarioRun::history);
    }

    /** Opens a workspace by its folder, or by its {@code workspace.json}. */
    public static Workbench open(Path path, ProgressListener progress) {
        return open(path, null, null, progress);
    }

    /**
     * Opens a workspace on one index's calendar.
     *
     * @param index its id; null for the first
     * @param ruleBook a rule book that will replace the index's own, or null
     */
    public static Workbench open(
            Path path, @Nullable String index, @Nullable RuleBook ruleBook, ProgressListener progress) {
        Path folder = WorkspaceSettings.folderOf(path);
        WorkspaceChange.recover(folder, progress);
        return new Workbench(
                WorkspaceLoader.load(folder, new LoadOptions(index, ruleBook), PendingFiles.NONE, progress));
    }

    /** Opens a workspace on the calendar of the index with an id, or of its only one. Throws if it has no such index. */
    public static Workbench openFor(Path folder, @Nullable String index, ProgressListener progress) {
        Workbench opened = open(folder, progress);
        return opened.onCalendarOf(opened.index(index), progress);
    }

    /** Opens a workspace as it would be with some changes saved. */
    public static Workbench openWith(
            Path folder, @Nullable IndexDefinition index, PendingFiles pending, ProgressListener progress) {
        return new Workbench(WorkspaceLoader.load(
                folder, index == null ? LoadOptions.DEFAULT : new LoadOptions(index.id(), null), pending, progress));
    }

    /** A workspace's folder, given that or its {@code workspace.json}. */
    public static Path folderOf(Path path) {
        return WorkspaceSettings.folderOf(path);
    }

    /** Whether a folder has a {@code workspace.json}. */
    public static boolean isWorkspace(Path folder) {
        return Files.exists(WorkspaceSettings.file(folder));
    }

    /** This workbench if its market has an index's calendar; else the same folder, read on that calendar. */
    public Workbench onCalendarOf(IndexDefinition index, ProgressListener progress) {
        if (hasCalendarOf(index)) {
            return this;
        }
        if (scenarioRun.isPresent()) {
            return real().onCalendarOf(index, progress)
                    .withScenario(scenarioRun.get().scenario());
        }
        return calendars.computeIfAbsent(index.ruleBook().calendar(), kind -> {
            Workbench other = open(folder(), index.id(), index.ruleBook(), progress);
            other.calendars.put(market.calendar().kind(), this);
            return other;
        });
    }

    private boolean hasCalendarOf(IndexDefinition index) {
        return index.ruleBook().calendar() == market.calendar().kind();
    }

    /** The workspace with a scenario applied. All results of that workbench are marked with the scenario. */
    public Workbench withScenario(Scenario scenario) {
        return scenario().equals(Optional.of(scenario))
                ? this
                : new Workbench(real, new ScenarioRun(real.workspace, real.histories, scenario));
    }

    public Optional<Scenario> scenario() {
        return scenarioRun.map(ScenarioRun::scenario);
    }

    /** This workbench without its scenario. */
    public Workbench real() {
        return real;
    }

    public SavedScenarios scenarios() {
        return new SavedScenarios(folder());
    }

    /** The loaded files, for the other use cases. */
    public Workspace workspace() {
        return workspace;
    }

    public String name() {
        return workspace.name();
    }

    public Path folder() {
        return workspace.folder();
    }

    public Market market() {
        return market;
    }

    public List<IndexDefinition> indexes() {
        return workspace.indexes();
    }

    /** What is probably wrong in the data, whichever index uses it, except what is marked as checked. The first call runs the checks. */
    public synchronized List<Problem> dataWarnings() {
        if (scenarioRun.isPresent()) {
            return real().dataWarnings();
        }
        if (dataWarnings == null) {
            dataWarnings = WorkspaceValidator.uncheckedWarnings(workspace);
        }
        return dataWarnings;
    }

    /** Starts the data checks in the background, for a caller that will want the warnings later. */
    @SuppressWarnings("FutureReturnValueIgnored") // a failure here recurs when the warnings are requested
    public void startDataChecks() {
        BackgroundJobs.start("reweigh-checks", this::dataWarnings);
    }

    /** The data warnings that touch a pro-forma's securities, up to its as-of close. */
    public RelevantWarnings dataWarnings(ProForma proForma) {
        return RelevantWarnings.of(dataWarnings(), proForma);
    }

    /** The data warnings that touch any security that a history has held, by the weights of its last close. */
    public RelevantWarnings dataWarnings(IndexHistory history) {
        return RelevantWarnings.of(dataWarnings(), history);
    }

    /** The index with an id; without one, the only index. */
    public IndexDefinition index(@Nullable String id) {
        List<String> ids = indexes().stream().map(IndexDefinition::id).toList();
        if (id == null && ids.size() > 1) {
            throw new InvalidRequestException(
                    "This workspace has several indexes. Choose one with --index: " + EnglishText.or(ids) + ".");
        }
        return indexes().stream()
                .filter(index -> id == null || index.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InvalidRequestException("This workspace has no index " + id + ". "
                        + SpellingSuggestions.didYouMean(String.valueOf(id), ids)));
    }

    /** The history up to a date, and at most to the last price. */
    public IndexHistory history(IndexDefinition index, @Nullable LocalDate to, ProgressListener progress) {
        if (!hasCalendarOf(index)) {
            return onCalendarOf(index, progress).history(index, to, progress);
        }
        return histories.until(index, close(index, to), progress);
    }

    /**
     * A review.
     *
     * @param name by default, the first that takes effect after the as-of date
     * @param asOf by default, the last price date; never past the last close before the review takes effect
     */
    public ReviewWithHistory review(
            IndexDefinition index, @Nullable String name, @Nullable LocalDate asOf, ProgressListener progress) {
        if (!hasCalendarOf(index)) {
            return onCalendarOf(index, progress).review(index, name, asOf, progress);
        }
        int seen = close(index, asOf);
        ReviewDates dates = new ReviewSelector(index, market).of(name, seen);
        int day = Math.min(seen, dates.effectiveDay() - 1);
        return histories.review(index, dates, day, progress);
    }

    /** The reviews from an index's base date to the next one after the last price. */
    public List<ReviewDates> reviews(IndexDefinition index) {
        return new ReviewSelector(index, onCalendarOf(index, ProgressListener.NONE).market).all();
    }

    /** Every problem, by impact: those of the data, and those that each index meets in its history and its next review. */
    public List<Problem> validate(ProgressListener progress) {
        return WorkspaceValidator.validate(this, progress);
    }

    public SignOffReader signOffs() {
        return new SignOffReader(this);
    }

    /** The workspace, scenario and sign-off status that a review's exports show. */
    public PreviewOrigin origin(ReviewWithHistory reviewed) {
        return scenario()
                .map(scenario ->
                        new PreviewOrigin(name(), scenario.name(), scenario.describeChanges(), SignOffStatus.NONE))
                .orElseGet(() -> PreviewOrigin.of(name(), signOffs().of(reviewed)));
    }

    /** The last close on or before a date that the data and the index both have. */
    private int close(IndexDefinition index, @Nullable LocalDate date) {
        IndexRequirements.check(index, market, 0);
        if (date != null && date.isBefore(index.base().date())) {
            throw new InvalidRequestException(date + " is before " + index.id() + "'s base date. Choose a date from "
                    + index.base().date() + " on.");
        }
        return date == null
                ? market.lastDay()
                : Math.min(market.lastDay(), market.calendar().onOrBefore(date));
    }

    /** The user's own changes of the data, oldest first. */
    public List<RecordedEdit> edits() {
        return workspace().edits();
    }
}
