package org.reweigh.core.index;

import java.time.LocalDate;
import org.reweigh.core.rules.RuleBook;

/** A rule book that replaces an index's earlier one. It governs every open and review from its first day on. */
public record RuleBookEdition(LocalDate from, RuleBook ruleBook) {}
