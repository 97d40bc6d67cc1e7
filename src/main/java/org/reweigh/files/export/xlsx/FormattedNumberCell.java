package org.reweigh.files.export.xlsx;

/** A number with a format of its own, in a column of mixed units. */
public record FormattedNumberCell(double value, String format) {}
