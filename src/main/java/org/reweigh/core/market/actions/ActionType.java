package org.reweigh.core.market.actions;

import java.util.List;
import org.reweigh.core.text.EnglishText;

/** The kinds of corporate action. Those of one day apply in this order. */
public enum ActionType {
    RENAME("other_symbol"),
    MERGER,
    DELETE,
    DIVIDEND("amount"),
    SPECIAL_DIVIDEND("amount"),
    SPIN_OFF("ratio", "price"),
    RIGHTS("ratio", "price"),
    STOCK_DIVIDEND("ratio"),
    SPLIT("ratio"),
    SHARE_CHANGE("shares");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> requiredColumns;

    ActionType(String... requiredColumns) {
        this.requiredColumns = List.of(requiredColumns);
    }

    /** The columns that a row of this type must fill. */
    public List<String> requiredColumns() {
        return requiredColumns;
    }

    /** The columns that a row of this type may fill. */
    public List<String> columns() {
        return this == MERGER ? List.of("other_symbol", "ratio") : this == DELETE ? List.of("price") : requiredColumns;
    }

    public boolean paysCash() {
        return this == DIVIDEND || this == SPECIAL_DIVIDEND;
    }

    public boolean splitsShares() {
        return this == SPLIT || this == STOCK_DIVIDEND;
    }

    public boolean endsListing() {
        return this == MERGER || this == DELETE;
    }

    public boolean adjustsPrice() {
        return compareTo(SPECIAL_DIVIDEND) >= 0 && compareTo(SPLIT) <= 0;
    }

    public String label() {
        return this == SPIN_OFF ? "Spin-off" : EnglishText.label(this);
    }
}
