package org.reweigh.core.importing;

import java.util.List;

/**
 * The share counts that a fund's holdings imply, against the known ones. Every holding is changed, left, or agrees.
 *
 * @param notes how they were worked out, as sentences
 */
public record FundCounts(List<Change> changes, List<Left> left, List<String> notes, List<String> warnings) {
    /**
     * A count to set.
     *
     * @param known NaN if there is none
     */
    public record Change(String symbol, double held, double known, double count, String why) {}

    /** A holding that says nothing about its count. */
    public record Left(String symbol, String why) {}
}
