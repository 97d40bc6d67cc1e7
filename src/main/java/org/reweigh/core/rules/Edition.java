package org.reweigh.core.rules;

import java.time.LocalDate;

/** A later rule book. It governs each open, and each review that takes effect, from its first day on. */
public record Edition(LocalDate from, Methodology methodology) {}
