package org.heartwood.factors;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.heartwood.factors";
    private static final JavaClasses SERVICE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(ROOT);

    @Test
    void onlyTheAdaptersKnowTheFramework() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..http..", "..kafka..", "..store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..http..",
                        "..kafka..",
                        "..store..",
                        "org.heartwood.service..",
                        "org.heartwood.storage..",
                        "jakarta..",
                        "io..")
                .check(SERVICE);
    }

    @Test
    void onlyTheStoreSpeaksSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..store..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(sqlclient\\..*|storage\\.(Database|Sql))")
                .check(SERVICE);
    }

    @Test
    void noTwoPackagesNeedEachOther() {
        slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(SERVICE);
    }
}
