package org.arraysynth.comparison;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.arraysynth");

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

    @ParameterizedTest
    @ValueSource(strings = {"heuristics", "minimax", "comparison"})
    void noOtherModuleKnows(String module) {
        String own = "org.arraysynth." + module + "..";
        assertThat(PRODUCT).anyMatch(type -> type.getPackageName().startsWith("org.arraysynth." + module));
        noClasses()
                .that()
                .resideOutsideOfPackage(own)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(own)
                .check(PRODUCT);
    }

    @Test
    void onlyThePaperCallsLegendreDirectly() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.arraysynth.legendre..", "..comparison.paper")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.arraysynth.legendre..")
                .check(PRODUCT);
    }

    @Test
    void dataFlowsOneWay() {
        slices().matching("org.arraysynth.comparison.(*)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }
}
