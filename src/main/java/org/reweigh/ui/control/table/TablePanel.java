package org.reweigh.ui.control.table;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.SecurityActionControls;
import org.reweigh.ui.model.table.SortAndFilter;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableContentRow;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.theme.ViewContext;

/** A table in a panel, with filters, a row count and a Copy button. Its selected row follows the selected security. */
public final class TablePanel extends VBox {
    private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");
    private static final int MOST_FILTERS = 2;
    private static final int ROWS_A_FRAME = 5;

    private final TableViewModel model;
    private final ViewContext context;
    private final TableView<TableContentRow> table = new TableView<>();
    private final HBox filters = Controls.styled(new HBox(), "segments");
    private final Label count = Controls.unshrinkable(Controls.label("", "muted"));
    private final Label placeholder = Controls.wrapping(Controls.label("", "muted"));
    private final Map<Map.Entry<Integer, TableContent.Kind>, TableColumn<TableContentRow, TableContentRow>>
            madeColumns = new HashMap<>();
    private List<String> shape = List.of();

    /** True while the table is updated from the model, so that its listeners don't write back. */
    private boolean following;

    public TablePanel(String name, TableViewModel model, ViewContext context, Node leading) {
        this.model = model;
        this.context = context;
        getStyleClass().addAll("panel", "grid");
        VBox.setVgrow(this, Priority.ALWAYS);
        VBox.setVgrow(table, Priority.ALWAYS);

        TextField search = Controls.styled(new TextField(), "grid-search");
        search.setPromptText("Filter");
        search.setAccessibleText("Filter " + name);
        search.textProperty().addListener((value, before, text) -> model.search(text));
        model.arrangement().addListener((value, before, now) -> {
            if (!now.search().equals(search.getText())) {
                search.setText(now.search());
            }
            markFilters();
        });
        Button copy = Controls.button("Copy", this::copy, Styles.FLAT);
        Controls.withTooltip(copy, () -> "Copy the rows for a spreadsheet (Ctrl+C)");
        getChildren().addAll(Controls.bar(leading, Controls.horizontalSpacer(), count, filters, search, copy), table);

        table.setAccessibleText(name);
        table.setPlaceholder(placeholder);
        table.setTableMenuButtonVisible(true);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.setSortPolicy(view -> sort());
        table.getSelectionModel().selectedItemProperty().addListener((value, before, row) -> {
            if (row != null && !following) {
                row.security().ifPresent(security -> context.selected().set(Optional.of(security)));
                model.pick(row);
            }
        });
        table.setOnKeyPressed(event -> {
            if (COPY.match(event)) {
                copy();
            }
        });
        table.setOnContextMenuRequested(this::showMenu);
        table.widthProperty().addListener((value, before, now) -> fitColumns());
        table.heightProperty().addListener((value, before, now) -> {
            if (before.doubleValue() == 0
                    || now.doubleValue()
                            < before.doubleValue() - context.theme().em() * 4) {
                Platform.runLater(this::revealSelected);
            }
        });
        table.getVisibleLeafColumns().addListener((InvalidationListener) changed -> fitColumns());
        context.theme().onChange(this::fitColumns);
        context.selected().addListener((value, before, now) -> followSelection());
        table.setMinHeight(0);
        model.shown().subscribe(this::show);
    }

    public TablePanel(String name, TableViewModel model, ViewContext context) {
        this(name, model, context, Controls.unshrinkable(Controls.label(name, "panel-title")));
    }

    /** Runs when a row is double-clicked, or Enter is pressed on it. */
    public TablePanel onOpen(Consumer<TableContentRow> open) {
        Runnable openSelected = () ->
                Optional.ofNullable(table.getSelectionModel().getSelectedItem()).ifPresent(open);
        table.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2) {
                openSelected.run();
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                openSelected.run();
            }
        });
        return this;
    }

    /** A new table gets its height over a few frames, since making all its cells in one would stall the window. */
    private void growGradually() {
        table.setMaxHeight(0);
        new AnimationTimer() {
            private boolean started;

            @Override
            public void handle(long now) {
                if (!started) {
                    started = true; // the first frame has the rest of the page to make
                    return;
                }
                boolean full = table.getMaxHeight() > getHeight();
                table.setMaxHeight(
                        full
                                ? Double.MAX_VALUE
                                : table.getMaxHeight() + context.theme().em() * 2 * ROWS_A_FRAME);
                if (full) {
                    stop();
                }
            }
        }.start();
    }

    /** The menu of the row under the pointer. The window itself answers the menu key. */
    private void showMenu(ContextMenuEvent event) {
        Stream.iterate(event.getPickResult().getIntersectedNode(), Objects::nonNull, Node::getParent)
                .flatMap(node -> node instanceof TableRow<?> row
                                && !event.isKeyboardTrigger()
                                && row.getItem() instanceof TableContentRow item
                        ? Stream.of(item)
                        : Stream.empty())
                .findFirst()
                .flatMap(TableContentRow::security)
                .ifPresent(security -> {
                    context.selected().set(Optional.of(security));
                    MenuItem copy = Controls.menuItem("Copy the rows", this::copy);
                    SecurityActionControls.addTo(new ContextMenu(copy), context)
                            .show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
                });
    }

    private void show(TableViewModel.Shown shown) {
        following = true;
        List<TableContent.Column> columns = shown.content().columns();
        List<String> wanted =
                columns.stream().map(column -> column.kind() + column.title()).toList();
        table.getSelectionModel().clearSelection();
        if (!wanted.equals(shape)) {
            if (madeColumns.isEmpty()) {
                growGradually();
            }
            shape = wanted;
            showColumns(columns);
            filters.getChildren()
                    .setAll(columns.stream()
                            .filter(column -> column.kind() == TableContent.Kind.CATEGORY)
                            .limit(MOST_FILTERS)
                            .map(column -> new ColumnFilterButton(column.title(), model, context.theme()))
                            .toList());
        }
        table.setItems(FXCollections.observableList(shown.rows()));
        table.scrollTo(0);
        showSortOrder();
        markFilters();
        count.setText(model.count());
        placeholder.setText(model.whenEmpty());
        following = false;
        fitColumns();
        followSelection();
    }

    /** A column of the same place and kind is used again, since making and styling its cells is slow. */
    private void showColumns(List<TableContent.Column> columns) {
        table.getColumns()
                .setAll(IntStream.range(0, columns.size())
                        .mapToObj(place -> {
                            TableContent.Column column = columns.get(place);
                            TableColumn<TableContentRow, TableContentRow> view = madeColumns.computeIfAbsent(
                                    Map.entry(place, column.kind()), key -> column(place, column));
                            view.setText(column.title());
                            view.setVisible(true);
                            return view;
                        })
                        .toList());
    }

    private static TableColumn<TableContentRow, TableContentRow> column(int place, TableContent.Column column) {
        TableColumn<TableContentRow, TableContentRow> view = new TableColumn<>(column.title());
        TableContent.Kind kind = column.kind();
        view.setUserData(place);
        view.setPrefWidth(100); // with the default, the table would measure every column itself
        view.getStyleClass().add(EnglishText.id(kind) + "-column");
        view.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        view.setCellFactory(table -> new WrappingTableCell(place, kind));
        return view;
    }

    private boolean sort() {
        if (!following) {
            Optional<TableColumn<TableContentRow, ?>> by =
                    table.getSortOrder().stream().findFirst();
            String title = by.map(TableColumn::getText).orElse("");
            boolean descending = by.filter(column -> column.getSortType() == TableColumn.SortType.DESCENDING)
                    .isPresent();
            // The table is still in the middle of its own sorting.
            Platform.runLater(() -> model.sort(title, descending));
        }
        return true;
    }

    private void showSortOrder() {
        SortAndFilter arrangement = model.arrangement().get();
        List<TableColumn<TableContentRow, ?>> sorted = table.getColumns().stream()
                .filter(column -> column.getText().equals(arrangement.sortedBy()))
                .toList();
        sorted.forEach(column -> column.setSortType(
                arrangement.descending() ? TableColumn.SortType.DESCENDING : TableColumn.SortType.ASCENDING));
        table.getSortOrder().setAll(sorted);
    }

    private void markFilters() {
        filters.getChildren()
                .forEach(filter ->
                        ((ColumnFilterButton) filter).mark(model.arrangement().get()));
    }

    private List<Integer> visibleColumns() {
        return table.getVisibleLeafColumns().stream()
                .map(column -> (Integer) column.getUserData())
                .toList();
    }

    private void fitColumns() {
        if (following) {
            return;
        }
        double em = context.theme().em();
        List<TableContent.Column> columns = visibleColumns().stream()
                .map(model.shown().get().content().columns()::get)
                .toList();
        double[] widths = ColumnWidths.of(
                columns, model.arrangement().get().sortedBy(), table.getWidth() - em * 1.75, context.theme());

        IntStream.range(0, widths.length)
                .forEach(i -> table.getVisibleLeafColumn(i).setPrefWidth(widths[i]));

        boolean wraps = ColumnWidths.anyWraps(columns, widths, context.theme());
        // The state may change the table's height, and a chart must keep its scale while its line is dragged.
        if (!context.adjuster().dragging().getValue()) {
            pseudoClassStateChanged(PseudoClass.getPseudoClass("wrapping"), wraps);
        }
        // Rows of one height scroll faster.
        table.setFixedCellSize(wraps ? Region.USE_COMPUTED_SIZE : Math.rint(em * 2));
    }

    private void followSelection() {
        TableContentRow current = table.getSelectionModel().getSelectedItem();
        if (current != null
                && (current.security().isEmpty()
                        || current.security().equals(context.selected().get()))) {
            return;
        }
        following = true;
        int place = model.placeOf(context.selected().get());
        table.getSelectionModel().clearSelection();
        if (place >= 0) {
            table.getSelectionModel().select(place);
            revealSelected();
            model.pick(table.getItems().get(place));
        } else if (model.placeOfOpened() >= 0) {
            table.getSelectionModel().select(model.placeOfOpened());
            revealSelected();
        }
        following = false;
    }

    private void revealSelected() {
        int place = table.getSelectionModel().getSelectedIndex();
        if (place >= 0) {
            table.scrollTo(Math.max(0, place - 1));
        }
    }

    private void copy() {
        model.copy(table.getSelectionModel().getSelectedItems(), visibleColumns(), context.dialogs());
    }
}
