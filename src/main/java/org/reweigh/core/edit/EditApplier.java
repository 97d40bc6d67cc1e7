package org.reweigh.core.edit;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketEditor;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;

/** Applies a workspace's edits to its actions and to its market. Corrected closes are applied as the prices are read. */
public final class EditApplier {
    private static final String UNUSED = "unused_edit";

    private record Located<T>(T change, RecordedEdit edit) {}

    private final List<RecordedEdit> edits;
    private final ProblemCollector problems;

    public EditApplier(List<RecordedEdit> edits, ProblemCollector problems) {
        this.edits = edits;
        this.problems = problems;
    }

    /** Each symbol's actions with the edits' own added and dropped, in the order made. */
    public Map<String, CorporateActionList> applyTo(Map<String, CorporateActionList> bySymbol) {
        Map<String, CorporateActionList> edited = new LinkedHashMap<>(bySymbol);
        for (RecordedEdit edit : edits) {
            edit.changes(DataEdit.DropAction.class).forEach(drop -> {
                if (!remove(drop.symbol(), drop::matches, edited)) {
                    warn(edit, drop, drop.symbol(), drop.date(), "there is no such action");
                }
            });
            edit.changes(DataEdit.AddAction.class)
                    .map(DataEdit.AddAction::action)
                    .forEach(action -> {
                        // An inferred twin stays for now, since it shows which of the inferred actions this one
                        // replaces.
                        boolean restates =
                                edit.changes(DataEdit.DropAction.class).noneMatch(drop -> drop.matches(action));
                        DataEdit.DropAction same =
                                new DataEdit.DropAction(action.symbol(), action.exDate(), action.type());
                        remove(
                                action.symbol(),
                                old -> restates
                                        && same.matches(old)
                                        && !FilePrecedence.isInferred(
                                                old.location().file()),
                                edited);
                        requireNonNull(edited.get(action.symbol())).add(action);
                    });
        }
        return edited;
    }

    /** Replaces the symbol's list with a copy, since the cache may share it. */
    private static boolean remove(
            String symbol, Predicate<CorporateAction> unwanted, Map<String, CorporateActionList> edited) {
        List<CorporateAction> before = edited.getOrDefault(symbol, new CorporateActionList());
        CorporateActionList after =
                CorporateActionList.of(before.stream().filter(unwanted.negate()).toList());
        edited.put(symbol, after);
        return after.size() < before.size();
    }

    /** The market with values set, earliest date first, and then with columns defined, each after those that it reads. */
    public Market applyTo(Market market) {
        MarketEditor editor = new MarketEditor(market);
        all(DataEdit.SetValue.class)
                .sorted(Comparator.comparing(
                        each -> Objects.requireNonNullElse(each.change().from(), LocalDate.MIN)))
                .forEach(each -> set(each.change(), each.edit(), market, editor));
        Map<String, Located<DataEdit.DefineColumn>> latest = new LinkedHashMap<>();
        all(DataEdit.DefineColumn.class)
                .forEach(each -> latest.put(each.change().column(), each));
        while (!latest.isEmpty()) {
            Located<DataEdit.DefineColumn> next = latest.values().stream()
                    .filter(each -> Collections.disjoint(each.change().where().keySet(), latest.keySet()))
                    .findFirst()
                    .orElse(latest.values().iterator().next());
            latest.remove(next.change().column());
            define(next.change(), next.edit(), market, editor);
        }
        return editor.build();
    }

    private <T extends DataEdit> Stream<Located<T>> all(Class<T> kind) {
        return edits.stream().flatMap(edit -> edit.changes(kind).map(change -> new Located<>(change, edit)));
    }

    private void set(DataEdit.SetValue set, RecordedEdit edit, Market market, MarketEditor editor) {
        Optional<Security> security =
                market.find(set.symbol(), market.calendar().onOrAfter(set.symbolOn()));
        if (security.isEmpty()) {
            warn(edit, set, set.symbol(), set.symbolOn(), "no security has that symbol on " + set.symbolOn());
            return;
        }
        editor.addColumn(set.column());
        editor.setValue(
                security.get(),
                set.from() == null ? -1 : market.calendar().onOrAfter(set.from()),
                set.column(),
                set.value(),
                edit.location());
    }

    private void define(DataEdit.DefineColumn definition, RecordedEdit edit, Market market, MarketEditor editor) {
        definition.where().keySet().stream()
                .filter(column -> !editor.hasColumn(column))
                .forEach(column -> warn(edit, definition, "", null, "no universe file has the column " + column));
        editor.addColumn(definition.column());
        for (Security real : market.securities()) {
            Security security = editor.current(real);
            editor.fillValues(
                    real,
                    definition.column(),
                    day -> definition.holds(security, day) ? definition.value() : definition.otherwise(),
                    edit.location());
        }
    }

    private void warn(RecordedEdit edit, DataEdit change, String symbol, @Nullable LocalDate date, String why) {
        problems.add(Problem.warning(
                        UNUSED,
                        edit.location(),
                        "Edit %s, \"%s\", can't be applied: %s. Take it back, or make it again."
                                .formatted(edit.id(), change.describe(), why))
                .about(symbol, date));
    }
}
