package org.reweigh.files.export.labels;

/**
 * What every sheet says about where it comes from.
 *
 * @param alert what nobody may overlook, or empty
 */
public record DocumentStamp(String line, String alert) {}
