package org.reweigh.ui.theme;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import org.reweigh.core.market.Security;
import org.reweigh.ui.session.UserDialogs;

/** What every view shares: the theme, the dialogs, and the selected security. */
public record ViewContext(Theme theme, UserDialogs dialogs, ObjectProperty<Optional<Security>> selected) {}
