package org.reweigh.ui.page.signoff;

import java.util.List;
import org.reweigh.core.signoff.DecisionEffect;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.LegendEntry;

/** The chart of what the decisions do to everyone's weight. */
final class DecisionEffectChart {
    private DecisionEffectChart() {}

    static BarChartData of(DecisionEffect effect) {
        return BarChartData.changes(
                effect.moved().stream().map(DecisionEffectChart::bar),
                "",
                List.of(
                        LegendEntry.of("stays", ColourRole.NORMAL),
                        LegendEntry.of("+ only as decided", ColourRole.GOOD),
                        LegendEntry.of("− only by the rules", ColourRole.BAD)));
    }

    private static BarChartData.Bar bar(DecisionEffect.WeightChange shift) {
        return BarChartData.Bar.change(
                shift.security(),
                shift.symbol(),
                shift.before(),
                shift.after(),
                shift.change(),
                () -> shift.symbol() + ": " + NumberFormats.weight(shift.before()) + " by the rules, "
                        + NumberFormats.weight(shift.after()) + " as decided");
    }
}
