package org.reweigh.ui.proforma;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.app.Reviewed;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.ui.model.Areas;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Lines;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.Rows;
import org.reweigh.ui.model.Stat;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Lane;
import org.reweigh.ui.session.Snapshot;

/** A review's pro-forma against the running index. */
public final class ProFormaViewModel extends PageViewModel {
    static final int STATS = 4;

    /** What the upper panel shows. */
    public enum Picture {
        CHANGES,
        TREEMAP,
        CONCENTRATION,
        INDUSTRIES,
        ANNOUNCEMENT
    }

    private final OptionsViewModel<Picture> picture = new OptionsViewModel<>(Picture.CHANGES, this::draw);
    private final ObjectProperty<List<Stat>> stats = own(Collections.nCopies(STATS, new Stat("", "", "")));
    private final ObjectProperty<String> note = own("");
    private final ObjectProperty<String> caption = own("");
    private final ObjectProperty<Bars> changes = own(Bars.EMPTY);
    private final ObjectProperty<Areas> treemap = own(Areas.EMPTY);
    private final ObjectProperty<Lines> concentration = own(Lines.EMPTY);
    private final ObjectProperty<Lines.Span> span = own(Lines.Span.ALL);
    private final ObjectProperty<Rows> industries = own(Rows.EMPTY);

    private final ObjectProperty<String> announcement = own("");
    private final ObjectProperty<Optional<ProForma>> listed = own(Optional.empty());
    private final FundViewModel fund;
    private final ListingViewModel listing;
    private final Dialogs dialogs;
    private final Lane announcing;

    public ProFormaViewModel(Background background, Dialogs dialogs, FundViewModel fund) {
        super(background);
        this.dialogs = dialogs;
        this.fund = fund;
        listing = new ListingViewModel(background, table(), fund, listed);
        announcing = background.lane();
        listed.addListener((value, before, now) -> {
            if (now.isEmpty()) {
                announcing.cancel();
            }
        });
    }

    public FundViewModel fund() {
        return fund;
    }

    public ListingViewModel listing() {
        return listing;
    }

    public ReadOnlyObjectProperty<String> announcement() {
        return announcement;
    }

    public void copyAnnouncement() {
        if (!announcement.get().isEmpty()) {
            dialogs.copy(announcement.get());
            dialogs.tell("Copied the announcement.");
        }
    }

    public OptionsViewModel<Picture> picture() {
        return picture;
    }

    public ReadOnlyObjectProperty<List<Stat>> stats() {
        return stats;
    }

    /** Why there are fewer constituents than were selected, or that nothing changes; mostly empty. */
    public ReadOnlyObjectProperty<String> note() {
        return note;
    }

    public ReadOnlyObjectProperty<String> caption() {
        return caption;
    }

    public ReadOnlyObjectProperty<Bars> changes() {
        return changes;
    }

    public ReadOnlyObjectProperty<Areas> treemap() {
        return treemap;
    }

    public ReadOnlyObjectProperty<Lines> concentration() {
        return concentration;
    }

    public ObjectProperty<Lines.Span> span() {
        return span;
    }

    public ReadOnlyObjectProperty<Rows> industries() {
        return industries;
    }

    @Override
    public void step(int by) {
        if (listing.options().chosen().get() == ListingViewModel.Listing.WEIGHTS) {
            picture.step(by);
        }
    }

    @Override
    public String headline(Snapshot shown) {
        return shown.reviewed()
                .map(Reviewed::proForma)
                .map(result -> "+" + result.rows(ProForma.Move.ADD).size() + " −"
                        + result.rows(ProForma.Move.DELETE).size())
                .orElse("");
    }

    @Override
    protected void fill() {
        ProForma proForma = proForma();
        Review review = review();
        setTitle("Pro-forma for "
                + Figures.longDate(review.market().date(review.scheduled().effectiveDay())));
        Set<Security> held = review.holdings().stream().map(Holding::security).collect(Collectors.toSet());
        List<String> lost = review.selection().selected().stream()
                .filter(security -> !held.contains(security))
                .map(review::symbol)
                .toList();
        boolean anyChange = proForma.turnover() > 1e-12;
        note.set(
                !lost.isEmpty()
                        ? Words.some(lost, 3) + " dropped out after being selected."
                        : anyChange ? "" : "No weight changes at this open.");
        stats.set(List.of(
                new Stat(
                        "Constituents",
                        Figures.count(review.holdings().size()),
                        proForma.rows(ProForma.Move.ADD).size() + " added, "
                                + proForma.rows(ProForma.Move.DELETE).size() + " deleted"),
                new Stat(
                        "One-way turnover",
                        Figures.percent(proForma.turnover(), 2),
                        "at " + review.asOfDate() + " prices"),
                largest("Largest weight", 1),
                largest("Five largest", 5)));
        picture.offer(
                Stream.of(Picture.values())
                        .filter(option -> option != Picture.INDUSTRIES
                                || review.market().columns().contains(ColumnType.INDUSTRY))
                        .filter(option -> option != Picture.CHANGES || anyChange)
                        .toList(),
                Words::label);
        draw();
        listed.set(Optional.of(proForma));
    }

    private Stat largest(String name, int count) {
        return new Stat(
                name,
                Figures.percent(proForma().largest(count, Row::weight), 2),
                Figures.percent(proForma().largest(count, Row::currentWeight), 2) + " now");
    }

    private void draw() {
        switch (picture.chosen().get()) {
            case CHANGES -> {
                caption.set("Largest changes, in points");
                changes.set(ProFormaCharts.changes(proForma()));
            }
            case TREEMAP -> {
                caption.set("Pro-forma weights, by area");
                treemap.set(ProFormaCharts.treemap(proForma()));
            }
            case CONCENTRATION -> {
                caption.set("Weight of the largest names");
                concentration.set(ProFormaCharts.concentration(proForma()));
            }
            case ANNOUNCEMENT -> {
                Snapshot shown = snapshot();
                caption.set("For the market");
                announcement.set("");
                announcing.run(
                        () -> shown.workbench()
                                .exports()
                                .announcement(shown.reviewed().orElseThrow()),
                        announcement::set);
            }
            case INDUSTRIES -> {
                caption.set("Weight, and change in points");
                industries.set(ProFormaCharts.industries(proForma()));
            }
        }
    }
}
