package org.reweigh.ui.model.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.reweigh.app.data.CellValues;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;

/** The state of a table that sorts, filters and copies. Long tables are processed off the JavaFX thread. */
public final class TableViewModel {
    private static final int QUICK_ROWS = 1000;

    /** The content, and the rows that pass the filters, in order. */
    public record Shown(TableContent content, List<TableContentRow> rows) {}

    private final LatestTaskRunner runner;
    private final LatestTaskRunner copying;
    private final ObjectProperty<Shown> shown = new SimpleObjectProperty<>(new Shown(TableContent.EMPTY, List.of()));
    private final ObjectProperty<SortAndFilter> arrangement = new SimpleObjectProperty<>(SortAndFilter.NONE);
    private Consumer<TableContentRow> onPick = row -> {};
    private Supplier<TableContent> source = () -> TableContent.EMPTY;
    private int opened = -1;

    public TableViewModel(TaskExecutors executors) {
        runner = executors.newRunner();
        copying = executors.newRunner();
    }

    public ReadOnlyObjectProperty<Shown> shown() {
        return shown;
    }

    public ReadOnlyObjectProperty<SortAndFilter> arrangement() {
        return arrangement;
    }

    /** Shows new content. It is made in the background if it has more than a few rows. */
    public void show(int expectedRows, Supplier<TableContent> content) {
        SortAndFilter now = arrangement.get();
        source = content;
        Supplier<Shown> job = () -> {
            TableContent grid = content.get();
            return new Shown(grid, now.apply(grid));
        };
        if (expectedRows > QUICK_ROWS) {
            runner.run(job, this::accept);
        } else {
            runner.cancel();
            accept(job.get());
        }
    }

    public void onPick(Consumer<TableContentRow> action) {
        onPick = action;
    }

    /** Called when the user selects a row. */
    public void pick(TableContentRow row) {
        onPick.accept(row);
    }

    /** Names the row of the content whose form is open, or -1 for none. */
    public void setOpened(int row) {
        opened = row;
    }

    /** The index of that row among the visible ones, or -1. */
    public int placeOfOpened() {
        return opened < 0
                ? -1
                : shown.get().rows().indexOf(new TableContentRow(shown.get().content(), opened));
    }

    public void clear() {
        arrangement.set(SortAndFilter.NONE);
        show(0, () -> TableContent.EMPTY);
    }

    public void sort(String title, boolean descending) {
        SortAndFilter now = arrangement.get();
        arrange(new SortAndFilter(title, descending, now.search(), now.hidden()));
    }

    public void search(String text) {
        SortAndFilter now = arrangement.get();
        arrange(new SortAndFilter(now.sortedBy(), now.descending(), text, now.hidden()));
    }

    /** Filters some values of a category column out, in place of those before. */
    public void hide(String title, Set<String> values) {
        SortAndFilter now = arrangement.get();
        Map<String, Set<String>> hidden = new HashMap<>(now.hidden());
        hidden.put(title, Set.copyOf(values));
        arrange(new SortAndFilter(now.sortedBy(), now.descending(), now.search(), Map.copyOf(hidden)));
    }

    /** The values that a category column has, in order. */
    public List<String> categories(String title) {
        TableContent content = shown.get().content();
        return content.columns().stream()
                .filter(column -> column.title().equals(title))
                .flatMap(column -> IntStream.range(0, content.size()).mapToObj(column.text()))
                .distinct()
                .sorted()
                .toList();
    }

    /** {@code 12 of 109 rows} */
    public String count() {
        int all = shown.get().content().size();
        int some = shown.get().rows().size();
        return (some == all ? "" : NumberFormats.count(some) + " of ") + NumberFormats.count(all, "row", "rows");
    }

    public String whenEmpty() {
        return shown.get().content().size() == 0 ? shown.get().content().whenEmpty() : "No row matches the filter.";
    }

    /** The index of a security's first visible row, or -1. */
    public int placeOf(Optional<Security> security) {
        List<TableContentRow> rows = shown.get().rows();
        return security.isEmpty()
                ? -1
                : IntStream.range(0, rows.size())
                        .filter(i -> rows.get(i).security().equals(security))
                        .findFirst()
                        .orElse(-1);
    }

    /** Copies the picked rows if there are several, else all that are shown: headers, then plain numbers, between tabs. */
    public void copy(List<TableContentRow> picked, List<Integer> columns, UserDialogs dialogs) {
        TableContent content = shown.get().content();
        List<TableContentRow> rows =
                picked.size() > 1 ? List.copyOf(picked) : shown.get().rows();
        copying.run(
                () -> Stream.concat(
                                Stream.of(line(
                                        columns,
                                        column -> content.columns().get(column).title())),
                                rows.stream().map(row -> line(columns, row::value)))
                        .collect(Collectors.joining()),
                text -> {
                    dialogs.copy(text);
                    dialogs.notifyUser("Copied " + NumberFormats.count(rows.size(), "row", "rows") + ", with headers.");
                });
    }

    private static String line(List<Integer> columns, IntFunction<Object> cell) {
        return columns.stream()
                .map(cell::apply)
                .map(value -> CellValues.format(value instanceof Double ? value : value.toString())
                        .replaceAll("[\t\r\n]", " "))
                .map(text -> text.startsWith("\"") ? '"' + text.replace("\"", "\"\"") + '"' : text)
                .collect(Collectors.joining("\t", "", "\n"));
    }

    private void arrange(SortAndFilter wanted) {
        if (!wanted.equals(arrangement.get())) {
            arrangement.set(wanted);
            show(
                    runner.activity().get().isPresent()
                            ? Integer.MAX_VALUE
                            : shown.get().content().size(),
                    source);
        }
    }

    private void accept(Shown result) {
        source = result::content;
        shown.set(result);
    }
}
