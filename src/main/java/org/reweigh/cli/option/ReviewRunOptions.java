package org.reweigh.cli.option;

import java.util.Optional;
import org.reweigh.app.Workbench;
import org.reweigh.app.comparison.ScenarioEffectSentence;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.task.ProgressListener;
import picocli.CommandLine.Mixin;

/** The options of a command that runs a review. */
public final class ReviewRunOptions {
    @Mixin
    public IndexRunOptions index = new IndexRunOptions();

    @Mixin
    public ReviewAndAsOfOptions review = new ReviewAndAsOfOptions();

    /** A scenario is about the review that it was made for, unless the call says otherwise. */
    public ReviewWithHistory run(Workbench workbench, ProgressListener progress) {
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
    public Optional<String> effect(Workbench workbench, ReviewWithHistory inScenario, ProgressListener progress) {
        return workbench
                .scenario()
                .map(scenario -> ScenarioEffectSentence.of(
                        workbench.real(), index.of(workbench.real()), inScenario.review(), progress));
    }
}
