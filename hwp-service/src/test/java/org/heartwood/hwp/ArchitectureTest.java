package org.heartwood.hwp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.heartwood.hwp");

    @Test
    void scienceIsPlainJava() {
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
                        "io.quarkus..",
                        "io.smallrye..",
                        "io.vertx..")
                .check(CLASSES);
    }

    @Test
    void onlyStoresSpeakSql() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..store..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.vertx.mutiny.sqlclient..", "java.sql..")
                .check(CLASSES);
    }

    @Test
    void subjectsHaveNoCycle() {
        SlicesRuleDefinition.slices()
                .matching("org.heartwood.hwp.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }
}
