package org.reweigh.ui.model.chart;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.ui.session.WorkspaceSnapshot;

/**
 * A cap or a threshold that the user can move on a chart.
 *
 * @param setting its path in the rule book, as a scenario names it
 */
public record AdjustableLimit(String setting, double value, MeasureUnit unit) {
    private static final double LEAST_WEIGHT = 0.001;

    /** Empty if the review's rule book has no such number, or the open scenario is another index's. */
    public static Optional<AdjustableLimit> find(WorkspaceSnapshot shown, String setting, MeasureUnit unit) {
        return Optional.ofNullable(shown.ruleNumbers().get(setting))
                .filter(value -> shown.scenarioCanChangeRules())
                .map(value -> new AdjustableLimit(setting, value, unit));
    }

    /** The limit at a round number near another value: two significant digits, all of which its label shows. */
    public AdjustableLimit movedTo(double wanted) {
        double within = setting.startsWith("weighting") ? Math.max(LEAST_WEIGHT, Math.min(1, wanted)) : wanted;
        return new AdjustableLimit(setting, round(within, decimals(within), RoundingMode.HALF_UP), unit);
    }

    /** The limit at the next round number above (1) or below (-1). */
    public AdjustableLimit nudged(int direction) {
        double beside = value + direction * Math.max(1e-9, Math.abs(value) * 1e-9);
        return movedTo(round(beside, decimals(beside), direction > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR));
    }

    private int decimals(double near) {
        int most = switch (unit) {
            case DOLLARS, COUNT -> 0;
            case PRICE -> 2;
            case FRACTION, NUMBER -> 3;
        };
        return near == 0 ? most : Math.min(most, 1 - (int) Math.floor(Math.log10(Math.abs(near))));
    }

    private static double round(double number, int decimals, RoundingMode mode) {
        return BigDecimal.valueOf(number).setScale(decimals, mode).doubleValue();
    }
}
