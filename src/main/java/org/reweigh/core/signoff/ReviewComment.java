package org.reweigh.core.signoff;

import java.time.Instant;

/**
 * A remark for the meeting's record. It changes no figure, and voids no approval.
 *
 * @param symbol empty if it is about the whole review
 */
public record ReviewComment(String by, Instant when, String symbol, String text) {}
