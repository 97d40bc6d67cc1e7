package org.reweigh.ui.signoff;

import java.util.List;
import org.reweigh.core.analysis.DecisionEffect;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Legend;
import org.reweigh.ui.model.Tone;

/** The chart of what the decisions do to everyone's weight. */
final class EffectBars {
    private EffectBars() {}

    static Bars of(DecisionEffect effect) {
        return Bars.changes(
                effect.moved().stream().map(EffectBars::bar),
                "",
                List.of(
                        Legend.of("stays", Tone.NORMAL),
                        Legend.of("+ enters", Tone.GOOD),
                        Legend.of("− leaves", Tone.BAD)));
    }

    private static Bars.Bar bar(DecisionEffect.Shift shift) {
        return Bars.Bar.change(
                shift.security(),
                shift.symbol(),
                shift.before(),
                shift.after(),
                shift.change(),
                () -> shift.symbol() + ": " + Figures.weight(shift.before()) + " by the rules, "
                        + Figures.weight(shift.after()) + " as decided");
    }
}
