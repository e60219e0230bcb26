package org.jbs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/**
 * The command line needs only the public API. The Maven plug-in has the same test in its module.
 */
class HostArchitectureTest {
  @Test
  void theCommandLineUsesTheFacade() {
    noClasses()
        .that()
        .doNotHaveSimpleName("LspCommand")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jbs..internal..", "org.jbs.dsl.ide..", "org.eclipse..")
        .check(
            new ClassFileImporter()
                .importUrl(
                    org.jbs.cli.Main.class.getProtectionDomain().getCodeSource().getLocation()));
  }
}
