package org.reweigh.ui.page.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.selection.SelectionResult.Basis;
import org.reweigh.core.selection.SelectionResult.Candidate;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.CompanySelectionSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.model.table.TableContent;

/** What the Selection page shows at each step of a selection by company. */
final class CompanySelectionSteps {
    private static final int MOST_NAMED = 6;

    /** A step gives places on one basis or more. */
    private record Step(String name, Set<Basis> bases) {}

    private final Review review;
    private final SelectionRule.ByCompany rule;
    private final List<Step> steps = new ArrayList<>();

    /** Each company's securities, in the order of the ranking. */
    private final List<List<Candidate>> companies;

    private final Set<String> incumbents = new HashSet<>();
    private final Set<String> unmarked = new HashSet<>();

    private CompanySelectionSteps(Review review, SelectionRule.ByCompany rule) {
        this.review = review;
        this.rule = rule;
        companies = List.copyOf(review.selection().ranking().stream()
                .collect(Collectors.groupingBy(each -> key(each.security()), LinkedHashMap::new, Collectors.toList()))
                .values());
        Set<Security> marked = review.marked();
        review.incumbents().forEach(security -> incumbents.add(key(security)));
        review.incumbents().stream()
                .filter(security -> !marked.contains(security))
                .forEach(security -> unmarked.add(key(security)));
        if (hasInclusions()) {
            addStep(Basis.COMMITTEE);
        }
        if (review.plan().isRankReview()) {
            steps.add(new Step(
                    "incumbents in the top " + rule.buffer().stayWithin(), Set.of(Basis.INCUMBENT, Basis.BUFFER)));
        } else {
            List.of(Basis.RANK, Basis.INCUMBENT, Basis.BUFFER).forEach(this::addStep);
        }
        addStep(Basis.VACANCY);
    }

    /** Empty unless the review selected by company. */
    static Optional<CompanySelectionSteps> of(Review review) {
        return review.selection().rule() instanceof SelectionRule.ByCompany rule
                ? Optional.of(new CompanySelectionSteps(review, rule))
                : Optional.empty();
    }

    private void addStep(Basis basis) {
        steps.add(new Step(CompanySelectionSentences.step(rule, basis), Set.of(basis)));
    }

    private boolean hasInclusions() {
        return review.selection().count(Basis.COMMITTEE) > 0;
    }

    private String key(Security security) {
        return security.issuerKey(review.dates().referenceDay());
    }

    List<String> names() {
        return steps.stream().map(Step::name).toList();
    }

    String title(int step) {
        return (review.plan().isRankReview() ? "Rank review: " : "Selection: ")
                + (isLast(step)
                        ? "the result"
                        : steps.get(step).bases().equals(Set.of(Basis.BUFFER))
                                ? "the buffer"
                                : steps.get(step).name());
    }

    /** The inclusions come before the rule's own steps, which keep their numbers. */
    String position(int step) {
        int before = hasInclusions() ? 1 : 0;
        return step < before ? "Before step 1" : "Step " + (step + 1 - before) + " of " + (steps.size() - before);
    }

    private boolean isLast(int step) {
        return step == steps.size() - 1;
    }

    String sentence(int step) {
        List<String> now = symbols(company -> steps.get(step).bases().contains(company.basis()));
        List<String> unranked = symbols(company -> company.rank() == 0);
        List<String> barred = symbols(company -> isMarked(company)
                && company.rank() > rule.count()
                && company.rank() <= rule.buffer().stayWithin()
                && !isPlaced(company, step));
        String sentence = "%s: %s%s. %s of %s places are taken."
                .formatted(
                        EnglishText.capitalized(steps.get(step).name()),
                        now.isEmpty() ? "none" : NumberFormats.count(now.size(), "company", "companies"),
                        now.isEmpty() || now.size() > MOST_NAMED ? "" : " (" + EnglishText.and(now) + ")",
                        symbols(company -> isPlaced(company, step)).size(),
                        rule.count());
        if (steps.get(step).bases().contains(Basis.BUFFER) && !barred.isEmpty()) {
            sentence += " The buffer doesn't keep %s, marked as outside the top %s last time too."
                    .formatted(EnglishText.andMore(barred, MOST_NAMED), rule.count());
        }
        if (!unranked.isEmpty()) {
            sentence += " Included despite a screen, and so with no rank and no bar: "
                    + EnglishText.andMore(unranked, MOST_NAMED) + ".";
        }
        return sentence + " Sizes are at the prices of "
                + review.market().date(review.dates().screeningDay()) + ".";
    }

    private List<String> symbols(Predicate<Candidate> which) {
        return companies.stream()
                .filter(company -> which.test(company.get(0)))
                .map(this::symbols)
                .toList();
    }

    private String symbols(List<Candidate> company) {
        return company.stream().map(each -> review.symbol(each.security())).collect(Collectors.joining("/"));
    }

    private boolean isPlaced(Candidate candidate, int step) {
        return steps.subList(0, step + 1).stream().anyMatch(each -> each.bases().contains(candidate.basis()));
    }

    private boolean isIncumbent(Candidate candidate) {
        return incumbents.contains(key(candidate.security()));
    }

    private boolean isMarked(Candidate candidate) {
        return isIncumbent(candidate) && !unmarked.contains(key(candidate.security()));
    }

    /** Where a candidate's company stands after a step. */
    private Badge standing(Candidate candidate, int step) {
        if (!isPlaced(candidate, step)) {
            return isIncumbent(candidate)
                    ? new Badge(isLast(step) ? "Leaves" : "Incumbent, waiting", ColourRole.BAD)
                    : new Badge(isLast(step) ? "No place" : "Waiting", ColourRole.MUTED);
        }
        return switch (candidate.basis()) {
            case COMMITTEE -> new Badge("Included", ColourRole.ACTIVE);
            case BUFFER -> new Badge("Kept by the buffer", ColourRole.DEEP);
            default ->
                isIncumbent(candidate) ? new Badge("Stays", ColourRole.NORMAL) : new Badge("Enters", ColourRole.GOOD);
        };
    }

    /** A bar for each ranked company, to a little past the buffer. */
    BarChartData bars(int step) {
        int reach = rule.buffer().stayWithin() + Math.max(10, rule.buffer().stayWithin() / 5);
        List<List<Candidate>> charted = companies.stream()
                .filter(company -> company.get(0).rank() > 0)
                .limit(reach)
                .toList();
        List<LegendEntry> legend = new ArrayList<>();
        charted.stream()
                .map(company -> standing(company.get(0), step))
                .distinct()
                .sorted(Comparator.comparing(Badge::tone))
                .forEach(badge -> legend.add(LegendEntry.of(badge.text().toLowerCase(Locale.ROOT), badge.tone())));
        if (charted.stream().anyMatch(company -> isMarked(company.get(0)))) {
            legend.add(LegendEntry.outline("marked"));
        }
        return new BarChartData(
                charted.stream().map(company -> bar(company, step)).toList(),
                MeasureUnit.DOLLARS::format,
                legend,
                Stream.of(
                                review.plan().isRankReview() ? 0 : rule.buffer().enterWithin(),
                                rule.count(),
                                rule.buffer().stayWithin())
                        .distinct()
                        .filter(rank -> rank > 0 && rank <= charted.size())
                        .map(rank -> new BarChartData.Limit(
                                charted.get(rank - 1).get(0).value(), "top " + rank, 0, rank))
                        .toList(),
                Optional.empty(),
                BarChartData.Style.RANKS,
                Math.min(rule.count(), charted.size() - 1));
    }

    private BarChartData.Bar bar(List<Candidate> company, int step) {
        Candidate first = company.get(0);
        Badge standing = standing(first, step);
        return new BarChartData.Bar(
                first.security(),
                review.symbol(first.security()),
                first.value(),
                isMarked(first) ? first.value() : Double.NaN,
                standing.tone(),
                () -> symbols(company) + " " + review.name(first.security()) + "\nRank " + first.rank() + ": "
                        + MeasureUnit.DOLLARS.format(first.value()) + "\n" + standing
                        + (isMarked(first)
                                ? "\nMarked: outside the top " + rule.count() + " at the last reconstitution"
                                : ""));
    }

    /** A row for each security, with its company's rank and size. */
    TableContent table(int step) {
        return TableContent.of(review.selection().ranking())
                .number(
                        "Rank",
                        each -> each.rank() == 0 ? Double.NaN : each.rank(),
                        rank -> Double.isNaN(rank) ? "none" : NumberFormats.count(rank))
                .security(Candidate::security, review)
                .number(
                        "Company's size",
                        Candidate::value,
                        size -> Double.isNaN(size) ? "" : MeasureUnit.DOLLARS.formatAligned(size))
                .column(
                        "Incumbent",
                        TableContent.Kind.CATEGORY,
                        each -> isMarked(each) ? "Yes, marked" : isIncumbent(each) ? "Yes" : "No")
                .column("Place", TableContent.Kind.CATEGORY, each -> standing(each, step))
                .column(
                        "Given in",
                        TableContent.Kind.TEXT,
                        each -> IntStream.rangeClosed(0, step)
                                .filter(at -> steps.get(at).bases().contains(each.basis()))
                                .mapToObj(this::position)
                                .findFirst()
                                .orElse(""))
                .build("No company is eligible.");
    }
}
