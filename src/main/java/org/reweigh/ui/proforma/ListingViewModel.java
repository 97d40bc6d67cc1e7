package org.reweigh.ui.proforma;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.core.analysis.Outlook;
import org.reweigh.core.analysis.Trades;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.WatchList;
import org.reweigh.core.text.Words;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.GridViewModel;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Lane;

/** Which table the Pro-forma page shows, and the sentence above it. */
public final class ListingViewModel {
    /** What the table lists. */
    public enum Listing {
        WEIGHTS,
        TRADES,
        WATCH_LIST
    }

    private final GridViewModel table;
    private final FundViewModel fund;
    private final Lane lane;
    private final OptionsViewModel<Listing> options = new OptionsViewModel<>(Listing.WEIGHTS, this::list);
    private final StringProperty sentence = new SimpleStringProperty("");
    private final ObjectProperty<Optional<ProForma>> shown;

    /** It follows the page's pro-forma, which is empty while the page isn't filled. */
    ListingViewModel(
            Background background, GridViewModel table, FundViewModel fund, ObjectProperty<Optional<ProForma>> shown) {
        this.table = table;
        this.fund = fund;
        this.shown = shown;
        this.lane = background.lane();
        options.offer(List.of(Listing.values()), Words::label);
        shown.addListener((InvalidationListener) changed -> list());
        // Whoever types a fund size wants to see its trades.
        fund.text().addListener((value, before, now) -> options.choose(Listing.TRADES));
    }

    public OptionsViewModel<Listing> options() {
        return options;
    }

    public ReadOnlyStringProperty sentence() {
        return sentence;
    }

    private void list() {
        lane.cancel();
        sentence.set("");
        shown.get().ifPresent(proForma -> {
            switch (options.chosen().get()) {
                case WEIGHTS -> table.show(proForma.rows().size(), () -> ProFormaGrids.weights(proForma));
                case TRADES -> trades(proForma);
                case WATCH_LIST -> watchList(proForma.review());
            }
        });
    }

    private void trades(ProForma proForma) {
        OptionalDouble size = fund.size().get();
        if (size.isEmpty()) {
            String why = fund.problem().get().isEmpty()
                    ? "Type a fund size above, such as 2B, to see what it would trade."
                    : fund.problem().get();
            table.show(0, () -> Grid.empty(why));
            return;
        }
        Trades trades = Trades.of(proForma, size.getAsDouble());
        sentence.set(trades.sentence(proForma.review()));
        table.show(trades.rows().size(), () -> ProFormaGrids.trades(proForma.review(), trades));
    }

    private void watchList(Review review) {
        table.show(0, () -> Grid.empty("Trying each security against its lines…"));
        lane.run(() -> WatchList.of(review), list -> {
            sentence.set(Outlook.watchList(review, list));
            table.show(list.rows().size(), () -> ProFormaGrids.watchList(review, list));
        });
    }
}
