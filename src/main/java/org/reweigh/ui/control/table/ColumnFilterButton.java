package org.reweigh.ui.control.table;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.model.table.SortAndFilter;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.theme.Theme;

/** A button that lists a category column's values, to choose which rows the table shows. */
final class ColumnFilterButton extends Button {
    private static final int MOST_IN_VIEW = 9;

    ColumnFilterButton(String title, TableViewModel model, Theme theme) {
        super(title, new FontIcon(Feather.FILTER));
        Controls.unshrinkable(Controls.styled(this, Styles.FLAT, "column-filter"));
        setMnemonicParsing(false);
        setAccessibleText("Filter by " + title);
        setOnAction(event -> open(title, model, theme));
    }

    void mark(SortAndFilter arrangement) {
        pseudoClassStateChanged(
                PseudoClass.getPseudoClass("filtering"),
                !arrangement.hidden().getOrDefault(getText(), Set.of()).isEmpty());
    }

    private void open(String title, TableViewModel model, Theme theme) {
        List<String> values = model.categories(title);
        Set<String> hidden = model.arrangement().get().hidden().getOrDefault(title, Set.of());
        CheckListView<String> list = new CheckListView<>(FXCollections.observableArrayList(values));
        values.stream().filter(value -> !hidden.contains(value)).forEach(list.getCheckModel()::check);
        list.getCheckModel().getCheckedItems().addListener((InvalidationListener) changed -> model.hide(
                title,
                values.stream()
                        .filter(value -> !list.getCheckModel().isChecked(value))
                        .collect(Collectors.toSet())));
        list.setFixedCellSize(theme.em() * 2.1);
        list.setPrefSize(theme.em() * 17, list.getFixedCellSize() * Math.min(MOST_IN_VIEW, values.size()) + 4);
        list.setAccessibleText(title + " values to show");

        PopOver popOver = new PopOver(Controls.styled(
                new VBox(Controls.label("Show rows whose " + title.toLowerCase(Locale.ROOT) + " is", "muted"), list),
                "filter-list"));
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(PopOver.ArrowLocation.BOTTOM_CENTER);
        popOver.show(this);
        list.requestFocus();
    }
}
