package org.reweigh.app.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.RuleBookEdition;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberInputParser;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.workspace.edit.SettingsEditor;

/**
 * One change of the settings, made from what the user typed. Each factory throws an {@link InvalidRequestException} that
 * says what to correct. {@link SettingsChange} tries it and saves it.
 *
 * @param index the id of the index that it concerns, or empty
 * @param description a sentence for the user and the audit trail, without its full stop
 */
public record SettingsRequest(String index, String description, Consumer<ObjectNode> edit) {
    public static SettingsRequest rename(String name) {
        if (name.isBlank()) {
            throw new InvalidRequestException("Give the workspace a name.");
        }
        return new SettingsRequest(
                "", "Name the workspace " + name.strip(), settings -> settings.put("name", name.strip()));
    }

    public static SettingsRequest addIndex(
            List<IndexDefinition> indexes, String typedId, RuleBookChoice book, String baseDate) {
        String id = typedId.strip();
        RuleBookSaver.idMistake(id, indexes).ifPresent(mistake -> {
            throw new InvalidRequestException(
                    id.isEmpty() ? "Give the new index a short name, such as BANK30." : mistake);
        });
        LocalDate date = DateRangeCheck.parseField("base date", baseDate);
        return new SettingsRequest(
                id,
                "Add the index " + id + " under " + book.name() + ", at 1,000 on " + date,
                settings -> SettingsEditor.fill(
                        settings.withArrayProperty("indexes").addObject(), id, book.name(), date, 1000, List.of()));
    }

    /** Its rows in the tables stay, since they may be in the user's own files. */
    public static SettingsRequest removeIndex(List<IndexDefinition> indexes, String id) {
        if (indexes.size() == 1) {
            throw new InvalidRequestException("A workspace needs an index. Add another before you remove " + id + ".");
        }
        return new SettingsRequest(id, "Remove the index " + id, settings -> {
            remove(settings, "indexes", entry -> hasId(entry, id));
            remove(settings, "removed_indexes", entry -> entry.asText().equalsIgnoreCase(id));
            settings.withArrayProperty("removed_indexes").add(id);
        });
    }

    /** An empty {@code totalReturn} means the base value. */
    public static SettingsRequest base(
            IndexDefinition index, String baseDate, String baseValue, String totalReturn, String withheldPercent) {
        LocalDate date = DateRangeCheck.parseField("base date", baseDate);
        BigDecimal value = level("base value", baseValue);
        BigDecimal total = totalReturn.isBlank() ? value : level("total return", totalReturn);
        BigDecimal rate = NumberInputParser.parse(
                        withheldPercent.replace("%", "").strip() + "%")
                .filter(share -> share >= 0 && share <= 1)
                .map(SettingsRequest::decimal)
                .orElseThrow(() -> new InvalidRequestException(
                        "Write the tax withheld as a percentage from 0 to 100, such as 30."));
        IndexDefinition.Base old = index.base();
        List<String> parts = new ArrayList<>();
        describe(parts, "base date", old.date(), date);
        describe(parts, "base value", decimal(old.priceReturn()), value);
        describe(parts, "total return on the base date", decimal(old.totalReturn()), total);
        describe(parts, "tax withheld on dividends", percent(index.withholdingRate()), percent(rate.doubleValue()));
        return of(index, parts.isEmpty() ? "" : "Change " + index.id() + "'s " + EnglishText.and(parts), entry -> {
            entry.put("base_date", date.toString())
                    .put("base_value", value)
                    .put("base_total_return", total)
                    .put("withholding_rate", rate);
            if (total.compareTo(value) == 0) {
                entry.remove("base_total_return");
            }
        });
    }

    public static SettingsRequest waiver(IndexDefinition index, Screen screen, boolean waives) {
        List<String> waived = Stream.concat(
                        index.waived().stream().filter(id -> !id.equals(screen.id())),
                        Stream.of(screen.id()).filter(id -> waives))
                .toList();
        return of(
                index,
                (waives ? "Waive " : "Stop waiving ") + index.id() + "'s screen \"" + screen.label() + "\"",
                entry -> setWaived(entry, waived));
    }

    /** With no date, the rule book replaces the index's first one. */
    public static SettingsRequest edition(IndexDefinition index, RuleBookChoice book, String from) {
        if (from.isBlank()) {
            Stream<RuleBook> books = Stream.concat(
                    Stream.of(book.rules()), index.editions().stream().map(RuleBookEdition::ruleBook));
            return withRuleBooks(
                    index,
                    books,
                    "Run " + index.id() + " under " + book.name() + " from its base date",
                    entry -> entry.put("methodology", book.name()));
        }
        LocalDate date = DateRangeCheck.parseField("edition's first day", from);
        return withRuleBooks(
                index,
                index.withEdition(date, book.rules()).ruleBooks().stream(),
                "Run " + index.id() + " under " + book.name() + " from " + date,
                entry -> {
                    remove(entry, "editions", edition -> hasDate(edition, "from", date));
                    entry.withArrayProperty("editions")
                            .addObject()
                            .put("from", date.toString())
                            .put("methodology", book.name());
                });
    }

    public static SettingsRequest removeEdition(IndexDefinition index, LocalDate from) {
        Stream<RuleBook> books = Stream.concat(
                Stream.of(index.ruleBook()),
                index.editions().stream()
                        .filter(edition -> !edition.from().equals(from))
                        .map(RuleBookEdition::ruleBook));
        return withRuleBooks(
                index,
                books,
                "Remove " + index.id() + "'s edition of " + from,
                entry -> remove(entry, "editions", edition -> hasDate(edition, "from", from)));
    }

    public static SettingsRequest specialReview(IndexDefinition index, String referenceDate, String effectiveDate) {
        LocalDate reference = DateRangeCheck.parseField("reference date", referenceDate);
        LocalDate effective = DateRangeCheck.parseField("effective date", effectiveDate);
        if (!effective.isAfter(reference) || !effective.isAfter(index.base().date())) {
            throw new InvalidRequestException(
                    "The effective date must be after the reference date, and after the base date.");
        }
        return of(
                index,
                "Add a special review of " + index.id() + ", weighted at the close of " + reference
                        + " and effective on " + effective,
                entry -> entry.withArrayProperty("special_reviews")
                        .addObject()
                        .put("reference_date", reference.toString())
                        .put("effective_date", effective.toString()));
    }

    public static SettingsRequest removeSpecialReview(IndexDefinition index, LocalDate effective) {
        return of(
                index,
                "Remove " + index.id() + "'s special review of " + effective,
                entry -> remove(entry, "special_reviews", review -> hasDate(review, "effective_date", effective)));
    }

    /** Names are separated by commas, or by semicolons if there is one. An empty quorum means every member. */
    public static SettingsRequest committee(IndexDefinition index, String names, String quorum) {
        List<String> members = Stream.of(names.split(names.contains(";") ? ";" : ",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        if (members.isEmpty()) {
            return of(
                    index,
                    "Let any one person approve " + index.id() + "'s reviews",
                    entry -> entry.remove("committee"));
        }
        int needed = quorum.isBlank()
                ? members.size()
                : quorum.strip().matches("\\d{1,4}") ? Integer.parseInt(quorum.strip()) : 0;
        if (needed < 1 || needed > members.size()) {
            throw new InvalidRequestException(
                    "The quorum must be a whole number from 1 to " + members.size() + ", the number of members.");
        }
        return of(
                index,
                "Name " + EnglishText.and(members) + " as " + index.id() + "'s committee, with a quorum of " + needed,
                entry -> {
                    ObjectNode committee = entry.putObject("committee");
                    ArrayNode list = committee.putArray("members");
                    members.forEach(list::add);
                    committee.put("quorum", needed);
                });
    }

    /** A fraction as the form shows it, with all its digits. */
    public static String percent(double fraction) {
        return decimal(fraction).movePointRight(2).toPlainString() + "%";
    }

    /** A waiver of a screen that no rule book has any more would keep the workspace from opening, so it goes too. */
    private static SettingsRequest withRuleBooks(
            IndexDefinition index, Stream<RuleBook> books, String description, Consumer<ObjectNode> edit) {
        List<String> screens = IndexDefinition.screenIds(books.toList());
        List<String> lost =
                index.waived().stream().filter(id -> !screens.contains(id)).toList();
        return lost.isEmpty()
                ? of(index, description, edit)
                : of(
                        index,
                        description + ", and drop its waiver of " + EnglishText.and(lost),
                        edit.andThen(entry -> setWaived(
                                entry,
                                index.waived().stream()
                                        .filter(screens::contains)
                                        .toList())));
    }

    private static SettingsRequest of(IndexDefinition index, String description, Consumer<ObjectNode> edit) {
        return new SettingsRequest(index.id(), description, settings -> {
            for (JsonNode entry : settings.withArrayProperty("indexes")) {
                if (hasId(entry, index.id()) && !description.isEmpty()) {
                    edit.accept((ObjectNode) entry);
                }
            }
        });
    }

    private static void setWaived(ObjectNode entry, List<String> waived) {
        entry.remove("waive");
        waived.forEach(id -> entry.withArrayProperty("waive").add(id));
    }

    private static void remove(ObjectNode parent, String list, Predicate<JsonNode> unwanted) {
        ArrayNode kept = parent.arrayNode();
        StreamSupport.stream(parent.path(list).spliterator(), false)
                .filter(unwanted.negate())
                .forEach(kept::add);
        if (kept.isEmpty()) {
            parent.remove(list);
        } else {
            parent.set(list, kept);
        }
    }

    private static boolean hasId(JsonNode entry, String id) {
        return entry.path("id").asText().strip().equals(id);
    }

    private static boolean hasDate(JsonNode entry, String key, LocalDate date) {
        return entry.path(key).asText().strip().equals(date.toString());
    }

    private static void describe(List<String> parts, String name, Object old, Object now) {
        if (!old.equals(now)) {
            parts.add(name + " from " + old + " to " + now);
        }
    }

    private static BigDecimal level(String field, String text) {
        return NumberInputParser.parse(text)
                .filter(number -> number > 0 && !text.contains("%"))
                .map(SettingsRequest::decimal)
                .orElseThrow(() -> new InvalidRequestException(
                        "Write the " + field + " as a number above 0, such as 1,000 or 2547.18."));
    }

    private static BigDecimal decimal(double number) {
        return new BigDecimal(CleanFormCodec.format(number));
    }
}
