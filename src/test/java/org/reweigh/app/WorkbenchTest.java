package org.reweigh.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.reweigh.testing.TestWorkspace.day;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.testing.ResultsBySymbol;
import org.reweigh.testing.TestWorkspace;

class WorkbenchTest {
    private TestWorkspace workspace;

    @BeforeEach
    void aHistoryPastOneReview(@TempDir Path folder) {
        workspace = TestWorkspace.in(folder)
                .index("abqi-2020", "2025-05-01")
                .days("2025-05-01", "2025-06-24")
                .stocks("S", 20, 10, 3e7);
    }

    @ParameterizedTest(name = "review {0} as of {1}")
    @CsvSource({
        ",        ,           2025-09, 2025-06-24",
        ",        2025-06-20, 2025-06, 2025-06-20",
        ",        2025-06-22, 2025-06, 2025-06-20", // a Sunday
        ",        2025-06-23, 2025-09, 2025-06-23",
        ",        2030-01-01, 2025-09, 2025-06-24",
        "2025-06, ,           2025-06, 2025-06-20",
        "2025-06, 2025-06-24, 2025-06, 2025-06-20"
    })
    void aReviewIsTheNextOneAndIsSeenNoLaterThanItsLastClose(String name, String asOf, String chosen, String close) {
        Review review = workspace.review(name, asOf).review();

        assertThat(review.scheduled().name()).isEqualTo(chosen);
        assertThat(review.asOf()).isEqualTo(day(close));
    }

    @ParameterizedTest
    @CsvSource({
        "2025-07, , are in March",
        "2025-03, , took effect on 2025-03-24",
        ", 2025-04-30, before IDX's base date"
    })
    void askingForWhatTheIndexNeverHadIsAWrongCall(String name, String asOf, String words) {
        assertThatThrownBy(() -> workspace.review(name, asOf))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining(words);
    }

    @Test
    void theReviewsRunFromTheBaseDateToTheNextOne() {
        assertThat(workspace.open().reviews(workspace.definition()))
                .extracting(ReviewDates::name)
                .containsExactly("2025-06", "2025-09");
    }

    @Test
    void aLongerHistoryAlreadyRunChangesNoShorterOne() {
        workspace.price("2025-05-12", "S01", 11).history();

        assertThat(workspace
                        .open()
                        .history(workspace.definition(), LocalDate.of(2025, 5, 3), ProgressListener.NONE)
                        .levels())
                .hasSize(2);
        assertThat(ResultsBySymbol.row(workspace.review(null, "2025-05-09"), "S01")
                        .price())
                .isEqualTo(10);
    }

    @Test
    void validatingFindsWhatOnlyTheNextReviewWouldMeet() {
        workspace.decision("2025-09", "NOBODY", "include");

        assertThat(workspace.open().validate(ProgressListener.NONE))
                .filteredOn(Problem::isError)
                .singleElement()
                .asString()
                .contains("NOBODY");
    }

    @Test
    void progressCanCancelTheWork() {
        ProgressListener cancelling = (task, fraction) -> {
            throw new CancellationException();
        };

        assertThatThrownBy(() -> workspace.open().history(workspace.definition(), null, cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(workspace.history().lastDay()).isEqualTo(day("2025-06-24"));
    }
}
