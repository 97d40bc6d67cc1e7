package org.reweigh.files.export.labels;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.wording.SignOffSentences;

/** The title, status, dates and confidentiality notice that each of a review's documents shows. */
public final class DocumentLabels {
    private final ReviewPreview preview;
    private final Review review;

    public DocumentLabels(ReviewPreview preview) {
        this.preview = preview;
        this.review = preview.review();
    }

    public static String alert(String scenario) {
        return scenario.isEmpty() ? "" : "SCENARIO \"" + scenario + "\": a what-if, not the real index.";
    }

    /** {@code KRX: June 2025 reconstitution} */
    public String title() {
        return review.index().id() + ": " + review.scheduled().title();
    }

    public DocumentStamp stamp() {
        return new DocumentStamp(
                String.join(
                        " · ",
                        title(),
                        preview.origin().describeStatus(review).toUpperCase(Locale.ROOT),
                        (isSeenLater() ? "prices of " : "as of ") + preview.date(review.asOf()),
                        "rule book " + review.ruleBook().id(),
                        review.index().waived().isEmpty() ? "no waivers" : "waived: " + waivers()),
                alert(preview.origin().scenario()),
                confidentialityNotice());
    }

    /** The status, and what it means. */
    public String status() {
        SignOffStatus signOff = preview.origin().signOff();
        return preview.status().toUpperCase(Locale.ROOT) + ": "
                + switch (preview.status()) {
                    case "approved" ->
                        "signed off by the committee as of "
                                + text(signOff.approvedVersion().orElseThrow().asOf())
                                + (isSeenLater() ? ". Prices and corporate actions since then are included." : ".")
                                + SignOffSentences.otherChanges(
                                        signOff.approvedVersion().orElseThrow());
                    case "indicative" -> "the reference date is still to come, so names and weights may change.";
                    default ->
                        signOff.frozen()
                                .map(version -> "not what the committee approved, which is version " + version.version()
                                        + ", as of " + text(version.asOf()) + ".")
                                .orElse("not approved by the committee.");
                };
    }

    /** Empty once the announcement date has passed. */
    public String confidentialityNotice() {
        return preview.confidential()
                ? "CONFIDENTIAL until the announcement on "
                        + DateFormats.longDate(preview.date(review.scheduled().announcementDay())) + "."
                : "";
    }

    /** By label; each value is text or a date. */
    public Map<String, Object> facts() {
        RuleBook rules = review.ruleBook();
        String edition = rules.publication().edition();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put(
                "Index",
                review.index().id() + ", in the workspace " + preview.origin().workspace());
        facts.put(
                "Review", review.scheduled().title() + " (" + review.scheduled().name() + ")");
        facts.put("Status", status());
        facts.put("As of the close of", preview.date(review.asOf()));
        facts.put(
                "Rule book",
                rules.id() + ": " + rules.title() + (edition.isEmpty() ? "" : ", " + edition)
                        + (rules.revision() == 1 ? "" : ", revision " + rules.revision()));
        facts.put("Waived screens", review.index().waived().isEmpty() ? "None" : waivers());
        facts.put("Scenario", preview.isScenario() ? preview.origin().scenario() : "None");
        return facts;
    }

    /** By label. */
    public Map<String, LocalDate> dates() {
        ReviewDates dates = review.scheduled();
        Map<String, LocalDate> byLabel = new LinkedHashMap<>();
        if (dates.kind() != ReviewDates.Kind.NEXT_OPEN) {
            byLabel.put("Screening date", preview.date(dates.screeningDay()));
            byLabel.put("Reference date", preview.date(dates.referenceDay()));
            byLabel.put("Announcement date", preview.date(dates.announcementDay()));
        }
        byLabel.put("Effective at the open of", preview.date(dates.effectiveDay()));
        return byLabel;
    }

    public String signOff() {
        return preview.isScenario()
                ? "A scenario can't be approved."
                : SignOffSentences.status(preview.origin().signOff());
    }

    /** The sign-off status, and who may vote. */
    public String committee() {
        SignOffStatus signOff = preview.origin().signOff();
        return preview.isScenario()
                ? signOff()
                : signOff()
                        + (signOff.members().isEmpty()
                                ? " The index names no committee, so one approval by anyone is enough."
                                : " The committee is " + EnglishText.and(signOff.members()) + ", with a quorum of "
                                        + signOff.quorum() + ".")
                        + (review.indicative() ? " An indicative review can't be approved." : "");
    }

    /** A date in full, and anything else as it is. */
    public static String text(Object value) {
        return value instanceof LocalDate date ? DateFormats.longDate(date) : value.toString();
    }

    private String waivers() {
        return String.join(", ", review.index().waived());
    }

    private boolean isSeenLater() {
        return preview.origin().signOff().approved()
                && !preview.origin().signOff().frozenAsShown();
    }
}
