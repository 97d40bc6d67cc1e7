package org.reweigh;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS = Stream.of(
                    "core.text",
                    "core.work",
                    "core.calendar",
                    "core.market",
                    "core.checks",
                    "core.rules",
                    "core.basket",
                    "core.review",
                    "core.history",
                    "core.analysis",
                    "files.disk",
                    "files.table",
                    "files.json",
                    "files.audit",
                    "files.rulebook",
                    "files.workspace",
                    "files.importing",
                    "files.committee",
                    "files.export",
                    "app",
                    "api",
                    "cli",
                    "ui")
            .map(name -> "org.reweigh." + name + "..")
            .toList();

    // By place rather than by package, which would take in the tests.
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
