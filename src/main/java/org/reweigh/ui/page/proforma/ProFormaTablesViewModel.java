package org.reweigh.ui.page.proforma;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;

/** Which table the Pro-forma page shows, and the sentence above it. */
public final class ProFormaTablesViewModel {
    /** What the table lists. */
    public enum TableChoice {
        WEIGHTS,
        TRADES,
        WATCH_LIST
    }

    private final TableViewModel table;
    private final FundSizeViewModel fund;
    private final LatestTaskRunner runner;
    private final SingleChoiceViewModel<TableChoice> options =
            new SingleChoiceViewModel<>(TableChoice.WEIGHTS, this::list);
    private final StringProperty sentence = new SimpleStringProperty("");
    private final ObjectProperty<Optional<ProForma>> shown;

    /** {@code shown} is the page's pro-forma, which is empty while the page isn't filled. */
    ProFormaTablesViewModel(
            TaskExecutors executors,
            TableViewModel table,
            FundSizeViewModel fund,
            ObjectProperty<Optional<ProForma>> shown) {
        this.table = table;
        this.fund = fund;
        this.shown = shown;
        this.runner = executors.newRunner();
        options.offer(List.of(TableChoice.values()), EnglishText::label);
        shown.addListener((InvalidationListener) changed -> list());
        // Whoever types a fund size wants to see its trades.
        fund.text().addListener((value, before, now) -> options.choose(TableChoice.TRADES));
    }

    public SingleChoiceViewModel<TableChoice> options() {
        return options;
    }

    public ReadOnlyStringProperty sentence() {
        return sentence;
    }

    private void list() {
        runner.cancel();
        sentence.set("");
        shown.get().ifPresent(proForma -> {
            switch (options.chosen().get()) {
                case WEIGHTS -> table.show(proForma.rows().size(), () -> ProFormaPageTables.weights(proForma));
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
            table.show(0, () -> TableContent.empty(why));
            return;
        }
        FundTrades trades = FundTrades.of(proForma, size.getAsDouble());
        sentence.set(ForecastSentences.trades(proForma.review(), trades));
        table.show(trades.rows().size(), () -> ProFormaPageTables.trades(proForma.review(), trades));
    }

    private void watchList(Review review) {
        table.show(0, () -> TableContent.empty("Trying each security against its thresholds…"));
        runner.run(() -> WatchList.of(review), list -> {
            sentence.set(ForecastSentences.watchList(review, list));
            table.show(list.rows().size(), () -> ProFormaPageTables.watchList(review, list));
        });
    }
}
