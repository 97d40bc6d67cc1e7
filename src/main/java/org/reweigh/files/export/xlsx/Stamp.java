package org.reweigh.files.export.xlsx;

/**
 * What every sheet says about where it comes from.
 *
 * @param alert what nobody may overlook, or empty
 */
public record Stamp(String line, String alert) {}
