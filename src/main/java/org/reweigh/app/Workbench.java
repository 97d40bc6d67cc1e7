package org.reweigh.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.analysis.Marks;
import org.reweigh.core.analysis.Scenario;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.checks.DataChecks;
import org.reweigh.core.history.History;
import org.reweigh.core.history.Requirements;
import org.reweigh.core.market.Market;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Threads;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.workspace.Focus;
import org.reweigh.files.workspace.PriceOrigin;
import org.reweigh.files.workspace.Workspace;

/** An open workspace, and everything that can be asked of it. It may be used from several threads. */
public final class Workbench {
    private final Workspace workspace;
    private final Market market;

    private final Histories histories;
    private final Optional<Supposed> supposed;

    private final Map<TradingCalendar.Kind, Workbench> calendars = new ConcurrentHashMap<>();

    private @Nullable List<Problem> dataWarnings;

    private Workbench(Workspace workspace) {
        this.workspace = workspace;
        this.market = workspace.market();
        this.supposed = Optional.empty();
        this.histories =
                new Histories((index, lastDay, progress) -> History.run(workspace.market(), index, lastDay, progress));
    }

    private Workbench(Supposed supposed) {
        this.workspace = supposed.workspace();
        this.market = workspace.market();
        this.supposed = Optional.of(supposed);
        this.histories = new Histories(supposed::history);
    }

    /** Opens a workspace by its folder, or by its {@code workspace.json}. */
    public static Workbench open(Path path, Progress progress) {
        return open(path, Focus.FIRST, progress);
    }

    public static Workbench open(Path path, Focus focus, Progress progress) {
        Path folder = Workspace.folderOf(path);
        WorkspaceChange.settle(folder, progress);
        return new Workbench(Workspace.load(folder, focus, progress));
    }

    /** This workbench if its market has an index's calendar; else the same folder, read on that calendar. */
    public Workbench onCalendarOf(IndexDefinition index, Progress progress) {
        if (hasCalendarOf(index)) {
            return this;
        }
        if (supposed.isPresent()) {
            return real().onCalendarOf(index, progress).under(supposed.get().scenario());
        }
        return calendars.computeIfAbsent(index.methodology().calendar(), kind -> {
            Workbench other = open(folder(), new Focus(index.id(), index.methodology()), progress);
            other.calendars.put(market.calendar().kind(), this);
            return other;
        });
    }

    private boolean hasCalendarOf(IndexDefinition index) {
        return index.methodology().calendar() == market.calendar().kind();
    }

    public Shelf ruleBooks() {
        return new Shelf(folder());
    }

    /** The workspace as a scenario has it. Every result of that workbench is marked with the scenario. */
    public Workbench under(Scenario scenario) {
        Workbench real = real();
        return scenario().equals(Optional.of(scenario))
                ? this
                : new Workbench(new Supposed(real, real.workspace, real.histories, scenario));
    }

    public Optional<Scenario> scenario() {
        return supposed.map(Supposed::scenario);
    }

    /** This workbench without its scenario. */
    public Workbench real() {
        return supposed.map(Supposed::real).orElse(this);
    }

    public Scenarios scenarios() {
        return new Scenarios(folder());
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

    /** What is probably wrong in the data, whichever index uses it. The first call runs the checks. */
    public synchronized List<Problem> dataWarnings() {
        if (supposed.isPresent()) {
            return real().dataWarnings();
        }
        if (dataWarnings == null) {
            PriceOrigin prices = workspace.prices();
            dataWarnings = Stream.concat(
                            DataChecks.run(market, prices.days(), prices.location()).stream(),
                            workspace.warnings().stream())
                    .toList();
        }
        return dataWarnings;
    }

    /** Starts the checks on another core, for a caller who will ask for the warnings after other work. */
    @SuppressWarnings("FutureReturnValueIgnored") // what fails here fails again when they are asked for
    public void checkAhead() {
        Threads.aside("reweigh-checks", this::dataWarnings);
    }

    /** The data warnings that touch a pro-forma's securities, up to its as-of close. */
    public WarningsInView dataWarnings(ProForma proForma) {
        return WarningsInView.of(dataWarnings(), market, proForma);
    }

    /** The data warnings that touch any security that a history has held, by the weights of its last close. */
    public WarningsInView dataWarnings(History history) {
        return WarningsInView.of(dataWarnings(), market, history);
    }

    public Remedies remedies() {
        return new Remedies(market, real().workspace);
    }

    /** The index with an id; without one, the only index. */
    public IndexDefinition index(@Nullable String id) {
        List<String> ids = indexes().stream().map(IndexDefinition::id).toList();
        if (id == null && ids.size() > 1) {
            throw new WrongCall("This workspace has several indexes. Choose one with --index: " + Words.or(ids) + ".");
        }
        return indexes().stream()
                .filter(index -> id == null || index.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new WrongCall(
                        "This workspace has no index " + id + ". " + Words.remedy(String.valueOf(id), ids)));
    }

    /** The history up to a date, and at most to the last price. */
    public History history(IndexDefinition index, @Nullable LocalDate to, Progress progress) {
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
    public Reviewed review(IndexDefinition index, @Nullable String name, @Nullable LocalDate asOf, Progress progress) {
        if (!hasCalendarOf(index)) {
            return onCalendarOf(index, progress).review(index, name, asOf, progress);
        }
        int seen = close(index, asOf);
        ReviewDates dates = new ReviewChoice(index, market).of(name, seen);
        int day = Math.min(seen, dates.effectiveDay() - 1);
        return histories.review(index, dates, day, progress);
    }

    /** The reviews from an index's base date to the next one after the last price. */
    public List<ReviewDates> reviews(IndexDefinition index) {
        return new ReviewChoice(index, onCalendarOf(index, Progress.NONE).market).all();
    }

    /** Every problem: those of the data, and those that each index meets in its history and its next review. */
    public List<Problem> validate(Progress progress) {
        Problems problems = new Problems();
        for (IndexDefinition index : indexes()) {
            problems.attempt(() -> {
                history(index, null, progress).warnings().forEach(problems::add);
                Review next = review(index, null, null, progress).review();
                next.warnings().forEach(problems::add);
                Requirements.ofLaterEditions(index, next.market(), next.market().lastDay())
                        .forEach(problems::add);
            });
        }
        return Stream.concat(workspace.prices().locate(dataWarnings(), progress).stream(), problems.list().stream())
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
    }

    public SignOffs signOffs() {
        return new SignOffs(this);
    }

    /** What a review's exports say about where they come from. */
    public Marks marks(Reviewed reviewed) {
        return scenario()
                .map(scenario -> new Marks(name(), scenario.name(), scenario.sentences(), SignOff.NONE))
                .orElseGet(() -> Marks.of(name(), signOffs().of(reviewed)));
    }

    public Exports exports() {
        return new Exports(this);
    }

    /** The last close on or before a date that the data and the index both have. */
    private int close(IndexDefinition index, @Nullable LocalDate date) {
        Requirements.check(index, market, 0);
        if (date != null && date.isBefore(index.base().date())) {
            throw new WrongCall(date + " is before " + index.id() + "'s base date. Choose a date from "
                    + index.base().date() + " on.");
        }
        return date == null
                ? market.lastDay()
                : Math.min(market.lastDay(), market.calendar().onOrBefore(date));
    }
}
