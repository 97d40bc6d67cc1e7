package org.reweigh.ui.shell;

/** The pages of an open workspace, in the order of their list. */
public enum PageId {
    OVERVIEW("Overview", "1"),
    DATA("Data", "2"),
    SCREENS("Screens", "3"),
    SELECTION("Selection", "4"),
    CAPPING("Capping", "5"),
    PRO_FORMA("Pro-forma", "6"),
    OUTLOOK("Outlook", "U"),
    SIGN_OFF("Sign-off", "7"),
    HISTORY("History", "8"),
    COMPARE("Compare", "9"),
    RULE_BOOK("Rule book", "0"),
    SETTINGS("Settings", "Comma");

    private final String label;
    private final String key;

    PageId(String label, String key) {
        this.key = key;
        this.label = label;
    }

    public String label() {
        return label;
    }

    String shortcut() {
        return "Shortcut+" + key;
    }
}
