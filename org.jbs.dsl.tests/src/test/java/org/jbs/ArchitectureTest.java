package org.jbs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  !location.contains("org.jbs.dsl.tests")
                      && !location.contains("/tests/")
                      && !location.contains("/antlr/"))
          .importPackages("org.jbs");

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(PRODUCT);
  }

  @Test
  void solversKnowNothingOfTheLanguage() {
    forbid(
        "org.jbs.solvers..",
        "org.eclipse..",
        "com.google.inject..",
        "org.jbs.dsl..",
        "org.jbs.cli..");
  }

  @Test
  void theLanguageKnowsNoHost() {
    forbid(
        "org.jbs.dsl.internal..",
        "org.jbs.dsl.ide..",
        "org.jbs.dsl.ui..",
        "org.jbs.cli..",
        "org.eclipse.lsp4j..");
    forbid("org.jbs.dsl.ide", "org.jbs.dsl.ui..", "org.jbs.cli..", "org.eclipse.lsp4j..");
  }

  @Test
  void hostsKnowNoKindOfTask() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.jbs.cli..",
            "org.jbs.dsl.ide..",
            "org.jbs.dsl.ui..",
            "org.jbs.dsl.internal.analysis",
            "org.jbs.dsl.internal.cases",
            "org.jbs.dsl.internal.solving",
            "org.jbs.dsl.internal.studies",
            "org.jbs.dsl.internal.output")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org\\.jbs\\.(dsl\\.internal\\.kinds\\.(?!spi|forms)[a-z]+\\..*|solvers\\.(?!internal)[a-z]+\\..*)")
        .check(PRODUCT);
  }

  @Test
  void onlyTheWorkerProcessTouchesOrTools() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.jbs.solvers.internal.worker.child")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "org.jbs.solvers.internal.worker.child")
        .check(PRODUCT);
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    List<String> leaks =
        PRODUCT.stream()
            .filter(
                type ->
                    type.getPackageName().matches("org\\.jbs\\.(dsl|solvers(\\.(?!internal)\\w+)?)")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getName)
                        .anyMatch(name -> name.matches("org\\.jbs\\..*internal.*")))
            .map(member -> member.getFullName())
            .toList();
    assertThat(leaks).isEmpty();
  }

  @Test
  void eachLayerOfTheLanguageUsesOnlyThoseBeforeIt() {
    List<String> layers =
        List.of(
            "files",
            "syntax",
            "check",
            "data",
            "elaboration",
            "picture",
            "structures",
            "kinds",
            "analysis",
            "cases",
            "solving",
            "studies",
            "output");
    String root = "org.jbs.dsl.internal";
    for (int layer = 0; layer < layers.size(); layer++) {
      Stream<String> later = layers.stream().skip(layer + 1L).map(name -> root + "." + name + "..");
      forbid(
          root + "." + layers.get(layer) + "..",
          Stream.concat(Stream.of(root), later).toArray(String[]::new));
    }
  }

  @Test
  void theLanguageHasNoPackageCycles() {
    SlicesRuleDefinition.slices()
        .matching("org.jbs.dsl.internal.(**)")
        .should()
        .beFreeOfCycles()
        // EMF generates interfaces and their implementations, which know each other.
        .check(
            PRODUCT.that(
                DescribedPredicate.not(JavaClass.Predicates.resideInAPackage("..internal.ast.."))));
  }
}
