package org.reweigh.core.comparison;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.reweigh.core.market.Security;

/**
 * A review's additions and deletions beside those that really happened.
 *
 * @param rows in order of symbol: one for each security that either side changes
 * @param notes what a reader must know to trust the score
 */
public record Scorecard(List<Row> rows, List<String> notes) {
    /** What becomes of a security. {@code OUT} is a non-member that stays out. */
    public enum Change {
        ADD,
        DELETE,
        KEEP,
        OUT;

        boolean isChange() {
            return this == ADD || this == DELETE;
        }
    }

    /** How a prediction turned out. */
    public enum Verdict {
        MISSED,
        FALSE,
        HIT;

        /** A change that is the opposite of the predicted one is missed. */
        static Verdict of(Change predicted, Change actual) {
            return predicted == actual ? HIT : actual.isChange() ? MISSED : FALSE;
        }
    }

    /**
     * One security. {@code security} is empty for a symbol that the workspace doesn't know.
     *
     * @param reason why the review did otherwise; empty for a hit
     */
    public record Row(String symbol, Optional<Security> security, Change predicted, Change actual, String reason) {
        public Verdict verdict() {
            return Verdict.of(predicted, actual);
        }
    }

    public int count(Verdict verdict) {
        return (int) rows.stream().filter(row -> row.verdict() == verdict).count();
    }

    /** The missed changes, then the false calls, then the hits. */
    public List<Row> errorsFirst() {
        return rows.stream().sorted(Comparator.comparing(Row::verdict)).toList();
    }
}
