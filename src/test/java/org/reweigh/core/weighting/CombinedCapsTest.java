package org.reweigh.core.weighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.reweigh.core.weighting.CappingFixture.group;

import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;

class CombinedCapsTest {
    private static final Offset<Double> EXACT = within(1e-10);
    private static final Cap UCITS = new Cap.Aggregate(0.1, 0.05, 0.4, true);
    private static final Cap RIC = new Cap.Aggregate(0.25, 0.05, 0.5, true);

    @Test
    void aSingleCapSharesTheExcessUntilNobodyIsAbove() {
        Cap cap = new Cap.Single(0.3);

        assertThat(CappingFixture.of("30, 10, 5, 5, 50").percents(cap))
                .containsExactly(new double[] {30, 20, 10, 10, 30}, EXACT);
        assertThat(CappingFixture.of("5, 2, 5, 8, 80").percents(cap))
                .containsExactly(new double[] {17.5, 7, 17.5, 28, 30}, EXACT);
    }

    @Test
    void eachRoundOfSharingIsAPass() {
        List<CappingPass> passes = CappingFixture.of("30, 10, 5, 5, 50")
                .capped(new Cap.Single(0.3))
                .passes();

        assertThat(passes)
                .extracting(pass -> pass.label() + pass.cappedNow())
                .containsExactly("Initial[]", "Stage 1, pass 1[N04]", "Stage 1, pass 2[N00]");
        assertThat(passes.get(1).weights().get(0)).isCloseTo(0.42, EXACT);
        assertThat(passes.get(2).excess()).isCloseTo(0.12, EXACT);
    }

    @Test
    void anIssuersClassesShareItsCapInProportion() {
        assertThat(CappingFixture.of("45 issuer=A, 15 issuer=a, 2x20").percents(group("issuer", 0.4)))
                .containsExactly(new double[] {30, 10, 30, 30}, EXACT);
    }

    @Test
    void aGroupCapMayNameTheOnlyGroupsThatItLimits() {
        Cap cap = new Cap.Group(new ColumnGrouping("country"), 0.1, List.of("fr"));

        assertThat(CappingFixture.of("60 country=US, 20 country=FR, 20").percents(cap))
                .containsExactly(new double[] {67.5, 10, 22.5}, EXACT);
    }

    // The names' cap gives 30, 28, 28, 14. A holds 58 and falls to 50; B rises to 33.3 and 16.7, and the first of those
    // is capped.
    @Test
    void aLaterCapKeepsTheEarlierOnes() {
        CappingFixture names = CappingFixture.of("50 industry=A, 20 industry=A, 20 industry=B, 10 industry=B");

        assertThat(names.percents(new Cap.Single(0.3), group("industry", 0.5)))
                .containsExactly(new double[] {30 * 50 / 58.0, 28 * 50 / 58.0, 30, 20}, EXACT);
    }

    // Every row and column must sum to 50, and scaling them keeps the cross ratio, 64 x 4 / (16 x 4) = 4. So x / (50 -
    // x) = 2.
    @Test
    void groupsThatCrossAreMetTogether() {
        CappingFixture names = CappingFixture.of(
                "64 industry=A country=X, 16 industry=A country=Y, 4 industry=B country=X, 4 industry=B country=Y");

        assertThat(names.percents(group("industry", 0.5), group("country", 0.5)))
                .containsExactly(new double[] {100 / 3.0, 50 / 3.0, 50 / 3.0, 100 / 3.0}, EXACT);
    }

    // Four fit into 40%. The next two fall to 5%, and the twenty small names take up the 6 points.
    @Test
    void ucitsKeepsTheLargestWhileTheirSumFits() {
        double[] weights = CappingFixture.of("4x10, 9, 7, 20x2.2").percents(UCITS);

        assertThat(Arrays.copyOf(weights, 7)).containsExactly(new double[] {10, 10, 10, 10, 5, 5, 2.5}, EXACT);
    }

    // Six would fit into 40%, but ten more at 5% can't hold 60%.
    @Test
    void sixteenIssuersMeetUcitsInTheOnlyWayThereIs() {
        double[] weights = CappingFixture.of("16x1").percents(UCITS);

        assertThat(Arrays.copyOf(weights, 4)).containsOnly(new double[] {10}, EXACT);
        assertThat(Arrays.copyOfRange(weights, 4, 16)).containsOnly(new double[] {5}, EXACT);
    }

    // The large industry is full at 30% with 5% each. The other ten names need all of the 40% to hold 70%.
    @Test
    void thePlacesAboveTheLineGoToThoseWhoseGroupsHaveRoom() {
        CappingFixture names = CappingFixture.of(
                "2x900 industry=A, 8x10 industry=A, 3x10 industry=B, 3x10 industry=C, 2x10 industry=D, 2x10 industry=E");
        double[] weights = names.percents(group("industry", 0.3), UCITS);

        assertThat(Arrays.stream(weights, 0, 10).sum()).isCloseTo(30, EXACT);
        assertThat(Arrays.stream(weights, 10, 20).sorted().toArray())
                .containsExactly(new double[] {5, 5, 5, 5, 5, 5, 10, 10, 10, 10}, EXACT);
    }

    @Test
    void ricAllowsTwoAtAQuarter() {
        assertThat(Arrays.copyOf(CappingFixture.of("40, 40, 20x1").percents(RIC), 3))
                .containsExactly(new double[] {25, 25, 2.5}, EXACT);
    }

    @Test
    void capsThatCantBeMetGiveTheNumbers() {
        assertThatThrownBy(() -> CappingFixture.of("15x1").capped(UCITS))
                .hasMessageContaining("15 issuers can hold 95%, and must hold 100%. It takes at least 16");
        assertThatThrownBy(() ->
                        CappingFixture.of("5x1 industry=A, 5x1 industry=B").capped(group("industry", 0.3)))
                .hasMessageContaining("2 industry groups at 30% each can hold 60%");
        assertThatThrownBy(() -> CappingFixture.of("9x1 industry=A, 1 industry=B")
                        .capped(new Cap.Single(0.2), group("industry", 0.6)))
                .hasMessageContaining(
                        "no name above 20%; no industry above 60%. The 10 names can hold 80%, and must hold 100%");
        assertThatThrownBy(() -> CappingFixture.of("1 industry=A, 1").capped(group("industry", 0.6)))
                .hasMessageContaining("the industry of N01 is unknown");
    }
}
