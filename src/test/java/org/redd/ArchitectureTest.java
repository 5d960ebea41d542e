package org.redd;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the packages in one order, so that the model never depends on how it is shown. */
class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "table",
          "random",
          "scenario",
          "environment",
          "population",
          "genetics",
          "lifecycle",
          "simulation",
          "fit",
          "experiment",
          "report",
          "view",
          "api",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.redd");

  @Test
  void everyClassHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
  }

  @ParameterizedTest
  @FieldSource("ORDER")
  void aPackageImportsOnlyThoseBeforeIt(String name) {
    int place = ORDER.indexOf(name);
    noClasses()
        .that()
        .resideInAnyPackage(packages(List.of(name)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(ORDER.subList(place + 1, ORDER.size())))
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void nothingBeforeTheReportNeedsADisplay() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("report"))))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..")
        .check(PRODUCT);
  }

  /** The last bit of these differs between machines, and can change the rest of a trial. */
  @ParameterizedTest
  @ValueSource(strings = {"exp", "expm1", "log", "log1p", "pow"})
  void theModelUsesStrictMath(String function) {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(ORDER.subList(ORDER.indexOf("environment"), ORDER.indexOf("fit"))))
        .should()
        .callMethodWhere(target(name(function)).and(target(owner(type(Math.class)))))
        .check(PRODUCT);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.redd." + name + "..").toArray(String[]::new);
  }
}
