package org.reweigh.samples;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.reweigh.app.Workbench;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.weighting.CappingPass;

/** What a review of a committed sample shows, by symbol. */
record SampleReviewResults(Workbench workbench, ReviewWithHistory reviewed) {
    static final Path ROOT = Path.of("sample-workspaces");

    private static final Map<String, Workbench> OPENED = new ConcurrentHashMap<>();

    /** Opens each sample once for all tests. */
    static Workbench open(String folder) {
        return OPENED.computeIfAbsent(folder, name -> Workbench.open(ROOT.resolve(name), ProgressListener.NONE));
    }

    static SampleReviewResults next(String folder, String index) {
        Workbench workbench = open(folder);
        return new SampleReviewResults(
                workbench, workbench.review(workbench.index(index), null, null, ProgressListener.NONE));
    }

    SampleReviewResults past(String name) {
        return new SampleReviewResults(
                workbench, workbench.review(review().index(), name, null, ProgressListener.NONE));
    }

    Review review() {
        return reviewed.review();
    }

    List<String> added() {
        return moved(ProForma.Move.ADD);
    }

    List<String> kept() {
        return moved(ProForma.Move.KEEP);
    }

    List<String> deleted() {
        return moved(ProForma.Move.DELETE);
    }

    /** Those for whom this screen is the first that they fail. */
    List<String> failing(String screen) {
        return symbols(step(screen).failed());
    }

    /** Those who reach a numeric screen, pass it, and are within 6% of its threshold. */
    List<String> justPassing(String screen) {
        return near(screen, true);
    }

    List<String> justFailing(String screen) {
        return near(screen, false);
    }

    /** Who is set to the cap in each pass of a stage. */
    List<List<String>> passes(int stage) {
        return review().weighting().passes().stream()
                .filter(pass -> pass.stage() == stage)
                .map(CappingPass::cappedNow)
                .map(this::symbols)
                .toList();
    }

    /** What the history did to a security before one open. */
    List<IndexEvent> events(String symbol, String date) {
        int day = workbench.market().calendar().onOrAfter(LocalDate.parse(date));
        return reviewed.history().events().stream()
                .filter(event -> event.change().day() == day
                        && symbol(event.change().security()).equals(symbol))
                .toList();
    }

    /** Those whom the history changed for a cause. */
    List<String> changedBy(BasketChange.Cause cause) {
        return reviewed.history().events().stream()
                .map(IndexEvent::change)
                .filter(change -> change.cause() == cause)
                .map(change -> symbol(change.security()))
                .toList();
    }

    String symbol(Security security) {
        return review().symbol(security);
    }

    List<String> symbols(Collection<Security> securities) {
        return securities.stream().map(this::symbol).toList();
    }

    private List<String> moved(ProForma.Move move) {
        return symbols(reviewed.proForma().rows(move).stream()
                .map(ProForma.Row::security)
                .toList());
    }

    private List<String> near(String screen, boolean passes) {
        ScreenStep step = step(screen);
        return symbols(step.reached().stream()
                .filter(security -> step.verdict(security).passes() == passes)
                .filter(security -> {
                    ValueAgainstThreshold reading = step.verdict(security).reading();
                    return reading != null && Math.abs(reading.value() / reading.threshold() - 1) < 0.06;
                })
                .toList());
    }

    private ScreenStep step(String screen) {
        return review().screening().steps().stream()
                .filter(step -> step.screen().id().equals(screen))
                .findFirst()
                .orElseThrow();
    }
}
