package org.reweigh.files.importing.screener.inference;

import java.io.Serializable;
import java.util.Optional;
import org.reweigh.core.market.universe.SharesNote;

/** Decides, file by file, which of a symbol's reported share counts to believe. */
final class ShareCountTracker implements Serializable {
    /** How many files a count that jumped must stand for. */
    static final int FILES_TO_STAND = 21;

    private static final long serialVersionUID = 1L;
    private static final double JUMP = 0.25;
    private static final double SAME = 0.05;

    /** The count that is believed, and the last one that the screener gave. */
    private double accepted = Double.NaN;

    private double reported = Double.NaN;

    /** The count from before the last split, while the screener may still go back to it. */
    private double beforeSplit = Double.NaN;

    /** For how many files in a row the reported count has been about what it is. */
    private int files;

    /** The count that was accepted before the present one, and how many files ago it changed. */
    private double beforeChange = Double.NaN;

    private int filesSinceChange;

    double accepted() {
        return accepted;
    }

    double reported() {
        return reported;
    }

    /** Whether two counts differ by more than the rounding of a market cap, which is given in whole dollars. */
    static boolean differ(double one, double other, double close) {
        return !(Math.abs(one - other) <= 1 + 1.5 / close + 1e-6 * one);
    }

    void split(double factor) {
        // The screener sometimes shows the new count some days before the split.
        boolean shownEarly = filesSinceChange <= FILES_TO_STAND
                && Math.abs(Math.log(accepted / beforeChange / factor))
                        < Math.min(0.02, Math.abs(Math.log(factor)) / 5);
        beforeSplit = shownEarly ? beforeChange : accepted;
        accepted *= shownEarly ? 1 : factor;
        beforeChange = Double.NaN;
        files = 0;
    }

    void report(double count, double close) {
        if (!(count > 0)) {
            return;
        }
        files = Math.abs(count / reported - 1) <= Math.min(SAME, band()) ? files + 1 : 1;
        reported = count;
        filesSinceChange++;
        if (isCountBeforeSplit()) {
            return;
        }
        if (files >= FILES_TO_STAND) {
            beforeSplit = Double.NaN;
        }
        if ((Double.isNaN(accepted) || files >= FILES_TO_STAND || !jumps()) && differ(count, accepted, close)) {
            beforeChange = accepted;
            filesSinceChange = 0;
            accepted = count;
        }
    }

    /** Why the reported count isn't the accepted one, if that is worth a warning. A screener often lags a split by days. */
    Optional<SharesNote> doubt() {
        if (isCountBeforeSplit()) {
            return files >= FILES_TO_STAND ? Optional.of(SharesNote.BEFORE_SPLIT) : Optional.empty();
        }
        return jumps() ? Optional.of(SharesNote.HELD_BACK) : Optional.empty();
    }

    private boolean jumps() {
        return Math.abs(reported / accepted - 1) > JUMP + 1e-9;
    }

    private boolean isCountBeforeSplit() {
        return Math.abs(reported / beforeSplit - 1) < band();
    }

    /** How near to the count before a split another must be to pass for it. */
    private double band() {
        return Double.isNaN(beforeSplit) ? SAME : Math.min(JUMP, Math.abs(accepted / beforeSplit - 1) / 3);
    }
}
