package org.reweigh.files.committee;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.rulebook.RuleBookLoader;

/**
 * The revisions of the built-in rule books that an approval was given under, so that correcting one voids no approval.
 *
 * @param byId those above 1, which is also the revision of every approval that records none
 */
public record RuleBookRevisions(Map<String, Integer> byId) {
    private static final String DETAIL = "revisions";
    private static final Pattern ONE = Pattern.compile("([\\w-]+):(\\d{1,4})");

    public static RuleBookRevisions of(IndexDefinition index) {
        Map<String, Integer> byId = new TreeMap<>();
        index.ruleBooks().stream()
                .filter(rules -> rules.revision() > 1 && RuleBookLoader.isBuiltIn(rules))
                .forEach(rules -> byId.put(rules.id(), rules.revision()));
        return new RuleBookRevisions(byId);
    }

    static RuleBookRevisions in(AuditEntry entry) {
        Map<String, Integer> byId = new TreeMap<>();
        ONE.matcher(entry.detail(DETAIL))
                .results()
                .forEach(found -> byId.put(found.group(1), Integer.valueOf(found.group(2))));
        return new RuleBookRevisions(byId);
    }

    AuditEntry addTo(AuditEntry entry) {
        return byId.isEmpty()
                ? entry
                : entry.with(
                        DETAIL,
                        byId.entrySet().stream()
                                .map(each -> each.getKey() + ":" + each.getValue())
                                .collect(Collectors.joining(" ")));
    }

    /** The index with its built-in rule books as they were then. */
    public IndexDefinition applyTo(IndexDefinition index) {
        return equals(of(index))
                ? index
                : index.mapRuleBooks(rules -> RuleBookLoader.atRevision(rules, byId.getOrDefault(rules.id(), 1)));
    }
}
