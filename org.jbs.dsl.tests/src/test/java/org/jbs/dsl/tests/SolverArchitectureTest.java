package org.jbs.dsl.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.jbs.solvers.internal.run.Deadline;
import org.junit.jupiter.api.Test;

class SolverArchitectureTest {
  private static final JavaClasses SOLVERS =
      new ClassFileImporter().importPackages("org.jbs.solvers");

  /** A public package is left out: it holds both the instance and the way to its algorithms. */
  @Test
  void internalPackagesFormNoCycle() {
    slices()
        .matching("org.jbs.solvers.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(
            resideOutsideOfPackage("..internal.."), resideInAPackage("org.jbs.solvers.."))
        .check(SOLVERS);
  }

  @Test
  void algorithmsDoNotAskWhetherARunIsTimed() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.jbs.solvers.internal.run",
            "org.jbs.solvers.internal.spi",
            "org.jbs.solvers.internal.worker")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Deadline.class)
        .check(SOLVERS);
  }
}
