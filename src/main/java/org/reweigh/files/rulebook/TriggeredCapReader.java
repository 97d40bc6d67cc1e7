package org.reweigh.files.rulebook;

import java.util.List;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.json.JsonValue;

/** Reads the caps that have a trigger and a lower target. */
final class TriggeredCapReader {
    private TriggeredCapReader() {}

    static TriggeredCap onEach(JsonValue json) {
        json.allowOnly("type", "per", "trigger_above", "target", "reconstitutions_only", "repeats");
        return new TriggeredCap.OnEach(trigger(json), target(json), scope(json));
    }

    static TriggeredCap onGroup(JsonValue json) {
        json.allowOnly(
                "type",
                "per",
                "those_above",
                "heaviest",
                "trigger_above",
                "target",
                "ceiling",
                "reconstitutions_only",
                "repeats");
        boolean byWeight = json.oneOf("those_above", "heaviest").equals("those_above");
        return new TriggeredCap.OnGroup(
                byWeight ? WeightingReader.limit(json.get("those_above")) : Double.NaN,
                byWeight ? 0 : json.get("heaviest").wholeNumber(1, SelectionReader.MOST_NAMES),
                trigger(json),
                target(json),
                json.optional("ceiling").map(WeightingReader::limit).orElse(1.0),
                scope(json));
    }

    private static double trigger(JsonValue json) {
        return WeightingReader.limit(json.get("trigger_above"));
    }

    private static double target(JsonValue json) {
        double target = WeightingReader.limit(json.get("target"));
        if (target > trigger(json)) {
            throw json.get("target").expected("no more than the trigger, " + NumberFormats.percent(trigger(json)));
        }
        return target;
    }

    private static TriggeredCap.Scope scope(JsonValue json) {
        return new TriggeredCap.Scope(
                json.get("per").word(List.of("issuer", "security")).equals("issuer"),
                json.flag("reconstitutions_only"),
                json.flag("repeats"));
    }
}
