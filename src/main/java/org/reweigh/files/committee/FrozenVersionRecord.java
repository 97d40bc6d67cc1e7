package org.reweigh.files.committee;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.json.JsonWriter;

/**
 * A review frozen at quorum, as recorded in the audit trail. The trail holds the manifest's hash, and the manifest
 * holds each other file's.
 *
 * @param line its line in the trail
 */
public record FrozenVersionRecord(int line, AuditEntry entry, ReviewId reviewId, int number, LocalDate asOf) {
    static final String MANIFEST = "approval.json";
    static final String STATEMENT = "fingerprint.txt";
    private static final String KIND = "freeze";
    private static final String OTHER_FINGERPRINTS = "other_fingerprints";
    static final String FOLDER = "reviews";
    private static final int LONGEST_NAME = 60;
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    /** Oldest first. */
    public static List<FrozenVersionRecord> in(AuditTrail trail) {
        return trail.lines(KIND).stream()
                .flatMap(line -> of(line.line(), line.entry()).stream())
                .toList();
    }

    /** Each review's latest version. */
    public static List<FrozenVersionRecord> latest(List<FrozenVersionRecord> versions) {
        return versions.stream()
                .filter(version -> versions.stream()
                        .noneMatch(other -> other.reviewId.is(version.reviewId) && other.line > version.line))
                .toList();
    }

    static Optional<FrozenVersionRecord> of(int line, AuditEntry entry) {
        ReviewId reviewId = ReviewAuditEntries.reviewOf(entry);
        return ReviewAuditEntries.asOf(entry)
                .filter(asOf -> entry.kind().equals(KIND)
                        && entry.detail("version").matches("\\d{1,9}")
                        && reviewId.review().matches("[\\w-]+"))
                .map(asOf -> new FrozenVersionRecord(
                        line, entry, reviewId, Integer.parseInt(entry.detail("version")), asOf));
    }

    /** Relative to the workspace. */
    public String folder() {
        return folder(reviewId, number);
    }

    public String fingerprint() {
        return entry.detail("fingerprint");
    }

    String manifestHash() {
        return entry.detail("manifest");
    }

    public RuleBookRevisions revisions() {
        return RuleBookRevisions.in(entry);
    }

    /** Whether an approval is of this version. One that was given under an earlier revision has a fingerprint of its own. */
    public boolean covers(VoteRecord approval) {
        return fingerprint().equals(approval.fingerprint())
                || List.of(entry.detail(OTHER_FINGERPRINTS).split(" ")).contains(approval.fingerprint());
    }

    /** The next version number that neither the trail nor the disk has, so that nothing is overwritten. */
    public static int nextNumber(Path workspace, ReviewMinutes minutes, ReviewId reviewId) {
        int number = minutes.versions().stream()
                        .mapToInt(FrozenVersionRecord::number)
                        .max()
                        .orElse(0)
                + 1;
        while (Files.exists(workspace.resolve(folder(reviewId, number)))) {
            number++;
        }
        return number;
    }

    private static String folder(ReviewId reviewId, int number) {
        return reviewFolder(reviewId) + "/v" + number;
    }

    /** Whether a path within a workspace is a frozen version's folder, or lies in one. */
    public static boolean isInFrozenFolder(Path relative) {
        return relative.toString().replace('\\', '/').matches("(?i)" + FOLDER + "/[^/]+/[^/]+/v\\d+(/.*)?");
    }

    /** The audit entry of a new version, still without its manifest's hash. {@code signOff} must have a quorum. */
    public static AuditEntry entry(Review review, int number, SignOffStatus signOff, String by) {
        ReviewId reviewId = ReviewId.of(review);
        List<Vote> approvals = signOff.validApprovals();
        AuditEntry entry = ReviewAuditEntries.of(
                        reviewId,
                        KIND,
                        by,
                        "froze version " + number + " in " + folder(reviewId, number),
                        "Approved by "
                                + EnglishText.and(
                                        approvals.stream().map(Vote::by).toList()))
                .with("as_of", review.asOfDate())
                .with("fingerprint", signOff.fingerprint())
                .with("version", number);
        String others = approvals.stream()
                .map(Vote::fingerprint)
                .filter(each -> !each.equals(signOff.fingerprint()))
                .distinct()
                .collect(Collectors.joining(" "));
        return RuleBookRevisions.of(review.index())
                .addTo(others.isEmpty() ? entry : entry.with(OTHER_FINGERPRINTS, others));
    }

    /**
     * Adds a version to a change.
     *
     * @param signOff as it will be, with this version
     * @param files the exports, by name
     */
    public static void freeze(
            WorkspaceChange change,
            AuditEntry entry,
            SignOffStatus signOff,
            FingerprintText statement,
            Map<String, byte[]> files) {
        ReviewId reviewId = ReviewAuditEntries.reviewOf(entry);
        SignOffStatus.FrozenVersion frozen = signOff.frozen().orElseThrow();
        Map<String, byte[]> all = new TreeMap<>(files);
        all.put(STATEMENT, statement.text().getBytes(StandardCharsets.UTF_8));
        Map<String, Object> manifest = new LinkedHashMap<>();
        manifest.put("format", 1);
        manifest.put("index", reviewId.index());
        manifest.put("review", reviewId.review());
        manifest.put("version", frozen.version());
        manifest.put("as_of", frozen.asOf().toString());
        manifest.put("fingerprint", frozen.fingerprint());
        manifest.put("quorum", signOff.quorum());
        manifest.put(
                "approvals",
                signOff.validApprovals().stream()
                        .map(approval -> new TreeMap<>(Map.of(
                                "by", approval.by(), "when", approval.when().toString())))
                        .toList());
        Map<String, String> hashes = new TreeMap<>();
        all.forEach((name, bytes) -> {
            hashes.put(name, Sha256.of(bytes));
            change.write(frozen.folder() + "/" + name, out -> out.write(bytes));
        });
        manifest.put("files", hashes);
        String text = JsonWriter.format(manifest);
        change.write(frozen.folder() + "/" + MANIFEST, AtomicFiles.text(text))
                .record(entry.with("manifest", Sha256.of(text)));
    }

    /** The folder of a review's frozen versions. Characters that some system forbids are percent-encoded. */
    private static String reviewFolder(ReviewId reviewId) {
        String index = reviewId.index();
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
                + "/" + reviewId.review();
    }
}
