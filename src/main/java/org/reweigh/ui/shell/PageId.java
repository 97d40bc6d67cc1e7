package org.reweigh.ui.shell;

import java.util.List;

/** The pages of an open workspace, in the order of their shortcuts. */
public enum PageId {
    OVERVIEW("Overview"),
    DATA("Data"),
    SCREENS("Screens"),
    SELECTION("Selection"),
    CAPPING("Capping"),
    PRO_FORMA("Pro-forma"),
    SIGN_OFF("Sign-off"),
    HISTORY("History"),
    COMPARE("Compare"),
    RULE_BOOK("Rule book"),
    SETTINGS("Settings");

    private final String label;

    PageId(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    String shortcut() {
        return this == SETTINGS
                ? "Shortcut+Comma"
                : "Shortcut+" + (List.of(values()).indexOf(this) + 1) % 10;
    }
}
