package org.reweigh.app.rulebook.form;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.text.EnglishText;

/** The form's labels for the JSON format's keys and values. An unlisted one is shown with spaces for underscores. */
final class FormLabels {
    private static final Map<String, String> OWN = Stream.of(
                    "reconstitution_months=Reconstitute in",
                    "rebalance_months=Rebalance in",
                    "month_offset=Months later",
                    "calendar_day_offset=Days later",
                    "trading_day_offset=Trading days later",
                    "schedule=Has reviews",
                    "review_months=Only in",
                    "between_reviews=Also removes between reviews",
                    "at_effective_date=Read as of the effective date",
                    "threshold=Against a number",
                    "one_of=Column is one of",
                    "none_of=Column is none of",
                    "yes=Column says yes",
                    "no=Column says no",
                    "empty=Column is empty",
                    "before=Date is before",
                    "after=Date is after",
                    "known=Values are known",
                    "any_of=Any of several tests",
                    "selection=Select",
                    "ranked=The top so many",
                    "weighting=Weight by",
                    "strike=Weights are set at",
                    "setting=About",
                    "text=Note",
                    "proportional=Any measure",
                    "inverse=The inverse of a measure",
                    "by_rank=Fixed weights by rank",
                    "by_company=The largest companies",
                    "modified_market_cap=Modified market cap",
                    "full_months=Listed for full months",
                    "triggered_single=Each, past a trigger",
                    "triggered_group=A group, past a trigger",
                    "float_limit=At most times the float",
                    "global_shares=Whole company's count for",
                    "replaces=Replaces who leaves",
                    "heaviest=The heaviest",
                    "trigger_above=Fires above",
                    "target=Is cut to",
                    "ceiling=Others at most",
                    "repeats=Repeats until none fires",
                    "reconstitutions_only=At reconstitutions only",
                    "security=Each security",
                    "rank_reviews=Rebalances rank too",
                    "carried_rebalances=Rebalances are carried",
                    "notices=Gives notices",
                    "concentration=When a cap would fire",
                    "spin_offs=At a spin-off",
                    "low_weight=For a weight below",
                    "fast_entry_rank=For an outsider above rank",
                    "reconstitution_screening_date=Screening date at reconstitutions",
                    "single=Each name",
                    "issuer=Each issuer",
                    "group=Each group",
                    "two_stage=Two stages",
                    "aggregate=Aggregate (UCITS, RIC)",
                    "sum_limit=Together at most",
                    "sum_above=Together above",
                    "trigger=Only when concentrated",
                    "buffer=Entry and exit buffer",
                    "group_limit=Limit for each group",
                    "share_policy=Follows shares outstanding",
                    "trading_days=Daily returns",
                    "published=Published by someone")
            .collect(Collectors.toMap(
                    pair -> pair.substring(0, pair.indexOf('=')), pair -> pair.substring(pair.indexOf('=') + 1)));

    private FormLabels() {}

    static String of(String word) {
        return OWN.getOrDefault(word, EnglishText.capitalized(word.replace('_', ' ')));
    }

    static Map<String, String> of(Collection<String> words) {
        Map<String, String> labels = new LinkedHashMap<>();
        words.forEach(word -> labels.put(word, of(word)));
        return labels;
    }

    /** What one of a list is called: {@code screen} for {@code screens}. */
    static String one(String list) {
        return list.equals("readings") ? "note on interpretation" : list.replaceFirst("s$", "");
    }
}
