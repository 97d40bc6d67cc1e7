package org.reweigh.files.rulebook;

import java.util.ArrayList;
import java.util.List;
import org.reweigh.core.rules.measure.FloatLimitedCap;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.rules.weighting.WeightingScheme;
import org.reweigh.files.json.JsonValue;

/** Reads a rule book's weighting, with its caps. */
final class WeightingReader {
    private static final List<String> SCHEMES = List.of(
            "market_cap",
            "float_market_cap",
            "equal",
            "price",
            "proportional",
            "inverse",
            "inverse_volatility",
            "by_rank",
            "modified_market_cap");

    private WeightingReader() {}

    static WeightingRule read(JsonValue json) {
        WeightingScheme scheme = scheme(json);
        List<Cap> caps = new ArrayList<>();
        for (JsonValue item : json.items("caps")) {
            caps.add(cap(item));
            if (caps.stream().filter(Cap.TwoStage.class::isInstance).count() > 1) {
                throw item.error("There is a two_stage cap already. Keep one.");
            }
            if ((caps.get(0) instanceof TriggeredCap) != (caps.get(caps.size() - 1) instanceof TriggeredCap)) {
                throw item.error(
                        "Caps with a trigger and a target don't hold the limits of other caps. Use only those, or none of them.");
            }
        }
        return new WeightingRule(
                scheme,
                json.optional("strike")
                        .map(strike -> strike.word(WeightingRule.StrikeClose.class))
                        .orElse(WeightingRule.StrikeClose.REFERENCE_CLOSE),
                List.copyOf(caps),
                json.flag("carried_rebalances"));
    }

    private static WeightingScheme scheme(JsonValue json) {
        String scheme = json.get("scheme").word(SCHEMES);
        switch (scheme) {
            case "proportional", "inverse" -> {
                json.allowOnly("scheme", "by", "strike", "caps");
                return new WeightingScheme.Proportional(MeasureReader.read(json.get("by")), scheme.equals("inverse"));
            }
            case "inverse_volatility" -> {
                json.allowOnly("scheme", "trading_days", "strike", "caps");
                return new WeightingScheme.Proportional(MeasureReader.volatility(json), true);
            }
            case "modified_market_cap" -> {
                json.allowOnly("scheme", "float_limit", "carried_rebalances", "caps");
                return new WeightingScheme.Proportional(
                        json.optional("float_limit")
                                .<Measure>map(multiple -> new FloatLimitedCap(multiple.positive()))
                                .orElse(Measure.Size.MARKET_CAP),
                        false);
            }
            case "by_rank" -> {
                json.allowOnly("scheme", "weights", "strike", "caps");
                return byRank(json.get("weights"));
            }
            default -> {
                json.allowOnly("scheme", "strike", "caps");
                return scheme.equals("equal")
                        ? new WeightingScheme.Equal()
                        : new WeightingScheme.Proportional(MeasureReader.read(json.get("scheme")), false);
            }
        }
    }

    private static WeightingScheme byRank(JsonValue weights) {
        WeightingScheme.ByRank scheme = new WeightingScheme.ByRank(
                weights.nonEmptyItems().stream().map(WeightingReader::limit).toList());
        if (scheme.rest() < 0) {
            throw weights.error("The weights sum to " + MeasureUnit.FRACTION.formatDistinctFrom(1 - scheme.rest(), 1)
                    + ". Make them sum to 100% or less.");
        }
        return scheme;
    }

    private static Cap cap(JsonValue json) {
        switch (json.get("type")
                .word(List.of(
                        "single",
                        "issuer",
                        "group",
                        "two_stage",
                        "aggregate",
                        "triggered_single",
                        "triggered_group"))) {
            case "triggered_single" -> {
                return TriggeredCapReader.onEach(json);
            }
            case "triggered_group" -> {
                return TriggeredCapReader.onGroup(json);
            }
            case "single" -> {
                json.allowOnly("type", "limit");
                return new Cap.Single(limit(json.get("limit")));
            }
            case "issuer" -> {
                json.allowOnly("type", "limit");
                return new Cap.Group(ColumnGrouping.ISSUER, limit(json.get("limit")), List.of());
            }
            case "group" -> {
                json.allowOnly("type", "column", "limit", "values");
                return new Cap.Group(
                        new ColumnGrouping(MeasureReader.name(json.get("column"))),
                        limit(json.get("limit")),
                        json.optional("values").map(ScreenReader::texts).orElse(List.of()));
            }
            case "two_stage" -> {
                return twoStage(json);
            }
            default -> {
                return aggregate(json);
            }
        }
    }

    private static Cap twoStage(JsonValue json) {
        json.allowOnly("type", "first", "second", "largest_kept", "trigger");
        return new Cap.TwoStage(
                limit(json.get("first")),
                limit(json.get("second")),
                json.get("largest_kept").wholeNumber(0, SelectionReader.MOST_NAMES),
                json.optional("trigger").map(WeightingReader::trigger).orElse(null));
    }

    private static Cap aggregate(JsonValue json) {
        json.allowOnly("type", "limit", "those_above", "sum_limit", "per");
        double limit = limit(json.get("limit"));
        double line = limit(json.get("those_above"));
        if (line >= limit) {
            throw json.get("those_above")
                    .expected(
                            "less than the limit, or the sum would count nobody. UCITS has limit 0.1, those_above 0.05 and sum_limit 0.4");
        }
        return new Cap.Aggregate(
                limit,
                line,
                limit(json.get("sum_limit")),
                json.optional("per")
                        .map(per -> per.word(List.of("issuer", "security")).equals("issuer"))
                        .orElse(true));
    }

    private static WeightingRule.Trigger trigger(JsonValue json) {
        json.allowOnly("largest_above", "those_above", "sum_above", "needs");
        return new WeightingRule.Trigger(
                json.get("largest_above").fraction(),
                json.get("those_above").fraction(),
                json.get("sum_above").fraction(),
                json.get("needs").word(List.of("either", "both")).equals("both"));
    }

    static double limit(JsonValue json) {
        if (json.fraction() == 0) {
            throw json.expected("a fraction above 0, such as 0.3 for 30%");
        }
        return json.fraction();
    }
}
