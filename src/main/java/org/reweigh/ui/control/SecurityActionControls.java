package org.reweigh.ui.control;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.FlowPane;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.theme.ViewContext;

/** The actions on the selected security, as a menu or as buttons. */
public final class SecurityActionControls {
    private SecurityActionControls() {}

    /** Puts them at the top of a menu, and returns it. */
    public static ContextMenu addTo(ContextMenu menu, ViewContext context) {
        List<MenuItem> items = context.securityActions().getValue().stream()
                .map(SecurityActionControls::item)
                .toList();
        if (!items.isEmpty() && !menu.getItems().isEmpty()) {
            menu.getItems().add(0, new SeparatorMenuItem());
        }
        menu.getItems().addAll(0, items);
        return menu;
    }

    private static MenuItem item(LabelledAction action) {
        return Controls.menuItem(action.label(), action.run());
    }

    /** Buttons are kept and relabelled, so that the one with the focus doesn't lose it. */
    public static FlowPane buttons(ViewContext context) {
        FlowPane row = Controls.styled(new FlowPane(), "segments", "security-actions");
        context.securityActions().subscribe(actions -> {
            List<Node> buttons = row.getChildren();
            buttons.subList(Math.min(actions.size(), buttons.size()), buttons.size())
                    .clear();
            for (int i = 0; i < actions.size(); i++) {
                int place = i;
                if (place == buttons.size()) {
                    buttons.add(Controls.button(
                            "",
                            () -> context.securityActions()
                                    .getValue()
                                    .get(place)
                                    .run()
                                    .run()));
                }
                ((Button) buttons.get(place)).setText(actions.get(place).label());
            }
        });
        return row;
    }
}
