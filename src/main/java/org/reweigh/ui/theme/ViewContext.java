package org.reweigh.ui.theme;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.core.market.Security;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.model.chart.LimitAdjuster;
import org.reweigh.ui.session.UserDialogs;

/**
 * What every view shares.
 *
 * @param securityActions what can be done with the selected security
 */
public record ViewContext(
        Theme theme,
        UserDialogs dialogs,
        ObjectProperty<Optional<Security>> selected,
        ObservableValue<List<LabelledAction>> securityActions,
        LimitAdjuster adjuster) {
    public ViewContext withSelection(ObjectProperty<Optional<Security>> other) {
        return new ViewContext(theme, dialogs, other, securityActions, adjuster);
    }
}
