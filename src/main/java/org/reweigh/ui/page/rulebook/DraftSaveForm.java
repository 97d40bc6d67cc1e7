package org.reweigh.ui.page.rulebook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.reweigh.app.desktop.CurrentUser;
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.app.rulebook.RuleBookTarget;
import org.reweigh.app.rulebook.form.FormField;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.text.DateParser;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Saving tab's fields, as typed so far: the file name, the target index and the author. */
final class DraftSaveForm {
    static final String NAME = "save.name";
    static final String USE = "save.use";
    static final String INDEX = "save.index";
    static final String DATE = "save.date";

    String name;
    RuleBookTarget.Kind kind;
    String by = CurrentUser.name();
    String why = "";
    private String id = "";
    private String baseDate = "";
    private String from = "";

    DraftSaveForm(String name, RuleBookTarget.Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    FormField useField(WorkspaceSnapshot shown) {
        String index = shown.index().id();
        Map<String, String> uses = new LinkedHashMap<>();
        uses.put(RuleBookTarget.Kind.NEW_INDEX.name(), "A new index");
        uses.put(RuleBookTarget.Kind.EDITION.name(), "A later edition of " + index);
        uses.put(RuleBookTarget.Kind.WHOLE_HISTORY.name(), "All of " + index + "'s history");
        uses.put(RuleBookTarget.Kind.FILE_ONLY.name(), "Only the file");
        return new FormField(
                USE,
                0,
                FormField.Kind.CHOICE,
                "Save as",
                "",
                kind.name(),
                uses,
                chosen -> kind = RuleBookTarget.Kind.valueOf(chosen));
    }

    List<FormField> fields(WorkspaceSnapshot shown) {
        List<FormField> fields = new ArrayList<>();
        fields.add(text(
                NAME, "File name", "It is saved as methodologies/NAME.json.", name, typed -> name = typed.strip()));
        fields.add(useField(shown));
        if (kind == RuleBookTarget.Kind.NEW_INDEX) {
            fields.add(text(INDEX, "Index id", "", id(), typed -> id = typed.strip()));
            fields.add(text(DATE, "Base date", "", date(shown), typed -> baseDate = typed.strip()));
        } else if (kind == RuleBookTarget.Kind.EDITION) {
            fields.add(
                    text(DATE, "From", "The first open that it governs.", date(shown), typed -> from = typed.strip()));
        }
        fields.add(text("save.by", "By", "For the audit trail.", by, typed -> by = typed));
        fields.add(text("save.why", "Why", "For the audit trail.", why, typed -> why = typed));
        return fields;
    }

    /** Validates the fields. Each error has its field's path as the column. */
    RuleBookTarget use(WorkspaceSnapshot shown) {
        ProblemCollector problems = new ProblemCollector();
        BiConsumer<String, String> wrong =
                (path, message) -> problems.error("setting", new FileLocation("", 0, path), message);
        RuleBookSaver.nameMistake(name).ifPresent(mistake -> wrong.accept(NAME, mistake));
        if (kind == RuleBookTarget.Kind.NEW_INDEX) {
            RuleBookSaver.idMistake(id(), shown.workbench().indexes())
                    .ifPresent(mistake -> wrong.accept(INDEX, mistake));
        }
        Optional<LocalDate> date = DateParser.unambiguous(date(shown)).filter(TradingCalendar::covers);
        if (date.isEmpty()) {
            wrong.accept(DATE, "Type a date from 1971 to 2099, written like 2025-05-30.");
        }
        problems.throwIfErrors();
        return new RuleBookTarget(
                kind,
                kind == RuleBookTarget.Kind.NEW_INDEX ? id() : shown.index().id(),
                date.orElseThrow());
    }

    private String id() {
        return id.isEmpty() ? name.toUpperCase(Locale.ROOT) : id;
    }

    private String date(WorkspaceSnapshot shown) {
        String typed =
                kind == RuleBookTarget.Kind.NEW_INDEX ? baseDate : kind == RuleBookTarget.Kind.EDITION ? from : "";
        if (!typed.isEmpty()) {
            return typed;
        }
        int next =
                shown.review().map(review -> review.scheduled().effectiveDay()).orElse(shown.asOf() + 1);
        return (kind == RuleBookTarget.Kind.EDITION
                        ? shown.market().date(next)
                        : shown.index().base().date())
                .toString();
    }

    private static FormField text(String path, String label, String help, String value, Consumer<String> edit) {
        return new FormField(path, 0, FormField.Kind.TEXT, label, help, value, Map.of(), edit);
    }
}
