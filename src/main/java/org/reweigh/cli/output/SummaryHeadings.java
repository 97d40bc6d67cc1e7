package org.reweigh.cli.output;

import org.reweigh.app.Workbench;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.text.EnglishText;

/** Prints the heading of a command's summary: the index, the rule book and any waivers. */
public final class SummaryHeadings {
    private SummaryHeadings() {}

    public static void print(Terminal terminal, IndexDefinition index, String subject) {
        RuleBook rules = index.ruleBook();
        terminal.title(index.id() + ": " + subject);
        terminal.line(rules.title() + ", rule book " + index.describeRuleBooks());
        if (!index.waived().isEmpty()) {
            terminal.line("Waived, so that everyone passes: " + EnglishText.and(index.waived()));
        }
    }

    public static void print(Terminal terminal, Workbench workbench, ReviewWithHistory reviewed) {
        print(terminal, reviewed.review(), workbench.origin(reviewed).describeStatus(reviewed.review()));
    }

    static void print(Terminal terminal, Review review, String status) {
        print(
                terminal,
                review.index().withRuleBook(review.ruleBook()),
                review.scheduled().title() + ", " + status + (status.contains(" as of ") ? ", seen as of " : " as of ")
                        + review.asOfDate());
    }
}
