package org.reweigh.ui.model.table;

import java.util.Optional;
import org.reweigh.core.market.Security;

/** One row of a {@link TableContent}. */
public record TableContentRow(TableContent content, int index) {
    public Object value(int column) {
        return content.columns().get(column).value().apply(index);
    }

    public String text(int column) {
        return content.columns().get(column).text().apply(index);
    }

    public Optional<Security> security() {
        return content.security(index);
    }
}
