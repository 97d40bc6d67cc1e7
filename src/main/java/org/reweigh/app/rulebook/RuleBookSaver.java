package org.reweigh.app.rulebook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.reweigh.app.Workbench;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.app.trial.ChangeConsequences;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.IndexRequirements;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.Sha256;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.files.workspace.edit.SettingsEditor;
import org.reweigh.files.workspace.settings.RuleBookFolder;

/**
 * Previews and saves a drafted rule book as {@code methodologies/ID.json}, with the change to the index that will use
 * it.
 *
 * @param origin the index that it was drafted for
 */
public record RuleBookSaver(Workbench workbench, IndexDefinition origin, RuleBook ruleBook, RuleBookTarget target) {
    private static final String CHECK = "setting";

    /** What is wrong with a rule book's name, if anything. */
    public static Optional<String> nameMistake(String name) {
        if (!name.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,59}") || name.matches("(?i)con|prn|aux|nul|(com|lpt)\\d")) {
            return Optional.of("Use up to 60 letters, digits, hyphens and underscores, such as top-30-banks.");
        }
        return RuleBookLoader.BUILT_IN.stream().anyMatch(name::equalsIgnoreCase)
                ? Optional.of("A built-in rule book has this name. Choose another.")
                : Optional.empty();
    }

    /** What is wrong with the id of an index that is to be added, if anything. */
    public static Optional<String> idMistake(String id, List<IndexDefinition> indexes) {
        if (!id.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,59}")) {
            return Optional.of("Use up to 60 letters, digits, dots, hyphens and underscores, such as BANK30.");
        }
        return indexes.stream().anyMatch(index -> index.id().equalsIgnoreCase(id))
                ? Optional.of("The workspace has an index " + id + ". Choose another id.")
                : Optional.empty();
    }

    /** The name of the workspace's own rule book that this one would replace, as its file has it. */
    public Optional<String> replaced() {
        return new RuleBookFolder(workbench.folder())
                .ownNames().stream().filter(ruleBook.id()::equalsIgnoreCase).findFirst();
    }

    /** The indexes that follow the file that would be replaced. */
    public List<IndexDefinition> followers() {
        Optional<RuleBook> old = oldRules();
        return workbench.indexes().stream()
                .filter(index -> index.ruleBooks().stream().anyMatch(book -> isSame(book, old)))
                .toList();
    }

    /**
     * The index as it would be with the rule book. If only the file is saved, this is the origin index under that rule
     * book.
     */
    public IndexDefinition index() {
        IndexDefinition updated = updated(origin);
        return switch (target.kind()) {
            case NEW_INDEX ->
                new IndexDefinition(
                                target.index(),
                                ruleBook,
                                new IndexDefinition.Base(
                                        target.date(),
                                        origin.base().priceReturn(),
                                        origin.base().priceReturn()),
                                origin.withholdingRate(),
                                origin.waived(),
                                List.of(),
                                List.of(),
                                FileLocation.NOWHERE)
                        .withRuleBook(ruleBook);
            case EDITION -> checked(updated.withEdition(target.date(), ruleBook));
            case WHOLE_HISTORY -> checked(origin.withRuleBook(ruleBook));
            case FILE_ONLY -> updated.equals(origin) ? origin.forRunUnder(ruleBook, List.of()) : checked(updated);
        };
    }

    /** The first review that the rule book would govern after a close. Reuses a known history if there is one. */
    public ReviewWithHistory preview(LocalDate asOf, Optional<IndexHistory> known, ProgressListener progress) {
        IndexDefinition index = index();
        Market market = workbench.onCalendarOf(index, progress).market();
        IndexRequirements.check(index, market, 0);
        int day = Math.max(
                market.calendar().onOrBefore(asOf),
                market.calendar().onOrBefore(index.base().date()));
        IndexHistory history = known.filter(past -> past.market().equals(market))
                .map(past -> past.rerun(market, index, Integer.MAX_VALUE, day, progress))
                .orElseGet(() -> IndexHistory.run(market, index, day, progress));
        int after = target.kind() == RuleBookTarget.Kind.EDITION
                ? Math.max(day, market.calendar().onOrAfter(target.date()) - 1)
                : day;
        ReviewDates dates =
                new ReviewCalendar(index, market.calendar()).next(after).orElse(ReviewDates.nextOpen(day));
        return ReviewWithHistory.of(index, history, dates, day);
    }

    /** The approvals that saving would void, and the past levels that it would move, in every index that it reaches. */
    public List<String> consequences(ProgressListener progress) {
        boolean switches =
                target.kind() == RuleBookTarget.Kind.EDITION || target.kind() == RuleBookTarget.Kind.WHOLE_HISTORY;
        List<String> sentences = new ArrayList<>();
        for (IndexDefinition each : workbench.indexes()) {
            IndexDefinition after = switches && each.id().equals(origin.id()) ? index() : updated(each);
            if (!after.equals(each)) {
                sentences.addAll(ChangeConsequences.of(workbench, each, after, progress));
            }
        }
        return sentences;
    }

    /** Writes the file, the change of {@code workspace.json} and their audit lines, all or nothing. */
    public void save(String by, String why) {
        WorkspaceChange.make(workbench.folder(), change -> {
            IndexDefinition index = index();
            for (IndexDefinition follower : followers()) {
                if (target.kind() != RuleBookTarget.Kind.WHOLE_HISTORY
                        || !follower.id().equals(origin.id())) {
                    checkWaivers(follower, checked(updated(follower)));
                }
            }
            String name = replaced().orElse(ruleBook.id());
            String file = RuleBookFolder.NAME + "/" + name + ".json";
            change.write(file, AtomicFiles.text(ruleBook.source()))
                    .record(AuditEntry.of(
                                    "rules",
                                    by,
                                    (replaced().isPresent() ? "Replaced" : "Added") + " the rule book " + name,
                                    why)
                            .with("file", file)
                            .with("sha256", Sha256.of(ruleBook.source())));
            String what = switch (target.kind()) {
                case NEW_INDEX -> add(change, index, name);
                case EDITION, WHOLE_HISTORY -> switchTo(change, index, name);
                case FILE_ONLY -> "";
            };
            if (!what.isEmpty()) {
                change.record(AuditEntry.of("rules", by, what, why)
                        .with("index", index.id())
                        .with("methodology", name));
            }
        });
    }

    private static String add(WorkspaceChange change, IndexDefinition index, String name) {
        SettingsEditor.addIndex(change, index, name);
        return "Added the index " + index.id() + ", which follows " + name + " from "
                + index.base().date();
    }

    private String switchTo(WorkspaceChange change, IndexDefinition index, String name) {
        boolean whole = target.kind() == RuleBookTarget.Kind.WHOLE_HISTORY;
        boolean changed = SettingsEditor.editIndex(change, index.id(), entry -> {
            if (whole) {
                entry.put("methodology", name).remove("editions");
            } else {
                ArrayNode editions =
                        entry.hasNonNull("editions") ? entry.withArrayProperty("editions") : entry.putArray("editions");
                retain(
                        editions,
                        edition -> !edition.path("from")
                                .asText()
                                .equals(target.date().toString()));
                editions.addObject().put("from", target.date().toString()).put("methodology", name);
            }
            if (entry.get("waive") instanceof ArrayNode waived) {
                retain(
                        waived,
                        screen -> CellText.isAmong(screen.asText(), index.waived())
                                || !CellText.isAmong(screen.asText(), origin.waived()));
            }
        });
        return !changed
                ? ""
                : "Put " + index.id() + " under " + name
                        + (whole ? " for its whole history" : " from " + target.date());
    }

    private static void retain(ArrayNode list, Predicate<JsonNode> wanted) {
        for (int i = list.size() - 1; i >= 0; i--) {
            if (!wanted.test(list.get(i))) {
                list.remove(i);
            }
        }
    }

    private Optional<RuleBook> oldRules() {
        try {
            return replaced().flatMap(new RuleBookFolder(workbench.folder())::find);
        } catch (ProblemException mistakes) {
            return Optional.empty(); // no index of an open workspace follows a file with mistakes
        }
    }

    private static boolean isSame(RuleBook book, Optional<RuleBook> other) {
        return other.filter(old -> old.source().equals(book.source())).isPresent();
    }

    /** An index as it would be once the file is replaced. */
    private IndexDefinition updated(IndexDefinition index) {
        Optional<RuleBook> old = oldRules();
        return index.mapRuleBooks(book -> isSame(book, old) ? ruleBook : book);
    }

    /** Throws if the index would keep the workspace from opening. */
    private IndexDefinition checked(IndexDefinition index) {
        if (index.ruleBooks().stream().map(RuleBook::calendar).distinct().count() > 1) {
            throw new ProblemException(
                    CHECK,
                    FileLocation.NOWHERE,
                    "All editions of " + index.id()
                            + " must have one calendar. Keep the calendar, or make this a new index.");
        }
        ReviewCalendar reviews = new ReviewCalendar(index, workbench.market().calendar());
        for (Decision decision : index.decisions()) {
            if (reviews.named(decision.review()).isEmpty()) {
                throw new ProblemException(
                        CHECK,
                        decision.location(),
                        "%s would no longer have the review %s, at which its committee decided on %s. Keep that month, or make this a new index."
                                .formatted(index.id(), decision.review(), decision.symbol()));
            }
        }
        return index;
    }

    private static void checkWaivers(IndexDefinition before, IndexDefinition after) {
        before.waived().stream()
                .filter(screen -> !after.waived().contains(screen))
                .findFirst()
                .ifPresent(screen -> {
                    throw new ProblemException(
                            CHECK,
                            before.location(),
                            before.id() + " waives the screen " + screen
                                    + ", which its rule book would no longer have. Keep the screen, or save under another name.");
                });
    }
}
