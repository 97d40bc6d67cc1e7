package org.reweigh.ui.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Finds a security by its symbol or its name. */
public final class SecuritySearchViewModel {
    static final int MOST = 12;

    /** A security that matches. */
    public record Match(Security security, String symbol, String name) {
        @Override
        public String toString() {
            return symbol + "  " + name;
        }
    }

    private final WorkspaceSession session;
    private final UserDialogs dialogs;

    /** Volatile, because auto-completion reads it from its own thread. */
    private volatile Optional<WorkspaceSnapshot> searched = Optional.empty();

    SecuritySearchViewModel(WorkspaceSession session, UserDialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        session.snapshot().addListener((value, before, now) -> searched = now);
    }

    /**
     * Matches in order: the exact symbol, symbols with that prefix, then names. Delisted securities come after listed
     * ones.
     */
    public List<Match> matches(String typed) {
        String wanted = typed.strip().toUpperCase(Locale.ROOT);
        Optional<WorkspaceSnapshot> shown = searched;
        if (wanted.isEmpty() || shown.isEmpty()) {
            return List.of();
        }
        int day = shown.get().asOf();
        int described = shown.get().review().map(Review::universeDay).orElse(day);
        return shown.get().market().securities().stream()
                .filter(security -> security.exists(described) || security.isGone(described))
                .map(security -> new Match(security, security.symbol(day), security.name(described)))
                .filter(match -> match.symbol().startsWith(wanted)
                        || match.name().toUpperCase(Locale.ROOT).contains(wanted))
                .sorted(Comparator.comparing((Match match) -> !match.symbol().equals(wanted))
                        .thenComparing(match -> match.security().isGone(day))
                        .thenComparing(match -> !match.symbol().startsWith(wanted))
                        .thenComparing(Match::symbol))
                .limit(MOST)
                .toList();
    }

    public void choose(Match match) {
        session.selected().set(Optional.of(match.security()));
    }

    /** Selects the best match, and returns whether there was one. */
    public boolean chooseBest(String typed) {
        Optional<Match> best = matches(typed).stream().findFirst();
        best.ifPresent(this::choose);
        if (best.isEmpty() && !typed.isBlank()) {
            dialogs.notifyUser("No security has \"" + typed.strip() + "\" in its symbol or its name.");
        }
        return best.isPresent();
    }
}
