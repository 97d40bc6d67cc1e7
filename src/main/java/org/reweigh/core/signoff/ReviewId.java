package org.reweigh.core.signoff;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.disk.Sha256;

/**
 * Identifies one review of one index, in audit entries and folder names.
 *
 * @param review its name; for an index without reviews, {@code next-open} and the as-of date
 */
public record ReviewId(String index, String review) {
    public static final String FOLDER = "reviews";
    private static final int LONGEST_NAME = 60;
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    public static ReviewId of(Review review) {
        boolean daily = review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN;
        return new ReviewId(review.index().id(), review.scheduled().name() + (daily ? "-" + review.asOfDate() : ""));
    }

    public static ReviewId of(AuditEntry entry) {
        return new ReviewId(entry.detail("index"), entry.detail("review"));
    }

    public boolean is(ReviewId other) {
        return index.equalsIgnoreCase(other.index) && review.equals(other.review);
    }

    /** The name to ask a workbench for. */
    public String reviewName() {
        return review.replaceFirst("^(next-open)-.*", "$1");
    }

    public AuditEntry entry(String kind, String by, String what, String why) {
        return AuditEntry.of(kind, by, this + ": " + what, why)
                .with("index", index)
                .with("review", review);
    }

    /** The folder of its frozen versions. Characters that some system forbids are percent-encoded. */
    public String folder() {
        StringBuilder name = new StringBuilder();
        for (byte each : index.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = each > 0
                    && (Character.isLetterOrDigit(each) || each == '-' || each == '_')
                    && !(name.isEmpty() && DEVICE.matcher(index).matches());
            name.append(
                    plain
                            ? Character.toString(each)
                            : "%" + HexFormat.of().withUpperCase().toHexDigits(each));
        }
        return FOLDER + "/"
                + (name.length() > LONGEST_NAME
                        ? name.substring(0, LONGEST_NAME) + "~" + SignOffStatus.shortFingerprint(Sha256.of(index))
                        : name)
                + "/" + review;
    }

    @Override
    public String toString() {
        return index + " " + review;
    }
}
