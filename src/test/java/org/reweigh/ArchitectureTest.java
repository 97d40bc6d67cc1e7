package org.reweigh;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.HasReturnType.Predicates.rawReturnType;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = Stream.of(
                    "core.text",
                    "core.math",
                    "core.problem",
                    "core.task",
                    "core.calendar",
                    "core.market",
                    "core.edit",
                    "core.checks",
                    "core.rules",
                    "core.index",
                    "core.screening",
                    "core.selection",
                    "core.basket",
                    "core.weighting",
                    "core.review",
                    "core.history",
                    "core.intraday",
                    "core.scenario",
                    "core.comparison",
                    "core.signoff",
                    "core.statistics",
                    "core.forecast",
                    "core.odds",
                    "core.wording",
                    "core.importing",
                    "files.disk",
                    "files.table",
                    "files.json",
                    "files.audit",
                    "files.rulebook",
                    "files.workspace",
                    "files.scenario",
                    "files.intraday",
                    "files.importing",
                    "files.comparison",
                    "files.committee",
                    "files.export",
                    "app",
                    "api",
                    "cli",
                    "ui")
            .map(name -> "org.reweigh." + name + "..")
            .toList();

    // Imported by location, since importing by package would include the tests.
    private static final JavaClasses SHIPPED = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyClassButMainIsInALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("org.reweigh")
                .should()
                .resideInAnyPackage(LAYERS.toArray(String[]::new))
                .check(SHIPPED);
    }

    @Test
    void aPackageUsesOnlyThoseAboveIt() {
        for (int i = 0; i < LAYERS.size(); i++) {
            String[] below = Stream.concat(LAYERS.stream().skip(i + 1), Stream.of("org.reweigh"))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(below)
                    .check(SHIPPED);
        }
    }

    @Test
    void noPackagesDependOnEachOtherInACycle() {
        slices().matching("org.reweigh.(**)").should().beFreeOfCycles().check(SHIPPED);
    }

    @Test
    void theFrontsReachFilesOnlyThroughTheUseCases() {
        noClasses()
                .that()
                .resideInAnyPackage("org.reweigh.api..", "org.reweigh.cli..", "org.reweigh.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.reweigh.files..")
                .orShould()
                .callMethodWhere(target(rawReturnType(resideInAPackage("org.reweigh.files.."))))
                .check(SHIPPED);
    }

    @Test
    void noTwoClassesHaveTheSameName() {
        assertThat(SHIPPED.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void theWindowDoesNotUseTheCommandLine() {
        noClasses()
                .that()
                .resideInAPackage("org.reweigh.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.reweigh.cli..")
                .check(SHIPPED);
    }

    @Test
    void theEngineKnowsNothingOfFilesOrJson() {
        noClasses()
                .that()
                .resideInAPackage("org.reweigh.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "com.fasterxml..")
                .check(SHIPPED);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.reweigh.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SHIPPED);
    }

    @Test
    void aViewModelHoldsNoControlsOrWindows() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .allowEmptyShould(true)
                .check(SHIPPED);
    }
}
