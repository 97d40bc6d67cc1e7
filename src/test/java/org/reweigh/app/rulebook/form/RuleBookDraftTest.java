package org.reweigh.app.rulebook.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.wording.RuleBookDescription;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.testing.TestWorkspace;

class RuleBookDraftTest {
    private static UniverseSuggestions suggestions;

    @BeforeAll
    static void market(@TempDir Path folder) {
        suggestions = new UniverseSuggestions(TestWorkspace.in(folder)
                .stock("AAA", 1, 1, "industry=Oil, Gas and Coal")
                .open()
                .market());
    }

    private static List<FormField> fields(RuleBookDraft draft) {
        return Stream.of(RuleBookDraft.Part.values())
                .flatMap(part -> draft.fields(part, suggestions).stream())
                .toList();
    }

    @Test
    void typingBackWhatEachFieldShowsChangesNoRule() {
        for (String id : RuleBookLoader.BUILT_IN) {
            RuleBook original = RuleBookLoader.builtIn(id);
            RuleBookDraft draft = new RuleBookDraft(original, true);
            for (int screen = 0; screen < original.screens().size(); screen++) {
                draft.edit("screens[" + screen + "].#", "", suggestions);
                List<FormField> fields = fields(draft);
                assertThat(fields).extracting(FormField::path).doesNotHaveDuplicates();
                fields.stream()
                        .filter(field -> Set.of(FormField.Kind.TEXT, FormField.Kind.LIST, FormField.Kind.MONTHS)
                                .contains(field.kind()))
                        .forEach(field -> field.edit().accept(field.value()));
            }
            assertThat(RuleBookDescription.of(draft.toRuleBook(id, suggestions), List.of()))
                    .isEqualTo(RuleBookDescription.of(original, List.of()));
        }
    }

    @Test
    void everyKindOnOfferStartsSoundOrAsksOnlyForWhatTheUserMustSay() {
        for (String path :
                List.of("screens[0].test", "screens[0].test.measure", "selection", "weighting", "weighting.caps[0]")) {
            for (String kind : fields(withOneScreen()).stream()
                    .filter(field -> field.path().equals(path))
                    .findFirst()
                    .orElseThrow()
                    .options()
                    .keySet()) {
                RuleBookDraft draft = withOneScreen();
                draft.edit(path, kind, suggestions);
                ProblemCollector problems = new ProblemCollector();
                problems.collectFrom(() -> draft.toRuleBook("mine", suggestions));
                assertThat(problems.list())
                        .as(path + " " + kind)
                        .allMatch(problem -> problem.message().matches("Fill this in.|It asks for nothing.*"));
            }
        }
    }

    private static RuleBookDraft withOneScreen() {
        RuleBookDraft draft = new RuleBookDraft(RuleBookLoader.builtIn("abqi-2020"), false);
        IntStream.range(0, 7).forEach(each -> draft.edit("screens[0].#", FormField.REMOVE, suggestions));
        draft.edit("screens.+", "", suggestions);
        draft.edit("selection", "ranked", suggestions);
        return draft;
    }

    @Test
    void aScreenTakesNumbersAndListsAsPeopleTypeThem() {
        RuleBookDraft draft = withOneScreen();
        draft.edit("screens[0].test.at_least", "$1.5b", suggestions);
        draft.edit("screens[0].test.?", "below", suggestions);
        assertThat(draft.toRuleBook("mine", suggestions).source()).contains("\"below\": 1500000000");

        draft.edit("screens[0].test", "one_of", suggestions);
        draft.edit("screens[0].test.column", "industry", suggestions);
        draft.edit("screens[0].test.values", "Oil, Gas and Coal", suggestions);
        assertThat(draft.toString()).contains("[\"Oil, Gas and Coal\"]");
        draft.edit("screens[0].test.values", "Banks, Thrifts", suggestions);
        assertThat(draft.toString()).contains("[\"Banks\",\"Thrifts\"]");
    }

    @Test
    void aCopyClaimsNothingThatMayNoLongerBeTrue() {
        RuleBookDraft draft = new RuleBookDraft(RuleBookLoader.builtIn("comp-2012"), false);
        draft.edit("screens[1].#", "", suggestions);
        draft.edit("screens[1].test.values", "NYSE", suggestions);
        RuleBook rules = draft.toRuleBook("mine", suggestions);

        assertThat(rules.screens().get(1).title()).contains("NYSE").doesNotContainIgnoringCase("Nasdaq");
        assertThat(rules.readings()).isEmpty();
        assertThat(rules.publication().publisher()).isEmpty();
    }
}
