package org.reweigh.ui.look;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import org.reweigh.core.market.Security;
import org.reweigh.ui.session.Dialogs;

/** What every view shares: the look, the dialogs, and the one selected security. */
public record ViewContext(Look look, Dialogs dialogs, ObjectProperty<Optional<Security>> selected) {}
