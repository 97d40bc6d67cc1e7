package org.reweigh.files.export.labels;

/**
 * The line that identifies a review on every sheet and page.
 *
 * @param alert a prominent warning, such as that it is a scenario; or empty
 */
public record DocumentStamp(String line, String alert) {}
