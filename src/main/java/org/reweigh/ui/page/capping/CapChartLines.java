package org.reweigh.ui.page.capping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.CapTriggerResult;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.ui.model.chart.AdjustableLimit;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The cap and trigger lines on the Capping page's chart. */
final class CapChartLines {
    /** Of two lines that may be close, one spans only so many bars, so that their labels stand apart. */
    private static final int SHORT_LINE = 4;

    private final WorkspaceSnapshot shown;
    private final Review review;
    private final CappingPass pass;
    private final int size;

    private CapChartLines(WorkspaceSnapshot shown, CappingPass pass) {
        this.shown = shown;
        this.pass = pass;
        review = shown.review().orElseThrow();
        size = review.weighting().securities().size();
    }

    static List<BarChartData.Limit> of(WorkspaceSnapshot shown, CappingPass pass) {
        return new CapChartLines(shown, pass).all();
    }

    /** The lines of one cap with a trigger and a target. Those that are about a sum are on its own chart. */
    static List<BarChartData.Limit> of(WorkspaceSnapshot shown, CappingPass pass, TriggeredCap cap) {
        CapChartLines lines = new CapChartLines(shown, pass);
        return cap instanceof TriggeredCap.OnGroup group
                ? lines.around(group)
                : List.of(
                        lines.line(
                                cap,
                                "trigger_above",
                                cap.scope().perIssuer() ? "company trigger" : "trigger",
                                cap.trigger(),
                                0,
                                lines.size),
                        lines.line(cap, "target", "target", cap.target(), 0, Math.min(SHORT_LINE, lines.size)));
    }

    private List<BarChartData.Limit> around(TriggeredCap.OnGroup cap) {
        if (cap.equals(pass.source()) && !pass.scalesGroup() && pass.cap() < cap.ceiling()) {
            return List.of(new BarChartData.Limit(
                    pass.cap(),
                    "others: at most the group's lightest, " + NumberFormats.percent(pass.cap(), 2),
                    0,
                    size));
        }
        List<BarChartData.Limit> lines = new ArrayList<>();
        if (!Double.isNaN(cap.thoseAbove())) {
            lines.add(line(
                    cap,
                    "those_above",
                    "group: " + cap.scope().units() + " above",
                    cap.thoseAbove(),
                    0,
                    cap.ceiling() < 1 ? Math.min(SHORT_LINE, size) : size));
        }
        if (cap.ceiling() < 1) {
            lines.add(line(cap, "ceiling", "others, if it fires: at most", cap.ceiling(), 0, size));
        }
        return lines;
    }

    /** One of a cap's numbers. An index without reviews applies no cap again, so there it can't be moved. */
    static Optional<AdjustableLimit> adjustable(WorkspaceSnapshot shown, Cap cap, String key) {
        return shown.review()
                .filter(review -> review.scheduled().kind() != ReviewDates.Kind.NEXT_OPEN)
                .map(review ->
                        "weighting.caps[" + review.ruleBook().weighting().caps().indexOf(cap) + "]." + key)
                .flatMap(setting -> AdjustableLimit.find(shown, setting, MeasureUnit.FRACTION));
    }

    private List<BarChartData.Limit> all() {
        Optional<CapTriggerResult> test = review.weighting().trigger();
        boolean fires = test.map(CapTriggerResult::fires).orElse(true);
        // Two caps at one height get one line, so that their labels don't overprint.
        Map<List<Number>, BarChartData.Limit> lines = new LinkedHashMap<>();
        for (Cap cap : review.ruleBook().weighting().caps()) {
            if (cap instanceof Cap.TwoStage && test.isPresent() && pass.stage() == 0 && !(fires && isFinal())) {
                WeightingRule.Trigger trigger = test.get().trigger();
                return List.of(
                        line(cap, "trigger.largest_above", "trigger: one name above", trigger.largestAbove(), 0, size),
                        line(
                                cap,
                                "trigger.those_above",
                                "trigger: more than " + NumberFormats.percent(trigger.heavySumAbove())
                                        + " in names above",
                                trigger.heavyAbove(),
                                0,
                                size));
            }
            if (fires || !(cap instanceof Cap.TwoStage)) {
                linesOf(cap).forEach(line -> lines.putIfAbsent(List.of(line.value(), line.until()), line));
            }
        }
        return List.copyOf(lines.values());
    }

    private boolean isFinal() {
        List<CappingPass> passes = review.weighting().passes();
        return pass.label().equals(passes.get(passes.size() - 1).label());
    }

    private List<BarChartData.Limit> linesOf(Cap cap) {
        if (cap instanceof Cap.Single single) {
            return List.of(line(cap, "limit", "cap", single.limit(), 0, size));
        }
        if (cap instanceof Cap.TwoStage two) {
            return stages(two);
        }
        if (cap instanceof Cap.Aggregate aggregate) {
            return List.of(
                    line(cap, "limit", aggregate.perIssuer() ? "issuer cap" : "cap", aggregate.limit(), 0, size),
                    line(
                            cap,
                            "those_above",
                            "at most " + NumberFormats.percent(aggregate.sumLimit()) + " in " + aggregate.unit()
                                    + "s above",
                            aggregate.thoseAbove(),
                            0,
                            size));
        }
        return cap instanceof Cap.Group group
                        && group.by().equals(ColumnGrouping.ISSUER)
                        && group.values().isEmpty()
                ? List.of(line(cap, "limit", "issuer cap", group.limit(), 0, size))
                : List.of();
    }

    private List<BarChartData.Limit> stages(Cap.TwoStage cap) {
        List<Cap> caps = review.ruleBook().weighting().caps();
        boolean second = isFinal()
                || !pass.kept().isEmpty()
                || (cap.equals(pass.source())
                        ? pass.cap() == cap.second()
                        : pass.source() != null && caps.indexOf(pass.source()) > caps.indexOf(cap));
        int kept = Math.min(cap.keptLargest(), size);
        return second
                ? List.of(
                        line(cap, "first", "cap", cap.first(), 0, kept),
                        line(cap, "second", "cap", cap.second(), kept, size))
                : List.of(line(cap, "first", "cap", cap.first(), 0, size));
    }

    private BarChartData.Limit line(Cap cap, String key, String words, double value, int from, int until) {
        return new BarChartData.Limit(
                value, words + " " + NumberFormats.percent(value), from, until, adjustable(shown, cap, key));
    }
}
