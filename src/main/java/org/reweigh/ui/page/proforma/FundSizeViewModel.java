package org.reweigh.ui.page.proforma;

import java.util.OptionalDouble;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.export.FundSizeParser;

/** The size of a tracking fund, as it is typed. The Pro-forma page and the exports share it. */
public final class FundSizeViewModel {
    private final StringProperty text = new SimpleStringProperty("");
    private final ObjectProperty<OptionalDouble> size = new SimpleObjectProperty<>(OptionalDouble.empty());
    private final StringProperty problem = new SimpleStringProperty("");

    public FundSizeViewModel() {
        text.addListener((value, before, typed) -> {
            try {
                OptionalDouble dollars =
                        typed.isBlank() ? OptionalDouble.empty() : OptionalDouble.of(FundSizeParser.parse(typed));
                problem.set("");
                size.set(dollars);
            } catch (InvalidRequestException wrong) {
                problem.set(wrong.getMessage());
                size.set(OptionalDouble.empty());
            }
        });
    }

    public StringProperty text() {
        return text;
    }

    /** Empty while the text isn't a valid size. */
    public ReadOnlyObjectProperty<OptionalDouble> size() {
        return size;
    }

    /** What is wrong with the text, or empty. */
    public ReadOnlyStringProperty problem() {
        return problem;
    }
}
