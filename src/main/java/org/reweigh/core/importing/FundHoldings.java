package org.reweigh.core.importing;

import java.time.LocalDate;
import java.util.Map;

/**
 * The stocks that a fund held at one close.
 *
 * @param shares by symbol
 * @param weights by symbol, summing to 1; empty if the file has neither weights nor market values
 */
public record FundHoldings(LocalDate date, Map<String, Double> shares, Map<String, Double> weights) {}
