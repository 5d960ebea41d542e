package org.redd;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the packages in one order, so that the model never depends on how it is shown. */
class ArchitectureTest {
  private static final List<String> ORDER =
      List.of(
          "text",
          "table",
          "random",
          "status",
          "scenario.value",
          "scenario.json",
          "scenario.agent",
          "scenario.stock",
          "scenario.fishery",
          "scenario",
          "scenario.study",
          "scenario.caution",
          "scenario.read",
          "environment",
          "population",
          "genetics",
          "lifecycle",
          "lifecycle.outlet",
          "lifecycle.lake",
          "lifecycle.beach",
          "lifecycle.ocean",
          "lifecycle.fishery",
          "lifecycle.hatchery",
          "lifecycle.movement",
          "lifecycle.management",
          "agent",
          "simulation",
          "fit.mcmc",
          "fit.data",
          "fit",
          "fit.backtest",
          "experiment.metrics",
          "experiment",
          "experiment.sweep",
          "experiment.run",
          "experiment.habitat",
          "experiment.compare",
          "experiment.sensitivity",
          "experiment.reproduce",
          "report.output",
          "report",
          "report.describe",
          "report.sweep",
          "report.run",
          "report.habitat",
          "report.compare",
          "report.sensitivity",
          "report.reproduce",
          "report.fit",
          "report.backtest",
          "report.status",
          "view.map",
          "view.recording",
          "view.swing",
          "view.export",
          "batch",
          "scaffold",
          "api",
          "app",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.redd");

  @Test
  void everyClassHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
  }

  @Test
  void aPackageImportsOnlyThoseBeforeIt() {
    Stream<String> backwards =
        PRODUCT.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> place(use.getTargetClass()) > place(use.getOriginClass()))
            .map(Dependency::getDescription);
    assertThat(backwards).isEmpty();
  }

  @ParameterizedTest
  @FieldSource("ORDER")
  void aPackageSaysWhatItIsFor(String name) {
    assertThat(Path.of("src/main/java/org/redd", name.replace('.', '/'), "package-info.java"))
        .content()
        .startsWith("/**")
        .contains("@NullMarked");
  }

  @Test
  void noTwoClassesHaveOneName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void nothingBeforeTheReportNeedsADisplay() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(ORDER.subList(0, ORDER.indexOf("report.output"))))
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
            packages(ORDER.subList(ORDER.indexOf("environment"), ORDER.indexOf("fit.mcmc"))))
        .should()
        .callMethodWhere(target(name(function)).and(target(owner(type(Math.class)))))
        .check(PRODUCT);
  }

  /** Negative for a class of a library. */
  private static int place(JavaClass type) {
    return ORDER.indexOf(type.getPackageName().replace("org.redd.", ""));
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> "org.redd." + name).toArray(String[]::new);
  }
}
