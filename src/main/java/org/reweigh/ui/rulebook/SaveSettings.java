package org.reweigh.ui.rulebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.reweigh.app.drafting.Adoption;
import org.reweigh.app.drafting.Field;
import org.reweigh.app.drafting.Use;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.table.Dates;
import org.reweigh.ui.session.Snapshot;

/** Under which name a draft is saved, what it becomes, and who saves it: as typed so far. */
final class SaveSettings {
    static final String NAME = "save.name";
    static final String USE = "save.use";
    static final String INDEX = "save.index";
    static final String DATE = "save.date";

    String name;
    Use.Kind kind;
    String by = AuditEntry.account();
    String why = "";
    private String id = "";
    private String baseDate = "";
    private String from = "";

    SaveSettings(String name, Use.Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    Field useField(Snapshot shown) {
        String index = shown.index().id();
        Map<String, String> uses = new LinkedHashMap<>();
        uses.put(Use.Kind.NEW_INDEX.name(), "A new index");
        uses.put(Use.Kind.EDITION.name(), "A later edition of " + index);
        uses.put(Use.Kind.WHOLE_HISTORY.name(), "All of " + index + "'s history");
        uses.put(Use.Kind.FILE_ONLY.name(), "Only the file");
        return new Field(
                USE, 0, Field.Kind.CHOICE, "Save as", "", kind.name(), uses, chosen -> kind = Use.Kind.valueOf(chosen));
    }

    List<Field> fields(Snapshot shown) {
        List<Field> fields = new ArrayList<>();
        fields.add(text(
                NAME, "File name", "It is saved as methodologies/NAME.json.", name, typed -> name = typed.strip()));
        fields.add(useField(shown));
        if (kind == Use.Kind.NEW_INDEX) {
            fields.add(text(INDEX, "Index id", "", id(), typed -> id = typed.strip()));
            fields.add(text(DATE, "Base date", "", date(shown), typed -> baseDate = typed.strip()));
        } else if (kind == Use.Kind.EDITION) {
            fields.add(
                    text(DATE, "From", "The first open that it governs.", date(shown), typed -> from = typed.strip()));
        }
        fields.add(text("save.by", "By", "For the audit trail.", by, typed -> by = typed));
        fields.add(text("save.why", "Why", "For the audit trail.", why, typed -> why = typed));
        return fields;
    }

    /** It refuses what is typed wrongly, with each field's path as the column. */
    Use use(Snapshot shown) {
        Problems problems = new Problems();
        BiConsumer<String, String> wrong =
                (path, message) -> problems.error("setting", new Location("", 0, path), message);
        Adoption.nameMistake(name).ifPresent(mistake -> wrong.accept(NAME, mistake));
        if (kind == Use.Kind.NEW_INDEX) {
            Adoption.idMistake(id(), shown.workbench().indexes()).ifPresent(mistake -> wrong.accept(INDEX, mistake));
        }
        Optional<LocalDate> date = Dates.certain(date(shown)).filter(TradingCalendar::covers);
        if (date.isEmpty()) {
            wrong.accept(DATE, "Type a date from 1971 to 2099, written like 2025-05-30.");
        }
        problems.refuseOnError();
        return new Use(kind, kind == Use.Kind.NEW_INDEX ? id() : shown.index().id(), date.orElseThrow());
    }

    private String id() {
        return id.isEmpty() ? name.toUpperCase(Locale.ROOT) : id;
    }

    private String date(Snapshot shown) {
        String typed = kind == Use.Kind.NEW_INDEX ? baseDate : kind == Use.Kind.EDITION ? from : "";
        if (!typed.isEmpty()) {
            return typed;
        }
        int next =
                shown.review().map(review -> review.scheduled().effectiveDay()).orElse(shown.asOf() + 1);
        return (kind == Use.Kind.EDITION
                        ? shown.market().date(next)
                        : shown.index().base().date())
                .toString();
    }

    private static Field text(String path, String label, String help, String value, Consumer<String> edit) {
        return new Field(path, 0, Field.Kind.TEXT, label, help, value, Map.of(), edit);
    }
}
