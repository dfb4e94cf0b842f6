package org.arraysynth.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.arraysynth.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.arraysynth");

    @ParameterizedTest
    @CsvSource({
        "core, core",
        "io, core",
        "charts, core",
        "legendre, core",
        "heuristics, core",
        "minimax, core",
        "comparison, core|io|charts",
        "cli, core|io|charts|comparison|legendre|heuristics"
    })
    void aModuleKnowsOnlyThoseBelowIt(String module, String known) {
        assertThat(ownDependencies(module))
                .isNotEmpty()
                .allMatch(name -> name.matches("org\\.arraysynth\\.(" + module + "|" + known + ")\\..*"));
    }

    @Test
    void theCoreNeedsOnlyTheJdk() {
        noClasses()
                .that()
                .resideInAPackage("org.arraysynth.core..")
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages("org.arraysynth.core..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void synthesizersShareOnlyPlainArithmetic() {
        assertThat(Stream.of("legendre", "heuristics", "minimax")
                        .flatMap(ArchitectureTest::ownDependencies)
                        .filter(name -> name.startsWith("org.arraysynth.core.internal"))
                        .map(name -> name.replaceAll(".*\\.", ""))
                        .distinct())
                .isNotEmpty()
                .isSubsetOf("Numbers", "Trig", "StableRandom", "Vectors", "Solve", "Site", "Sites");
    }

    @ParameterizedTest
    @CsvSource({
        "geometry, keys",
        "feed, geometry|keys",
        "radiation, geometry|keys",
        "goal, geometry|feed|radiation|keys"
    })
    void aPartKnowsNeitherTheSearchNorTheMeasurement(String part, String known) {
        assertThat(ownDependencies("core.internal." + part)
                        .filter(name -> name.matches("org\\.arraysynth\\.core\\.internal\\.[a-z]+\\..*")))
                .isNotEmpty()
                .allMatch(name -> name.matches(".*\\.internal\\.(" + part + "|" + known + ")\\..*"));
    }

    @Test
    void noPackagesFormACircle() {
        slices().matching("org.arraysynth.(**)")
                .should()
                .beFreeOfCycles()
                // Every package reports bad input in the one public way.
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(), JavaClass.Predicates.equivalentTo(InputException.class))
                .check(PRODUCT);
    }

    private static Stream<String> ownDependencies(String module) {
        return PRODUCT.stream()
                .filter(type -> type.getName().startsWith("org.arraysynth." + module + "."))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(dependency ->
                        dependency.getTargetClass().getBaseComponentType().getName())
                .filter(name -> name.startsWith("org.arraysynth."));
    }
}
