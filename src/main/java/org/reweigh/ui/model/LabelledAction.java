package org.reweigh.ui.model;

/** Something that the user can do, as a menu item or a button. */
public record LabelledAction(String label, Runnable run) {
    @Override
    public String toString() {
        return label;
    }
}
