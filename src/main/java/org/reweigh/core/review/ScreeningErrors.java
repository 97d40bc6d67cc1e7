package org.reweigh.core.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.ImpossibleCapErrors;

/** Builds the errors for screens that leave too few securities. */
final class ScreeningErrors {
    private ScreeningErrors() {}

    static ProblemException nobodyPasses(ScreeningResult screening, Market market, ReviewDates dates) {
        List<String> losses = screening.steps().stream()
                .filter(step -> !step.failed().isEmpty())
                .map(step -> "%s fail \"%s\" (%s: %s)"
                        .formatted(
                                NumberFormats.count(step.failed().size()),
                                step.screen().id(),
                                step.failed().get(0).symbol(dates.referenceDay()),
                                step.verdict(step.failed().get(0)).valueText()))
                .toList();
        return new ProblemException(
                "empty_index",
                FileLocation.NOWHERE,
                losses.isEmpty()
                        ? "no security exists on " + market.date(dates.referenceDay())
                                + ". Check the universe's as_of dates against the base date."
                        : "no security passes the screens on " + market.date(dates.screeningDay()) + ": "
                                + EnglishText.and(losses)
                                + ". Check that the data reaches back far enough, or waive a screen.");
    }

    /**
     * Adds to an error of the caps the screen that kept out more names than passed, if one did. If that was for want of
     * data, the caps' own figures and advice would mislead, and are left out.
     */
    static ProblemException withCause(
            ProblemException refusal, ScreeningResult screening, IndexDefinition index, ScreeningContext context) {
        Problem error = refusal.problems().get(0);
        ScreenStep worst = Collections.max(
                screening.steps(), Comparator.comparingInt(step -> step.failed().size()));
        int passed = screening.eligible().size();
        if (!ImpossibleCapErrors.wantsMoreNames(error) || worst.failed().size() <= passed) {
            return refusal;
        }
        String cause = "Only %s of %s securities %s the screens, and \"%s\" removes most: %s."
                .formatted(
                        NumberFormats.count(passed),
                        NumberFormats.count(screening.universe().size()),
                        passed == 1 ? "passes" : "pass",
                        worst.screen().label(),
                        NumberFormats.count(worst.failed().size()));
        long unknown = worst.failed().stream()
                .filter(security -> worst.verdict(security).result() == ScreenVerdict.Result.NO_DATA)
                .count();
        Optional<String> gap = MissingColumn.findSparse(index, context.market(), context.columnDay()).stream()
                .findFirst()
                .map(sparse -> "Define or import the column “" + UniverseColumnType.label(sparse.column())
                        + "”: the files give it for few securities, and the others count as no.")
                .or(() -> Optional.of("Import the data that it reads, which " + NumberFormats.count((double) unknown)
                                + " of them lack.")
                        .filter(advice -> unknown * 10 > worst.reached().size() * 9L));
        return new ProblemException(
                error.check(),
                error.location(),
                gap.map(advice -> "too few names are left for the caps. " + cause + " " + advice)
                        .orElse(error.message() + " " + cause));
    }

    /** Waiving the screen that says which kind of company belongs lets in the whole market. */
    static Optional<Problem> wideWaiver(ScreeningResult screening, int selected, int incumbents, String review) {
        List<String> waived = screening.steps().stream()
                .filter(ScreenStep::waived)
                .map(step -> step.screen().id())
                .toList();
        return waived.isEmpty() || incumbents == 0 || selected < 3 * incumbents
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        "wide_waiver",
                        FileLocation.NOWHERE,
                        "%s: with %s waived, %s names are selected, and the index has %s. Supply or define the column that a waived screen reads."
                                .formatted(
                                        review,
                                        EnglishText.and(waived),
                                        NumberFormats.count(selected),
                                        NumberFormats.count(incumbents))));
    }
}
