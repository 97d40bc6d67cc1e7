package org.reweigh.app.rulebook;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.reweigh.core.rules.RuleBook;

/** A rule book to choose from a list, with the name that the settings refer to it by. */
public record RuleBookChoice(String name, RuleBook rules) {
    /** In order of name. */
    public static List<RuleBookChoice> builtIn() {
        return RuleBookCatalog.builtIn().stream()
                .sorted(Comparator.comparing(RuleBook::id))
                .map(rules -> new RuleBookChoice(rules.id(), rules))
                .toList();
    }

    /** A workspace's own that have no mistakes, then the built-in ones. */
    public static List<RuleBookChoice> availableIn(Path workspace) {
        return new RuleBookCatalog(workspace)
                .available().stream()
                        .flatMap(entry ->
                                entry.ruleBook().map(rules -> new RuleBookChoice(entry.name(), rules)).stream())
                        .toList();
    }

    @Override
    public String toString() {
        return name + ": " + rules.title();
    }
}
