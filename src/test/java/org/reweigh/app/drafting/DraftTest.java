package org.reweigh.app.drafting;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.analysis.RuleBookText;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Problems;
import org.reweigh.files.rulebook.RuleBooks;
import org.reweigh.testing.TestWorkspace;

class DraftTest {
    private static Hints hints;

    @BeforeAll
    static void market(@TempDir Path folder) {
        hints = new Hints(TestWorkspace.in(folder)
                .stock("AAA", 1, 1, "industry=Oil, Gas and Coal")
                .open()
                .market());
    }

    private static List<Field> fields(Draft draft) {
        return Stream.of(Draft.Part.values())
                .flatMap(part -> draft.fields(part, hints).stream())
                .toList();
    }

    @Test
    void typingBackWhatEachFieldShowsChangesNoRule() {
        for (String id : RuleBooks.BUILT_IN) {
            Methodology original = RuleBooks.builtIn(id);
            Draft draft = new Draft(original, true);
            for (int screen = 0; screen < original.screens().size(); screen++) {
                draft.edit("screens[" + screen + "].#", "", hints);
                List<Field> fields = fields(draft);
                assertThat(fields).extracting(Field::path).doesNotHaveDuplicates();
                fields.stream()
                        .filter(field -> Set.of(Field.Kind.TEXT, Field.Kind.LIST, Field.Kind.MONTHS)
                                .contains(field.kind()))
                        .forEach(field -> field.edit().accept(field.value()));
            }
            assertThat(RuleBookText.of(draft.rules(id, hints), List.of()))
                    .isEqualTo(RuleBookText.of(original, List.of()));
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
                Draft draft = withOneScreen();
                draft.edit(path, kind, hints);
                Problems problems = new Problems();
                problems.attempt(() -> draft.rules("mine", hints));
                assertThat(problems.list())
                        .as(path + " " + kind)
                        .allMatch(problem -> problem.message().matches("Fill this in.|It asks for nothing.*"));
            }
        }
    }

    private static Draft withOneScreen() {
        Draft draft = new Draft(RuleBooks.builtIn("abqi-2020"), false);
        IntStream.range(0, 6).forEach(each -> draft.edit("screens[0].#", Field.REMOVE, hints));
        draft.edit("screens.+", "", hints);
        draft.edit("selection", "ranked", hints);
        return draft;
    }

    @Test
    void aScreenTakesNumbersAndListsAsPeopleTypeThem() {
        Draft draft = withOneScreen();
        draft.edit("screens[0].test.at_least", "$1.5b", hints);
        draft.edit("screens[0].test.?", "below", hints);
        assertThat(draft.rules("mine", hints).source()).contains("\"below\": 1500000000");

        draft.edit("screens[0].test", "one_of", hints);
        draft.edit("screens[0].test.column", "industry", hints);
        draft.edit("screens[0].test.values", "Oil, Gas and Coal", hints);
        assertThat(draft.toString()).contains("[\"Oil, Gas and Coal\"]");
        draft.edit("screens[0].test.values", "Banks, Thrifts", hints);
        assertThat(draft.toString()).contains("[\"Banks\",\"Thrifts\"]");
    }

    @Test
    void aCopyClaimsNothingThatMayNoLongerBeTrue() {
        Draft draft = new Draft(RuleBooks.builtIn("comp-2012"), false);
        draft.edit("screens[1].#", "", hints);
        draft.edit("screens[1].test.values", "NYSE", hints);
        Methodology rules = draft.rules("mine", hints);

        assertThat(rules.screens().get(1).title()).contains("NYSE").doesNotContainIgnoringCase("Nasdaq");
        assertThat(rules.readings()).isEmpty();
        assertThat(rules.publication().publisher()).isEmpty();
    }
}
