package org.reweigh.files.committee;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditLine;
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
 * @param folder relative to the workspace
 */
public record FrozenVersionRecord(
        int line,
        ReviewId reviewId,
        int number,
        String folder,
        LocalDate asOf,
        String fingerprint,
        String manifestHash) {
    static final String MANIFEST = "approval.json";
    static final String STATEMENT = "fingerprint.txt";
    private static final String KIND = "freeze";
    static final String FOLDER = "reviews";
    private static final int LONGEST_NAME = 60;
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    /** Oldest first. */
    public static List<FrozenVersionRecord> in(AuditTrail trail) {
        List<FrozenVersionRecord> versions = new ArrayList<>();
        for (AuditLine line : trail.lines(KIND)) {
            AuditEntry entry = line.entry();
            ReviewId reviewId = ReviewAuditEntries.reviewOf(entry);
            if (entry.detail("version").matches("\\d{1,9}") && reviewId.review().matches("[\\w-]+")) {
                int number = Integer.parseInt(entry.detail("version"));
                ApprovalRecord.asOf(entry)
                        .ifPresent(asOf -> versions.add(new FrozenVersionRecord(
                                line.line(),
                                reviewId,
                                number,
                                folder(reviewId, number),
                                asOf,
                                entry.detail("fingerprint"),
                                entry.detail("manifest"))));
            }
        }
        return versions;
    }

    public static List<FrozenVersionRecord> in(AuditTrail trail, ReviewId reviewId) {
        return in(trail).stream()
                .filter(version -> version.reviewId().is(reviewId))
                .toList();
    }

    /** The next version number that neither the trail nor the disk has, so that nothing is overwritten. */
    public static int nextNumber(Path workspace, AuditTrail trail, ReviewId reviewId) {
        int number = in(trail, reviewId).stream()
                        .mapToInt(FrozenVersionRecord::number)
                        .max()
                        .orElse(0)
                + 1;
        while (Files.exists(workspace.resolve(folder(reviewId, number)))) {
            number++;
        }
        return number;
    }

    public static String folder(ReviewId reviewId, int number) {
        return reviewFolder(reviewId) + "/v" + number;
    }

    /** Whether a path within a workspace is a frozen version's folder, or lies in one. */
    public static boolean isInFrozenFolder(Path relative) {
        return relative.toString().replace('\\', '/').matches("(?i)" + FOLDER + "/[^/]+/[^/]+/v\\d+(/.*)?");
    }

    /**
     * Adds a version to a change.
     *
     * @param signOff as it will be, with this version
     * @param files the exports, by name
     */
    public static void freeze(
            WorkspaceChange change,
            ReviewId reviewId,
            SignOffStatus signOff,
            FingerprintText statement,
            Map<String, byte[]> files,
            String by) {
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
                .record(ReviewAuditEntries.of(
                                reviewId,
                                KIND,
                                by,
                                "froze version " + frozen.version() + " in " + frozen.folder(),
                                "Approved by "
                                        + EnglishText.and(signOff.validApprovals().stream()
                                                .map(SignOffStatus.Approval::by)
                                                .toList()))
                        .with("as_of", frozen.asOf())
                        .with("fingerprint", frozen.fingerprint())
                        .with("version", frozen.version())
                        .with("manifest", Sha256.of(text)));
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
