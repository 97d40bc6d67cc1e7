package org.reweigh.core.index;

import java.time.LocalDate;
import org.reweigh.core.rules.RuleBook;

/** A later rule book. It governs each open, and each review that takes effect, from its first day on. */
public record RuleBookEdition(LocalDate from, RuleBook ruleBook) {}
