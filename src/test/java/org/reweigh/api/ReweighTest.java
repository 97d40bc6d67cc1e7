package org.reweigh.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.api.HistoryResult.ConstituentRow;
import org.reweigh.api.HistoryResult.LevelRow;
import org.reweigh.api.ReviewResult.ProFormaRow;
import org.reweigh.api.ReviewResult.ScreeningRow;
import org.reweigh.testing.ManualCodeBlocks;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.ui.testing.TestMarkets;

class ReweighTest {
    @TempDir
    Path folder;

    /** A is worth 1,200 and B 2,580, so their weights are 1,200 / 3,780 and 2,580 / 3,780; the level is 3,780 / 3.6. */
    @Test
    void theManualsExampleCompilesAndRuns() throws Exception {
        Path workspace = TestMarkets.pair(folder.resolve("pair"))
                .days("2025-05-01", "2025-05-09")
                .write();
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                ManualCodeBlocks.of(Path.of("docs/library.md"), "java").get(0));
        Path classes = Path.of(Reweigh.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        ByteArrayOutputStream said = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, said, said, "-proc:none", "-nowarn", "-cp", classes.toString(), source.toString());
        assertThat(status).as(said::toString).isZero();

        said.reset();
        PrintStream out = System.out;
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            System.setOut(new PrintStream(said, true, StandardCharsets.UTF_8));
            loader.loadClass("Example").getMethod("main", String[].class).invoke(null, (Object)
                    new String[] {workspace.toString()});
        } finally {
            System.setOut(out);
        }

        assertThat(said.toString(StandardCharsets.UTF_8).lines())
                .containsExactly("draft, effective 2025-05-12", "keep A 0.3175", "keep B 0.6825", "level 1050.00");
    }

    @Test
    void aReviewHasItsDatesWeightsAndReasons() {
        Reweigh banks = Reweigh.open(TestMarkets.banks(folder).write());
        ReviewResult review = banks.review("IDX");

        assertThat(List.of(review.review(), review.ruleBook(), review.status()))
                .containsExactly("2025-06", "abqi-2020", "draft");
        assertThat(Stream.of(review.asOf(), review.referenceDate(), review.announcementDate(), review.effectiveDate())
                        .map(String::valueOf))
                .containsExactly("2025-06-06", "2025-05-30", "2025-06-13", "2025-06-23");
        assertThat(review.proForma())
                .filteredOn(row -> !row.change().equals("keep"))
                .extracting(ProFormaRow::symbol, ProFormaRow::change)
                .containsExactly(tuple("NEW", "add"), tuple("TINY", "delete"));
        ProFormaRow big = review.proForma().get(0);
        assertThat(big.weight()).isCloseTo(0.08, within(1e-12));
        assertThat(big.indexShares()).isCloseTo(0.08 * 100e9 / 100, within(1e-3));
        assertThat(big.currentWeight()).isNotCloseTo(big.weight(), within(1e-9));
        assertThat(review.screening())
                .filteredOn(row -> row.outcome().equals("excluded"))
                .extracting(ScreeningRow::symbol, ScreeningRow::failedScreen)
                .containsExactly(tuple("TINY", "market_cap"));
        assertThat(banks.review("IDX", "2025-06", LocalDate.of(2025, 5, 9)).status())
                .isEqualTo("indicative");
    }

    @Test
    void aHistoryEndsWhereItIsAskedTo() {
        HistoryResult history = Reweigh.open(TestMarkets.pair(folder).write()).history("IDX", LocalDate.of(2025, 5, 5));

        assertThat(history.levels())
                .extracting(LevelRow::priceReturn, LevelRow::divisor)
                .containsExactly(tuple(1000.0, 4.0), tuple(1000.0, 4.0), tuple(1050.0, 4.0));
        assertThat(history.constituents())
                .extracting(ConstituentRow::symbol, ConstituentRow::indexShares, ConstituentRow::price)
                .containsExactly(tuple("A", 100.0, 12.0), tuple("B", 100.0, 30.0));
    }

    @Test
    void aResultCarriesTheWarningsOnItsData() {
        Reweigh spiked = Reweigh.open(TestWorkspace.in(folder)
                .stock("A", 10, 100)
                .price("2025-05-05", "A", 100)
                .price("2025-05-06", "A", 10)
                .write());

        assertThat(List.of(
                        spiked.review("IDX").warnings(), spiked.history("IDX").warnings()))
                .allSatisfy(warnings -> assertThat(warnings)
                        .extracting(Finding::severity, Finding::check, Finding::symbol, Finding::date)
                        .containsExactly(tuple("warning", "spike", "A", LocalDate.of(2025, 5, 5))));
    }

    @Test
    void badDataAndAWrongCallAreToldApart() {
        Path workspace = TestMarkets.pair(folder).write();
        assertThatThrownBy(() -> Reweigh.open(workspace).history("OTHER"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("no index OTHER");

        new TextWorkspace(workspace).put("prices.csv", "date,symbol,close,volume\n2025-05-01,A,ten,5\n");
        assertThatThrownBy(() -> Reweigh.open(workspace))
                .isInstanceOfSatisfying(
                        NoResultException.class,
                        e -> assertThat(e.findings())
                                .extracting(Finding::severity, Finding::file, Finding::line)
                                .contains(tuple("error", "prices.csv", 2L)));
    }

    @Test
    void noInternalTypeShowsThrough() {
        List<Method> methods = Stream.of(
                        Reweigh.class, NoResultException.class, Finding.class, ReviewResult.class, HistoryResult.class)
                .flatMap(type -> Stream.concat(Stream.of(type), Stream.of(type.getClasses())))
                .flatMap(type -> Stream.of(type.getMethods()))
                .toList();

        assertThat(methods)
                .isNotEmpty()
                .allSatisfy(method ->
                        assertThat(method.toGenericString()).doesNotContainPattern("org\\.reweigh\\.(?!api\\.)"));
    }
}
