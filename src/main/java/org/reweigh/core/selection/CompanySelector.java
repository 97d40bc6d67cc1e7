package org.reweigh.core.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.selection.SelectionResult.Basis;
import org.reweigh.core.selection.SelectionResult.Candidate;
import org.reweigh.core.text.NumberFormats;

/** Selects companies by size, with a buffer that has a memory. Each brings all its eligible securities. */
public final class CompanySelector {
    private final SelectionRule.ByCompany rule;
    private final ScreeningContext context;
    private final List<RankedCompany> ranked;
    private final List<Security> unranked;
    private final Map<String, Basis> places = new HashMap<>();

    /**
     * The context's passing securities are the candidates: the eligible, and the committee's inclusions.
     *
     * @param failed whether a candidate failed a screen, and so has no rank
     */
    public CompanySelector(
            SelectionRule.ByCompany rule,
            ScreeningContext context,
            Predicate<Security> included,
            Predicate<Security> failed) {
        this.rule = rule;
        this.context = context;
        ranked = RankedCompany.all(
                context.withPassing(
                        context.passing().stream().filter(failed.negate()).toList()),
                rule.by());
        unranked = context.passing().stream().filter(failed).toList();
        context.passing().stream().filter(included).forEach(security -> places.put(key(security), Basis.COMMITTEE));
    }

    /** The securities that a reconstitution selects from outside its count. The buffer doesn't keep them at the next. */
    public static Set<Security> marked(SelectionResult selection) {
        return selection.ranking().stream()
                .filter(candidate -> selection.rule() instanceof SelectionRule.ByCompany rule
                        && candidate.basis() != Basis.NO_PLACE
                        && (candidate.rank() == 0 || candidate.rank() > rule.count()))
                .map(Candidate::security)
                .collect(Collectors.toSet());
    }

    /** A reconstitution's four steps. {@code marked} are the incumbents that the last one marked. */
    public SelectionResult reconstitute(Set<Security> marked, Consumer<String> warnings) {
        fill(rule.buffer().enterWithin(), company -> true, Basis.RANK);
        fill(rule.count(), holding(security -> true), Basis.INCUMBENT);
        fill(rule.buffer().stayWithin(), holding(security -> !marked.contains(security)), Basis.BUFFER);
        fill(ranked.size(), company -> true, Basis.VACANCY);
        return result(warnings);
    }

    /** A rank review: incumbents within the buffer stay, however many, and the largest newcomers fill what is left. */
    public SelectionResult reviewRanks(Consumer<String> warnings) {
        Predicate<RankedCompany> incumbent = holding(security -> true);
        for (int place = 0; place < Math.min(ranked.size(), rule.buffer().stayWithin()); place++) {
            if (incumbent.test(ranked.get(place))) {
                places.putIfAbsent(ranked.get(place).key(), place < rule.count() ? Basis.INCUMBENT : Basis.BUFFER);
            }
        }
        fill(ranked.size(), incumbent.negate(), Basis.VACANCY);
        return result(warnings);
    }

    /** Whether the index holds such a security of a company, eligible or not. */
    private Predicate<RankedCompany> holding(Predicate<Security> which) {
        Set<String> keys =
                context.incumbents().stream().filter(which).map(this::key).collect(Collectors.toSet());
        return company -> keys.contains(company.key());
    }

    private void fill(int lastRank, Predicate<RankedCompany> which, Basis basis) {
        ranked.stream()
                .limit(lastRank)
                .filter(which)
                .takeWhile(company -> places.size() < rule.count())
                .forEachOrdered(company -> places.putIfAbsent(company.key(), basis));
    }

    private SelectionResult result(Consumer<String> warnings) {
        if (places.size() < rule.count()) {
            warnings.accept("Only %s eligible for %s places."
                    .formatted(NumberFormats.count(places.size(), "company is", "companies are"), rule.count()));
        }
        List<Candidate> ranking = new ArrayList<>();
        for (int place = 0; place < ranked.size(); place++) {
            RankedCompany company = ranked.get(place);
            for (Security security : Stream.concat(
                            company.securities().stream(),
                            unranked.stream().filter(other -> key(other).equals(company.key())))
                    .toList()) {
                ranking.add(candidate(security, place + 1, company.size()));
            }
        }
        unranked.stream()
                .filter(security ->
                        ranked.stream().noneMatch(company -> company.key().equals(key(security))))
                .forEach(security -> ranking.add(candidate(security, 0, Double.NaN)));
        return new SelectionResult(
                rule,
                List.copyOf(ranking),
                List.of(),
                ranking.stream()
                        .filter(each -> each.basis() != Basis.NO_PLACE)
                        .map(Candidate::security)
                        .sorted(Comparator.comparingInt(Security::id))
                        .toList());
    }

    private Candidate candidate(Security security, int rank, double size) {
        return new Candidate(
                security,
                rank,
                size,
                security.issuer(context.columnDay()),
                places.getOrDefault(key(security), Basis.NO_PLACE));
    }

    private String key(Security security) {
        return security.issuerKey(context.columnDay());
    }
}
