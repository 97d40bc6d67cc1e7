package org.reweigh.files.workspace.tables;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.BaseConstituent;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.table.EnumSpellings;
import org.reweigh.files.table.TableRow;
import org.reweigh.files.table.header.HeaderSearch;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/** Reads the constituents, the decisions and the changes by hand, and attaches the rows to their indexes. */
public final class IndexTablesReader {
    private static final String INDEX = "index";
    private static final String SYMBOL = "symbol";
    private static final EnumSpellings<Decision.Kind> KINDS = EnumSpellings.required(Decision.Kind.class);

    private static final EnumSpellings<ChangeByHand.Kind> CHANGES =
            EnumSpellings.required(ChangeByHand.Kind.class).also(ChangeByHand.Kind.REMOVE, "delete");

    private final WorkspaceSettings settings;
    private final TradingCalendar calendar;
    private final Map<String, Map<String, BaseConstituent>> constituents = new HashMap<>();
    private final Map<String, List<Decision>> decisions = new HashMap<>();
    private final Map<String, List<ChangeByHand>> changes = new HashMap<>();

    private IndexTablesReader(WorkspaceSettings settings, TradingCalendar calendar) {
        this.settings = settings;
        this.calendar = calendar;
    }

    /** The settings' indexes, each with its rows. */
    public static List<IndexDefinition> read(
            WorkspaceTables tables, WorkspaceSettings settings, TradingCalendar calendar) {
        IndexTablesReader rows = new IndexTablesReader(settings, calendar);
        tables.files("constituents").stream()
                .sorted(Comparator.comparingInt(file -> -FilePrecedence.rank(file.name())))
                .forEach(file -> tables.read(
                        file, WorkspaceSchemas.CONSTITUENTS, row -> rows.addConstituent(row, tables.precedence())));
        tables.read(WorkspaceSchemas.DECISIONS, rows::addDecision);
        tables.files("changes").forEach(file -> rows.readChanges(file, tables));
        return settings.indexes().stream()
                .map(index -> index.withConstituentsAndDecisions(
                                List.copyOf(rows.constituents
                                        .getOrDefault(index.id(), Map.of())
                                        .values()),
                                List.copyOf(rows.decisions.getOrDefault(index.id(), List.of())))
                        .withCommittee(index.committee()
                                .withChanges(List.copyOf(rows.changes.getOrDefault(index.id(), List.of())))))
                .toList();
    }

    private Optional<IndexDefinition> indexOf(TableRow row) {
        row.require(INDEX, SYMBOL);
        String id = row.text(INDEX);
        Optional<IndexDefinition> found = settings.indexes().stream()
                .filter(index -> index.id().equalsIgnoreCase(id))
                .findFirst();
        if (found.isEmpty() && !id.isEmpty() && settings.complete() && !CellText.isAmong(id, settings.removed())) {
            row.reportError(
                    INDEX,
                    "workspace.json has no index \"" + id + "\". "
                            + SpellingSuggestions.didYouMean(
                                    id,
                                    settings.indexes().stream()
                                            .map(IndexDefinition::id)
                                            .toList()));
        }
        return found;
    }

    /** The strongest file must come first: it replaces all of an index's rows in weaker ones. */
    private void addConstituent(TableRow row, FilePrecedence precedence) {
        Optional<IndexDefinition> index = indexOf(row);
        BaseConstituent given = new BaseConstituent(
                row.symbol(SYMBOL), row.positive("index_shares"), row.positive("weight"), row.location());
        if (index.isEmpty() || !row.isValid()) {
            return;
        }
        Map<String, BaseConstituent> members =
                constituents.computeIfAbsent(index.get().id(), id -> new LinkedHashMap<>());
        if (!members.isEmpty()
                && precedence.outranks(
                        members.values().iterator().next().location().file(),
                        row.location().file())) {
            return;
        }
        BaseConstituent twin = members.putIfAbsent(given.symbol(), given);
        BaseConstituent first = members.values().iterator().next();
        if (!Double.isNaN(given.indexShares()) && !Double.isNaN(given.weight())) {
            row.reportError("weight", "The row has both index_shares and a weight. Give one of them.");
        } else if (Double.isNaN(given.indexShares()) != Double.isNaN(first.indexShares())
                || Double.isNaN(given.weight()) != Double.isNaN(first.weight())) {
            row.reportError(
                    SYMBOL,
                    "This row and " + first.location()
                            + " are given in different ways. Give all of an index's rows index_shares, or all a weight, or all neither.");
        } else if (twin != null
                && !twin.equals(
                        new BaseConstituent(given.symbol(), given.indexShares(), given.weight(), twin.location()))) {
            row.reportError(SYMBOL, given.symbol() + " has another value at " + twin.location() + ". Keep one row.");
        }
    }

    private void addDecision(TableRow row) {
        Optional<IndexDefinition> index = indexOf(row);
        row.require("review", "decision");
        Optional<Decision.Kind> kind = row.word("decision", KINDS);
        if (index.isEmpty() || !row.isValid()) {
            return;
        }
        ReviewCalendar reviews = new ReviewCalendar(index.get(), calendar);
        String review = ReviewNameParser.parse(
                row.text("review"), name -> reviews.named(name).isPresent());
        if (reviews.isEmpty()) {
            row.reportError(
                    "review",
                    index.get().id() + " has no reviews, so a committee can't decide on one. Remove the row.");
        } else if (reviews.named(review).isEmpty()) {
            row.reportExpected(
                    "review",
                    "a review of " + index.get().id()
                            + ", written like 2026-12, which a spreadsheet keeps only in a cell formatted as text; they are "
                            + reviews.describe());
        } else {
            decisions
                    .computeIfAbsent(index.get().id(), id -> new ArrayList<>())
                    .add(new Decision(
                            review,
                            row.symbol(SYMBOL),
                            kind.orElseThrow(),
                            row.text("reason"),
                            row.text("by"),
                            row.location()));
        }
    }

    /** Workspaces could hold a file of this name before it meant anything, so one with other columns is only a warning. */
    private void readChanges(TableFile file, WorkspaceTables tables) {
        try {
            if (HeaderSearch.of(file).find(WorkspaceSchemas.CHANGES).isPresent()) {
                tables.read(file, WorkspaceSchemas.CHANGES, this::addChange);
                return;
            }
        } catch (ProblemException unreadable) {
            // The warning below says what it must hold.
        }
        tables.problems()
                .add(
                        Problem.warning(
                                "change",
                                FileLocation.of(file.name()),
                                "It isn't read as changes by hand, since it is no table with the columns index, date, symbol and change. Add them, or give it another name."));
    }

    private void addChange(TableRow row) {
        Optional<IndexDefinition> index = indexOf(row);
        row.require("date", "change");
        Optional<LocalDate> date = row.marketDate("date");
        Optional<ChangeByHand.Kind> kind = row.word("change", CHANGES);
        if (index.isPresent() && row.isValid()) {
            changes.computeIfAbsent(index.get().id(), id -> new ArrayList<>())
                    .add(new ChangeByHand(
                            date.orElseThrow(),
                            row.symbol(SYMBOL),
                            kind.orElseThrow(),
                            row.text("reason"),
                            row.text("by"),
                            row.location()));
        }
    }
}
