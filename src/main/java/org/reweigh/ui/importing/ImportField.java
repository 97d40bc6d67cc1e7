package org.reweigh.ui.importing;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.ImportEntry;
import org.reweigh.app.importing.RecognisedFile;
import org.reweigh.core.importing.ImportOptions;
import org.reweigh.core.text.CellNotation;

/** A question of the import form about one entry. An empty answer means detect it from the file. */
public enum ImportField {
    TABLE("It holds"),
    EXCHANGE("Exchange"),
    AS_OF("As of"),
    SYMBOL("Symbol"),
    INDEX("Index"),
    DATES("Dates"),
    DECIMAL("Decimal mark");

    /** The choices of {@link #TABLE}. */
    static final List<String> KINDS =
            ImportOptions.KINDS.stream().map(ImportField::kindInWords).toList();

    private final String label;

    ImportField(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The answer that some options hold. */
    String of(ImportOptions options) {
        Boolean dayFirst = options.notation().dayFirst();
        Boolean comma = options.notation().decimalComma();
        return switch (this) {
            case TABLE -> kindInWords(options.table());
            case EXCHANGE -> options.constants().getOrDefault("exchange", "");
            case AS_OF -> Objects.toString(options.asOf(), "");
            case SYMBOL -> options.symbol();
            case INDEX -> options.index();
            case DATES -> dayFirst == null ? "" : CellNotation.DATES.get(dayFirst ? 0 : 1);
            case DECIMAL -> comma == null ? "" : comma ? "comma" : "point";
        };
    }

    /** Throws an {@link InvalidRequestException} for a date that can't be read. */
    ImportEntry answer(ImportEntry entry, String text) {
        ImportOptions old = entry.options();
        Function<ImportField, String> value = field -> field == this ? text.strip() : field.of(old);
        return this == EXCHANGE
                ? entry.supplying("exchange", text)
                : entry.with(new ImportOptions(
                        value.apply(TABLE).equals(kindInWords(ImportOptions.COUNTS))
                                ? ImportOptions.COUNTS
                                : value.apply(TABLE),
                        value.apply(SYMBOL),
                        value.apply(AS_OF).isEmpty()
                                ? null
                                : DateRangeCheck.parseField("as-of date", value.apply(AS_OF)),
                        value.apply(INDEX),
                        old.mapping(),
                        old.constants(),
                        new CellNotation(
                                is(value.apply(DATES), CellNotation.DATES.get(0)), is(value.apply(DECIMAL), "comma"))));
    }

    private static String kindInWords(String kind) {
        return kind.equals(ImportOptions.COUNTS) ? "share counts" : kind;
    }

    private static @Nullable Boolean is(String answer, String choice) {
        return answer.isEmpty() ? null : Boolean.valueOf(answer.equals(choice));
    }

    /** Whether it is worth asking of an entry. */
    boolean appliesTo(ImportEntry entry, int indexes) {
        List<String> columns = entry.recognition()
                .map(file -> file.columns().stream()
                        .map(RecognisedFile.ColumnMatch::ours)
                        .toList())
                .orElse(List.of());
        return !of(entry.options()).isEmpty()
                || switch (this) {
                    case TABLE -> true;
                    case EXCHANGE -> entry.gives("universe") && !entry.gives("exchange") && entry.gives("name");
                    case AS_OF ->
                        entry.files().size() == 1
                                && !entry.gives("constituents")
                                && !columns.isEmpty()
                                && Stream.of("date", "as_of", "ex_date").noneMatch(columns::contains);
                    case SYMBOL ->
                        entry.files().size() == 1 && entry.recognition().isPresent() && !columns.contains("symbol");
                    case INDEX ->
                        indexes > 1
                                && entry.recognition()
                                        .filter(file -> file.choices().contains("weight"))
                                        .isPresent();
                    case DATES, DECIMAL -> !columns.isEmpty();
                };
    }
}
