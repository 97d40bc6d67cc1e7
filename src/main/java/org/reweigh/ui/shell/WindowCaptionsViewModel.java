package org.reweigh.ui.shell;

import java.util.List;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;
import org.reweigh.ui.shell.ShellViewModel.Mode;

/** The window's title, status line and other captions around the pages. */
public final class WindowCaptionsViewModel {
    private final WorkspaceSession session;
    private final ReadOnlyObjectProperty<PageId> page;
    private final ObjectBinding<Mode> mode;

    WindowCaptionsViewModel(WorkspaceSession session, ReadOnlyObjectProperty<PageId> page, ObjectBinding<Mode> mode) {
        this.session = session;
        this.page = page;
        this.mode = mode;
    }

    /** A line about the data warnings that touch the review's securities, unless the current page lists them. */
    public ObservableValue<String> warningLine() {
        return Bindings.createStringBinding(
                () -> session.snapshot()
                        .get()
                        .filter(shown -> !shown.touching().isEmpty()
                                && page.get() != PageId.DATA
                                && mode.get() == Mode.WORKSPACE)
                        .map(WindowCaptionsViewModel::warningLine)
                        .orElse(""),
                session.snapshot(),
                page,
                mode);
    }

    /** It counts what the Data page lists. */
    private static String warningLine(WorkspaceSnapshot shown) {
        List<Problem> listed = shown.problemLists().touching();
        List<String> symbols = listed.stream()
                .map(Problem::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .distinct()
                .toList();
        return NumberFormats.count(listed.size(), "data warning touches", "data warnings touch") + " these numbers"
                + (symbols.isEmpty()
                        ? ""
                        : (listed.stream().anyMatch(problem -> problem.symbol().isEmpty()) ? ", some about " : ": ")
                                + EnglishText.andMore(symbols, 5))
                + ".";
    }

    public ObservableValue<String> windowTitle() {
        return session.snapshot()
                .map(shown -> shown.map(open -> open.workbench()
                                                .scenario()
                                                .map(scenario -> "SCENARIO " + scenario.name() + " – ")
                                                .orElse("")
                                        + open.workbench().name() + " – ")
                                .orElse("")
                        + "Reweigh");
    }

    /** The heading over the review's pages: {@code JUNE 2025 REVIEW}. */
    public ObservableValue<String> reviewHeading() {
        return session.snapshot()
                .map(shown -> shown.flatMap(WorkspaceSnapshot::review)
                        .map(review -> review.scheduled().title().replaceFirst("reconstitution|rebalance", "review"))
                        .orElse("Review")
                        .toUpperCase(Locale.ROOT));
    }

    /** The review's dates, the rule book, and any waivers. */
    public ObservableValue<String> statusLine() {
        return session.snapshot()
                .map(shown -> shown.map(open -> open.review()
                                        .map(review -> ReviewSentences.dates(review, " · ") + " · ")
                                        .orElse("")
                                + name(open.review()
                                        .map(Review::ruleBook)
                                        .orElse(open.index().ruleBook()))
                                + (open.index().waived().isEmpty()
                                        ? ""
                                        : " · waived: "
                                                + String.join(", ", open.index().waived())))
                        .orElse("No workspace is open"));
    }

    /** A rule book with a caveat goes by its title too, which names it. */
    private static String name(RuleBook rules) {
        return rules.id() + (rules.publication().caveat().isEmpty() ? "" : ", " + rules.title());
    }
}
