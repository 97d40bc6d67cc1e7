package org.reweigh.core.market;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.work.Location;

/**
 * What is true of a symbol from a date on.
 *
 * @param asOf null if it holds from the start
 * @param cells by column, in clean form: {@code true} or empty, ISO dates, plain numbers
 */
public record UniverseRow(String symbol, @Nullable LocalDate asOf, Map<String, String> cells, Location location) {}
