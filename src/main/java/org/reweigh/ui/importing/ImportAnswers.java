package org.reweigh.ui.importing;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.text.CellNotation;

/** The user's answers about one file, as typed in the import form. An empty answer means detect it from the file. */
public record ImportAnswers(Map<Field, String> texts) {
    /** One field, with its choices if it has a fixed few. */
    public enum Field {
        TABLE("It holds"),
        AS_OF("As of"),
        SYMBOL("Symbol"),
        INDEX("Index"),
        SUPPLIED("Supply"),
        DATES("Dates"),
        DECIMAL("Decimal mark");

        private final String label;

        Field(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public List<String> choices() {
            return switch (this) {
                case TABLE -> ImportOptions.TABLES;
                case DATES -> CellNotation.DATES;
                case DECIMAL -> List.of("comma", "point");
                default -> List.of();
            };
        }

        public String hint() {
            return switch (this) {
                case AS_OF -> "yyyy-mm-dd, for a snapshot";
                case SYMBOL -> "for one security's history";
                case INDEX -> "for holdings, among several";
                case SUPPLIED -> "column=value, if it lacks one";
                default -> "as the file shows";
            };
        }
    }

    static final ImportAnswers NONE = new ImportAnswers(Map.of());

    public String of(Field field) {
        return texts.getOrDefault(field, "");
    }

    ImportAnswers with(Field field, String text) {
        Map<Field, String> changed = new HashMap<>(texts);
        changed.put(field, text.strip());
        return new ImportAnswers(Map.copyOf(changed));
    }

    /** Throws an {@link InvalidRequestException} if a field is invalid. */
    ImportOptions options(Map<String, String> mapping) {
        Map<String, String> supplied = new HashMap<>();
        for (String pair : of(Field.SUPPLIED).isEmpty()
                ? new String[0]
                : of(Field.SUPPLIED).split(";", -1)) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank()) {
                throw new InvalidRequestException("Supply a column as column=value, with a semicolon between several.");
            }
            supplied.put(sides[0], sides[1]);
        }
        return new ImportOptions(
                of(Field.TABLE),
                of(Field.SYMBOL),
                date(of(Field.AS_OF)).orElse(null),
                of(Field.INDEX),
                mapping,
                supplied,
                new CellNotation(isFirstChoice(Field.DATES), isFirstChoice(Field.DECIMAL)));
    }

    private @Nullable Boolean isFirstChoice(Field field) {
        return of(field).isEmpty()
                ? null
                : Boolean.valueOf(of(field).equals(field.choices().get(0)));
    }

    static Optional<LocalDate> date(String text) {
        try {
            return text.isBlank() ? Optional.empty() : Optional.of(LocalDate.parse(text.strip()));
        } catch (DateTimeParseException e) {
            throw new InvalidRequestException("\"" + text + "\" isn't a real date, written like 2025-05-30.");
        }
    }
}
