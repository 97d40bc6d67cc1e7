package org.reweigh.cli;

import org.reweigh.app.Reviewed;
import org.reweigh.app.Workbench;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.text.Words;

/** The lines with which every summary opens. */
final class Headings {
    private Headings() {}

    static void print(Terminal terminal, IndexDefinition index, String subject) {
        Methodology rules = index.methodology();
        terminal.title(index.id() + ": " + subject);
        terminal.line(rules.title() + ", rule book " + index.describeRuleBooks());
        if (!index.waived().isEmpty()) {
            terminal.line("Waived, so that everyone passes: " + Words.and(index.waived()));
        }
    }

    static void print(Terminal terminal, Workbench workbench, Reviewed reviewed) {
        print(terminal, reviewed.review(), workbench.marks(reviewed).status(reviewed.review()));
    }

    static void print(Terminal terminal, Review review, String status) {
        print(
                terminal,
                review.index().withMethodology(review.rules()),
                review.scheduled().title() + ", " + status + " as of " + review.asOfDate());
    }
}
