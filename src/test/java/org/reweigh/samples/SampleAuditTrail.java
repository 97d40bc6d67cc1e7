package org.reweigh.samples;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.reweigh.app.Workbench;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.index.Decision;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.committee.DecisionAuditEntries;
import org.reweigh.files.committee.FingerprintText;
import org.reweigh.files.committee.FingerprintTextWriter;
import org.reweigh.files.committee.FrozenVersionRecord;
import org.reweigh.files.committee.ReviewMinutes;
import org.reweigh.files.committee.VoteRecord;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.export.tables.ReviewTables;
import org.reweigh.files.table.write.CsvWriter;

/**
 * Gives a sample's decisions their lines in the audit trail, and has its committee approve each past review, as if both had
 * been done on the first Friday of the review's month. To stay small, a frozen version keeps only its pro-forma.
 */
final class SampleAuditTrail {
    private SampleAuditTrail() {}

    static void write(SamplePlan sample, Path folder) throws IOException {
        for (String name : List.of(AuditTrail.FILE, AuditTrail.HEAD, "reviews")) {
            RetryingFiles.clearUp(folder.resolve(name));
        }
        NavigableSet<String> reviews = new TreeSet<>();
        sample.decisions.forEach(row -> reviews.add(row.split(",", -1)[1]));
        Set<String> approved = sample.committee.isEmpty() ? Set.of() : pastReviews(folder);
        reviews.addAll(approved);
        for (String review : reviews) {
            WorkspaceChange.make(
                    folder,
                    change -> sample.decisions.stream()
                            .map(row -> row.split(",", -1))
                            .filter(row -> row[1].equals(review))
                            .forEach(row -> change.record(decision(row))));
            if (approved.contains(review)) {
                WorkspaceChange.make(folder, change -> approve(change, review));
            }
        }
        Files.deleteIfExists(folder.resolve(".reweigh-lock"));
    }

    private static Set<String> pastReviews(Path folder) {
        Workbench workbench = Workbench.open(folder, ProgressListener.NONE);
        return workbench.history(workbench.index(null), null, ProgressListener.NONE).reviews().stream()
                .map(review -> review.dates().name())
                .collect(Collectors.toSet());
    }

    private static AuditEntry decision(String[] row) {
        Decision decision = new Decision(
                row[1],
                row[2],
                Decision.Kind.valueOf(row[3].toUpperCase(Locale.ROOT)),
                row[4],
                row[5],
                FileLocation.NOWHERE);
        return at(
                meeting(row[1]) + "T15:00:00Z",
                DecisionAuditEntries.entry(
                        new ReviewId(row[0], row[1]), row[2], Optional.of(decision), row[5], row[4]));
    }

    private static void approve(WorkspaceChange change, String name) {
        Workbench workbench = Workbench.open(change.folder(), ProgressListener.NONE);
        ReviewWithHistory reviewed =
                workbench.review(workbench.index(null), name, meeting(name), ProgressListener.NONE);
        Review review = reviewed.review();
        FingerprintText text = FingerprintTextWriter.of(reviewed.proForma());
        ReviewMinutes minutes = ReviewMinutes.in(AuditTrail.read(change.folder()), ReviewId.of(review));
        String evening = meeting(name) + "T22:00:00Z";
        for (String member : List.of("Chair", "Secretary")) {
            AuditEntry vote = at(evening, VoteRecord.entry(review, text, Vote.Kind.APPROVE, "", member));
            change.record(vote);
            minutes = minutes.with(vote);
        }
        AuditEntry freezing = at(
                evening,
                FrozenVersionRecord.entry(review, 1, workbench.signOffs().of(reviewed, minutes), "Secretary"));
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        try {
            CsvWriter.write(ReviewTables.proForma(reviewed.proForma(), new OutcomeSentences(review)), csv);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        FrozenVersionRecord.freeze(
                change,
                freezing,
                workbench.signOffs().of(reviewed, minutes.with(freezing)),
                text,
                Map.of("proforma.csv", csv.toByteArray()));
    }

    private static LocalDate meeting(String review) {
        return YearMonth.parse(review).atDay(1).with(TemporalAdjusters.firstInMonth(DayOfWeek.FRIDAY));
    }

    private static AuditEntry at(String time, AuditEntry entry) {
        return new AuditEntry(
                Instant.parse(time), entry.who(), entry.kind(), entry.what(), entry.why(), entry.details());
    }
}
