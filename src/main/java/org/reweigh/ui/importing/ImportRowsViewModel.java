package org.reweigh.ui.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.importing.ImportPlan;
import org.reweigh.app.importing.WindowMessages;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.TaskExecutors;

/** The second step's view of one entry: the clean rows that it adds, and how it was read. */
public final class ImportRowsViewModel {
    private final TableViewModel table;
    private final SingleChoiceViewModel<Integer> output = new SingleChoiceViewModel<>(0, this::showOutput);
    private final StringProperty notes = new SimpleStringProperty("");
    private List<List<ImportPlan.Output>> byTable = List.of();

    ImportRowsViewModel(TaskExecutors executors) {
        table = new TableViewModel(executors);
    }

    /** Which of an entry's clean tables is previewed. */
    public SingleChoiceViewModel<Integer> output() {
        return output;
    }

    public TableViewModel table() {
        return table;
    }

    /** How the entry on show was read. Warnings come first, since later lines may be scrolled out of sight. */
    public ReadOnlyStringProperty notes() {
        return notes;
    }

    void show(List<ImportPlan.Part> parts, WindowMessages messages) {
        byTable = List.copyOf(parts.stream()
                .flatMap(part -> part.outputs().stream())
                .collect(Collectors.groupingBy(ImportPlan.Output::table, LinkedHashMap::new, Collectors.toList()))
                .values());
        Map<Integer, String> names = new LinkedHashMap<>();
        boolean counts = parts.stream().anyMatch(ImportPlan.Part::setsCounts);
        byTable.forEach(each -> names.put(
                names.size(),
                counts
                        ? each.get(0).name()
                        : EnglishText.capitalized(each.get(0).table()) + ": "
                                + NumberFormats.count(
                                        each.stream()
                                                .filter(ImportPlan.Output::isNew)
                                                .mapToInt(ImportPlan.Output::size)
                                                .sum(),
                                        "new row",
                                        "new rows")));
        output.offer(names.isEmpty() ? Map.of(0, "No rows") : names);
        notes.set(parts.stream()
                .flatMap(part -> Stream.concat(part.warnings().stream().map(Problem::toString), part.notes().stream()))
                .filter(note -> !note.startsWith("The prices are "))
                .map(messages::reword)
                .distinct()
                .collect(Collectors.joining("\n")));
        showOutput();
    }

    private void showOutput() {
        Optional<ImportPlan.Output> shown =
                byTable.stream().skip(output.chosen().get()).findFirst().map(each -> each.get(0));
        table.show(
                0,
                () -> shown.map(each -> TableContent.ofText(
                                each.columns().stream()
                                        .map(UniverseColumnType::label)
                                        .toList(),
                                readable(each),
                                "There are no rows."))
                        .orElse(TableContent.empty("Nothing is added from this.")));
    }

    /** Weights are stored with all their digits, and shown as on the other pages. */
    private static List<List<String>> readable(ImportPlan.Output rows) {
        int weight = rows.table().equals("constituents") ? rows.columns().indexOf("weight") : -1;
        return rows.firstRows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(at -> at == weight && !row.get(at).isEmpty()
                                ? NumberFormats.weight(Double.parseDouble(row.get(at)))
                                : row.get(at))
                        .toList())
                .toList();
    }
}
