package org.reweigh.core.rules.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.Workbench;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TextWorkspace;

/** A user's own columns, read as whatever type a rule needs. */
class CustomColumnsTest {
    private static final String ABOVE_TWO =
            "{'type': 'threshold', 'measure': {'type': 'column', 'column': 'My Score'}, 'above': 2}";

    @TempDir
    Path path;

    @ParameterizedTest(name = "{0}: {1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
        , | 2.5        | -1       | 2.5
        , | "1,234.5"  | 15%      | 1234.5
        , | 2.125      | N/A      | 2.125
        , | $3         |          | 3
        ; | 2,5        | 1,5      | 2.5
        ; | 1.234      | 1,5      | 1234
        ; | 2,125      | 0,5      | 2.125
        ; | 1,234      | 1.5      | 1234
        """)
    void aNumberIsReadInItsFilesNotation(String separator, String first, String second, double value) {
        Review review = review(ABOVE_TWO, separator, first, second);

        assertThat(review.screening().eligible()).hasToString("[AAA]");
        assertThat(review.screening()
                        .steps()
                        .get(1)
                        .verdict(review.screening().eligible().get(0))
                        .reading()
                        .value())
                .isEqualTo(value);
    }

    @Test
    void anEmptyCellIsNoData() {
        Review review = review(ABOVE_TWO, ",", "3", "");

        assertThat(review.screening()
                        .steps()
                        .get(1)
                        .verdict(review.market().securities().get(1)))
                .isEqualTo(ScreenVerdict.NO_DATA);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        'type': 'yes'                          | Y          | no
        'type': 'no'                           |            | TRUE
        'type': 'one_of', 'values': ['a', 'b'] | B          | c
        'type': 'before', 'date': '2020-03-01' | 02/01/2020 | 25/12/2020
        'type': 'after', 'date': '2020-03-01'  | 2020-03-02 | 2020-03-01
        """)
    void aColumnMayBeYesOrNoAListOrDates(String test, String passing, String failing) {
        assertThat(review("{'column': 'my_score', " + test + "}", ",", passing, failing)
                        .screening()
                        .eligible())
                .hasToString("[AAA]");
    }

    @Test
    void aDateBecomesANumberAsItsAge() {
        // On the base date AAA is 13 days old; a day later, at the review, BBB is 12.
        String test = "{'type': 'threshold', 'measure': {'type': 'days_since', 'column': 'my_score'}, 'at_least': 13}";

        assertThat(review(test, ",", "2025-04-30", "2025-05-02").screening().eligible())
                .hasToString("[AAA]");
    }

    @Test
    void aCellOfAnotherKindIsAnErrorAtItsPlace() {
        assertThatThrownBy(() -> review(ABOVE_TWO, ",", "3", "high"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContainingAll("universe.csv, line 3, column my_score", "Found \"high\"; expected a number");
        assertThatThrownBy(() -> review("{'type': 'yes', 'column': 'my_score'}", ",", "maybe", ""))
                .hasMessageContainingAll("line 2, column my_score", "true or false");
        assertThatThrownBy(() -> review(ABOVE_TWO, ";", "1.234", "3"))
                .hasMessageContainingAll("line 2, column my_score", "1234 with a decimal comma");
    }

    @Test
    void aMisspeltColumnGetsTheRightName() {
        assertThatThrownBy(() -> review(ABOVE_TWO.replace("My Score", "my_scroe"), ",", "3", "1"))
                .hasMessageContaining("Did you mean my_score?");
    }

    @Test
    void aFileThatHasChangedSinceIsNeverMixedIn() {
        TextWorkspace folder = folder(ABOVE_TWO, ",", "3", "1");
        Workbench workbench = folder.open();
        folder.put("universe.csv", "symbol,My Score\nBBB,1\nAAA,3\n");

        assertThatThrownBy(() -> workbench.history(workbench.index(null), null, ProgressListener.NONE))
                .hasMessageContaining("has changed since");
    }

    private Review review(String test, String separator, String first, String second) {
        Workbench workbench = folder(test, separator, first, second).open();
        return workbench
                .review(workbench.index(null), null, null, ProgressListener.NONE)
                .review();
    }

    private TextWorkspace folder(String test, String separator, String first, String second) {
        return TextWorkspace.in(path)
                .put("workspace.json", "{\"format\": 1, " + TextWorkspace.INDEXES.replace("comp-2012", "mine") + "}")
                .put("methodologies/mine.json", new TestRuleBooks().screen(test).json())
                .put(
                        "universe.csv",
                        "symbol|shares_outstanding|My Score\nAAA|1000|%s\nBBB|2000|%s\n"
                                .replace("|", separator)
                                .formatted(Objects.toString(first, ""), Objects.toString(second, "")));
    }
}
