package org.reweigh.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.review.WarningImpact;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.checks.DataChecks;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.IndexRequirements;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.workspace.Workspace;
import org.reweigh.files.workspace.WorkspaceLoader;
import org.reweigh.files.workspace.prices.PriceFileSummary;

/** Finds all of a workspace's problems, and sorts them by impact. */
public final class WorkspaceValidator {
    private WorkspaceValidator() {}

    /** The errors of a workspace that doesn't open, and the warnings about as much of its data as can be read. */
    public static List<Problem> despiteErrors(Path path, ProblemException refusal, ProgressListener progress) {
        try {
            Workspace partial = WorkspaceLoader.loadDespiteErrors(Workbench.folderOf(path), progress);
            Stream<Problem> warnings = uncheckedWarnings(partial).stream().filter(problem -> !problem.isError());
            return WarningImpact.rank(
                    Stream.concat(refusal.problems().stream().filter(Problem::isError), warnings)
                            .toList(),
                    List.of(WarningImpact.onWholeMarket(partial.market())));
        } catch (ProblemException unreadable) {
            return refusal.problems();
        }
    }

    /** How many warnings the user has marked as checked. */
    public static int checkedMarks(Workbench workbench) {
        return workbench.workspace().edits().stream()
                .flatMap(edit -> edit.changes(DataEdit.MarkChecked.class))
                .toList()
                .size();
    }

    static List<Problem> uncheckedWarnings(Workspace workspace) {
        boolean needsVolumes = workspace.market().columns().contains(MarketTables.VOLUME)
                && workspace.indexes().stream().anyMatch(IndexDefinition::readsVolumes);
        Set<DataEdit> checked = workspace.edits().stream()
                .flatMap(edit -> edit.changes(DataEdit.MarkChecked.class))
                .collect(Collectors.toCollection(HashSet::new));
        workspace.warnings().stream()
                .filter(finding -> finding.check().equals(DataChecks.TRUE_MOVE))
                .forEach(move -> Stream.of(move.check(), EnglishText.id(DataCheckKind.MISSING_SPLIT))
                        .forEach(
                                check -> checked.add(new DataEdit.MarkChecked(check, move.symbol(), move.date(), ""))));
        PriceFileSummary prices = workspace.prices();
        return Stream.concat(
                        DataChecks.run(workspace.market(), prices.days(), prices.location(), needsVolumes).stream(),
                        workspace.warnings().stream())
                .filter(warning -> checked.isEmpty() || !checked.contains(DataEdit.MarkChecked.of(warning)))
                .toList();
    }

    static List<Problem> validate(Workbench workbench, ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        List<WarningImpact> impacts = new ArrayList<>();
        for (IndexDefinition index : workbench.indexes()) {
            problems.collectFrom(() -> {
                workbench.history(index, null, progress).warnings().forEach(problems::add);
                ReviewWithHistory next = workbench.review(index, null, null, progress);
                next.review().warnings().forEach(problems::add);
                Market market = next.review().market();
                IndexRequirements.warningsForLaterEditions(index, market, market.lastDay())
                        .forEach(problems::add);
                impacts.add(WarningImpact.on(next.proForma()));
            });
        }
        return WarningImpact.rank(
                Stream.concat(
                                workbench.workspace().prices().locate(workbench.dataWarnings(), progress).stream(),
                                problems.list().stream())
                        .toList(),
                impacts.isEmpty() ? List.of(WarningImpact.onWholeMarket(workbench.market())) : impacts);
    }
}
