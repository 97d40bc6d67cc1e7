package org.reweigh.ui.session;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.reweigh.app.Workbench;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.problem.Problem;

/**
 * A workspace's problems, sorted into the Data page's lists.
 *
 * @param touching the errors, the calculation's own warnings, and the data warnings that touch the review
 * @param checked the edits that mark warnings as checked
 */
public record ProblemLists(List<Problem> touching, List<Problem> others, List<RecordedEdit> checked) {
    static ProblemLists of(Workbench workbench, List<Problem> problems, List<Problem> touchingWarnings) {
        List<RecordedEdit> checked = workbench.edits().stream()
                .filter(edit ->
                        edit.changes(DataEdit.MarkChecked.class).findAny().isPresent())
                .toList();
        Set<DataEdit> marks =
                checked.stream().flatMap(edit -> edit.changes().stream()).collect(Collectors.toSet());
        Set<Problem> data = new HashSet<>(workbench.dataWarnings());
        Set<Problem> touching = new HashSet<>(touchingWarnings);
        Map<Boolean, List<Problem>> lists = problems.stream()
                .filter(problem -> problem.isError() || !marks.contains(DataEdit.MarkChecked.of(problem)))
                .sorted(Comparator.comparing(
                        problem -> !problem.isError() && problem.check().equals(MissingColumn.CHECK)))
                .collect(Collectors.partitioningBy(
                        problem -> touching.contains(problem) || !data.contains(problem.withImpact(Double.NaN))));
        return new ProblemLists(lists.getOrDefault(true, List.of()), lists.getOrDefault(false, List.of()), checked);
    }

    public int marks() {
        return checked.stream().mapToInt(edit -> edit.changes().size()).sum();
    }
}
