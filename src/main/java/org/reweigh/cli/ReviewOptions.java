package org.reweigh.cli;

import java.util.Optional;
import org.reweigh.app.Reviewed;
import org.reweigh.app.ScenarioEffect;
import org.reweigh.app.Workbench;
import org.reweigh.core.analysis.Scenario;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.work.Progress;
import picocli.CommandLine.Mixin;

/** The options of a command that runs a review. */
final class ReviewOptions {
    @Mixin
    IndexOption index = new IndexOption();

    @Mixin
    WhichReview review = new WhichReview();

    /** A scenario is about the review that it was made for, unless the call says otherwise. */
    Reviewed run(Workbench workbench, Progress progress) {
        IndexDefinition definition = index.of(workbench);
        Optional<String> own = workbench
                .scenario()
                .filter(scenario -> scenario.index().equalsIgnoreCase(definition.id()))
                .map(Scenario::review)
                .filter(made -> !made.isEmpty());
        return workbench.review(
                definition, review.name == null ? own.orElse(null) : review.name, review.asOf, progress);
    }

    /** What the workbench's scenario does to the real review, if it has one. */
    Optional<String> effect(Workbench workbench, Reviewed supposed, Progress progress) {
        return workbench
                .scenario()
                .map(scenario ->
                        ScenarioEffect.of(workbench.real(), index.of(workbench.real()), supposed.review(), progress));
    }
}
