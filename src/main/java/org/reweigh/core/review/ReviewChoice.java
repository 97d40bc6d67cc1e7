package org.reweigh.core.review;

import java.util.List;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.core.screening.ScreeningResult;
import org.reweigh.core.selection.SelectionResult;

/**
 * A review up to its selection, before any weight.
 *
 * @param selection it selects nobody if nobody passes the screens
 * @param warnings what the selection could not meet
 */
public record ReviewChoice(
        ReviewDates scheduled,
        int asOf,
        Incumbents incumbents,
        CommitteeDecisions committee,
        ScreeningContext context,
        ScreeningResult screening,
        SelectionResult selection,
        List<Problem> warnings) {}
