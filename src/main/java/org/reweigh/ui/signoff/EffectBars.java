package org.reweigh.ui.signoff;

import java.util.List;
import java.util.Optional;
import org.reweigh.core.analysis.DecisionEffect;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Legend;
import org.reweigh.ui.model.Tone;

/** The chart of what the decisions do to everyone's weight. */
final class EffectBars {
    private static final int MOST = 80;

    private EffectBars() {}

    static Bars of(DecisionEffect effect) {
        return new Bars(
                effect.moved().stream().limit(MOST).map(EffectBars::bar).toList(),
                points -> Figures.trimmed(points, 4),
                List.of(
                        Legend.of("stays", Tone.NORMAL),
                        Legend.of("+ enters", Tone.GOOD),
                        Legend.of("− leaves", Tone.BAD)),
                List.of(),
                Optional.empty(),
                Bars.Style.CHANGES,
                -1);
    }

    private static Bars.Bar bar(DecisionEffect.Shift shift) {
        boolean enters = shift.before() == 0;
        boolean leaves = shift.after() == 0;
        return new Bars.Bar(
                shift.security(),
                (enters ? "+" : leaves ? "−" : "") + shift.symbol(),
                100 * shift.change(),
                Double.NaN,
                enters ? Tone.GOOD : leaves ? Tone.BAD : Tone.NORMAL,
                () -> shift.symbol() + ": " + Figures.weight(shift.before()) + " by the rules, "
                        + Figures.weight(shift.after()) + " as decided");
    }
}
