package org.reweigh.ui.page.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.edit.DataEvidence;
import org.reweigh.app.edit.EvidenceFinder;
import org.reweigh.app.edit.ProblemRemedy;
import org.reweigh.app.edit.RemedyFinder;
import org.reweigh.app.importing.ImportRemover;
import org.reweigh.app.review.WarningImpact;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Offers the ways out of one problem, beside its evidence. */
final class ProblemForm implements EditForm {
    private static final String CHECKED = "checked";
    private static final String REMOVE = "remove";

    private final WorkspaceSnapshot shown;
    private final Problem problem;
    private final List<Problem> alike;
    private final RemedyFinder finder;
    private final List<ProblemRemedy> remedies;
    private final String receipts;

    /** {@code listed} are the problems in its list, of which those of its kind can be mended together. */
    ProblemForm(WorkspaceSnapshot shown, Problem problem, List<Problem> listed) {
        this.shown = shown;
        this.problem = problem;
        alike = listed.stream()
                .filter(other -> other.check().equals(problem.check()) && !other.isError())
                .toList();
        finder = new RemedyFinder(shown.workbench());
        remedies = finder.of(problem);
        receipts = shown.reviewed()
                .filter(reviewed -> DataCheckKind.of(problem).equals(Optional.of(DataCheckKind.RECEIPT_COUNT)))
                .map(reviewed -> WarningImpact.on(reviewed.proForma()).receiptsAtStake().stream()
                        .map(reviewed.review()::symbol)
                        .toList())
                .map(symbols -> "Receipts that could belong in " + shown.index().id() + ": "
                        + (symbols.isEmpty() ? "none" : EnglishText.andMore(symbols, 8)) + ".\n")
                .orElse("");
    }

    /** Nobody should mark a warning as checked, remove a file, or take the receipts' overstated counts by a slip, so none of those is chosen in advance. */
    Values start() {
        return remedies.isEmpty() || DataCheckKind.of(problem).equals(Optional.of(DataCheckKind.RECEIPT_COUNT))
                ? Values.of()
                : changed("option", Values.of("option", "0"));
    }

    @Override
    public String title() {
        return "What would you like to do?";
    }

    @Override
    public String note(Values values) {
        String place = shown.messages().describe(problem.location());
        return receipts
                + shown.messages().reword(problem, problem.message())
                + (place.isEmpty() ? "" : " Source: " + place + ".");
    }

    private Optional<ProblemRemedy> remedy(Values values) {
        return Optional.of(values.get("option"))
                .filter(option -> option.matches("\\d"))
                .map(option -> remedies.get(Integer.parseInt(option)));
    }

    /** What to give the remover: the file that the problem comes from, or the date of a screener that is at fault. */
    private Optional<String> removable() {
        return List.of("misdated_file", "short_file").contains(problem.check())
                ? Optional.of(String.valueOf(problem.date()))
                : shown.messages()
                        .sourceOf(problem.location())
                        .filter(source -> remedies.isEmpty() || problem.isError());
    }

    @Override
    public List<EditField> fields(Values values) {
        Map<String, String> options = new LinkedHashMap<>();
        remedies.forEach(remedy -> options.put(String.valueOf(options.size()), remedy.label()));
        removable().ifPresent(source -> options.put(REMOVE, "Remove the import of " + source));
        if (!problem.isError()) {
            options.put(CHECKED, "It is right: mark it as checked");
        }
        List<EditField> fields = new ArrayList<>(
                options.isEmpty()
                        ? List.of()
                        : List.of(new EditField("option", "", EditField.Kind.OPTIONS, options, "")));
        remedy(values)
                .flatMap(ProblemRemedy::value)
                .ifPresent(number -> fields.add(EditField.text("number", "Number", "")));
        if (isOfferedForAll(values)) {
            fields.add(new EditField(
                    "all",
                    "Do so for all " + NumberFormats.count(alike.size()) + " of this kind in the list",
                    EditField.Kind.FLAG,
                    Map.of(),
                    ""));
        }
        return fields;
    }

    private boolean isOfferedForAll(Values values) {
        return alike.size() > 1
                && (values.get("option").equals(CHECKED)
                        || remedy(values).filter(ProblemRemedy::usual).isPresent());
    }

    @Override
    public Values changed(String key, Values values) {
        return key.equals("option")
                ? values.with(
                                "number",
                                remedy(values).flatMap(ProblemRemedy::value).orElse(""))
                        .with("all", "")
                : values;
    }

    @Override
    public DataEvidence evidence(Values values) {
        return new EvidenceFinder(shown.workbench(), shown.messages()::describe).of(problem);
    }

    @Override
    public Optional<PlannedChange> plan(Values values, ProgressListener progress) {
        DataEditor editor = new DataEditor(shown.workbench());
        List<Problem> others = values.has("all")
                ? alike.stream().filter(other -> !other.equals(problem)).toList()
                : List.of();
        if (values.get("option").equals(REMOVE)) {
            return removable()
                    .map(source -> new ImportRemover(shown.workbench().folder(), progress).plan(source, progress));
        }
        if (values.get("option").equals(CHECKED)) {
            return Optional.of(editor.plan(
                    requests -> Stream.concat(Stream.of(problem), others.stream())
                            .<DataEdit>map(DataEdit.MarkChecked::of)
                            .distinct()
                            .toList(),
                    progress));
        }
        return remedy(values)
                .filter(remedy -> remedy.value().isEmpty() || values.has("number"))
                .map(remedy -> editor.plan(
                        requests -> Stream.concat(
                                        remedy.edits().apply(requests, values.get("number")).stream(),
                                        others.stream()
                                                .flatMap(other -> finder.of(other).stream())
                                                .filter(ProblemRemedy::usual)
                                                .flatMap(usual -> usual.suggested(requests).stream()))
                                .toList(),
                        progress));
    }
}
