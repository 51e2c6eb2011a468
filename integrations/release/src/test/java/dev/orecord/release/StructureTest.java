package dev.orecord.release;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: source, model, checks, emitters, generated class, runtime. */
final class StructureTest {
    @ParameterizedTest
    @CsvSource({
        "annotations, ''",
        "runtime, annotations",
        "processor.model, annotations",
        "processor.report, annotations processor.model",
        "processor.read, annotations processor.model processor.report",
        "processor.check, annotations processor.model processor.report",
        "processor.lock, annotations processor.model processor.report",
        "processor.emit, annotations processor.model",
        "orientdb, annotations runtime",
        "ignite, annotations runtime"
    })
    void eachPartUsesOnlyThoseBeforeIt(String part, String allowed) {
        String[] packages = Stream.of((part + " " + allowed).split(" +", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> "dev.orecord." + name + "..")
                .toArray(String[]::new);

        noClasses()
                .that()
                .resideInAPackage(packages[0])
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.orecord..").and(not(resideInAnyPackage(packages))))
                .check(Product.CLASSES);
    }

    /** JavaPoet takes the compiler's enum of modifiers, and its list of keywords is plain data too. */
    @Test
    void onlyReadingSeesTheCompilersSymbols() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..processor.model..", "..processor.check..", "..processor.lock..", "..processor.emit..")
                .should()
                .dependOnClassesThat(resideInAnyPackage("javax.lang.model..", "javax.annotation.processing..")
                        .and(not(belongToAnyOf(Modifier.class, SourceVersion.class))))
                .check(Product.CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "orient, ignite",
        "orient, schemadriven",
        "ignite, orient",
        "ignite, schemadriven",
        "schemadriven, ignite",
        "internal, orient",
        "internal, ignite",
        "internal, schemadriven"
    })
    void formatsAreApart(String part, String other) {
        noClasses()
                .that()
                .resideInAPackage("dev.orecord.runtime." + part + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.orecord.runtime." + other + "..")
                .check(Product.CLASSES);
    }

    @Test
    void theSchemaDrivenFormatSharesOnlyOrientDbsValues() {
        noClasses()
                .that()
                .resideInAPackage("..runtime.schemadriven..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..runtime.orient", "..runtime.orient.internal")
                .check(Product.CLASSES);
    }

    @Test
    void theRuntimeNeedsOnlyTheJdksApiAndNoReflection() {
        classes()
                .that()
                .resideInAnyPackage("dev.orecord.runtime..", "dev.orecord.annotations..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage("dev.orecord..", "java..", "org.jspecify..")
                        .and(not(resideInAnyPackage("java.lang.reflect"))))
                .check(Product.CLASSES);
        noClasses()
                .that()
                .resideInAPackage("dev.orecord.runtime..")
                .should()
                .callMethod(Class.class, "forName", String.class)
                .check(Product.CLASSES);
    }

    @Test
    void ignitesInternalsAreInOneClass() {
        noClasses()
                .that()
                .haveNameNotMatching("dev\\.orecord\\.ignite\\.Internals(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.apache.ignite.internal..")
                .check(Product.CLASSES);
    }
}
