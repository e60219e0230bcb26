package org.jbs;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The layers of the Eclipse plug-in. */
class PluginArchitectureTest {
  private static final String ROOT = "org.jbs.dsl.ui";
  private static final Path SOURCES = Path.of("../org.jbs.dsl.ui/src/main");
  private static final JavaClasses PLUGIN = new ClassFileImporter().importPackages(ROOT);

  /** A package uses only those of the layers before its own. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of(ROOT),
          packages("resources"),
          packages("build"),
          packages("model", "wizards"),
          packages("text"),
          packages("assist", "navigation", "picture"),
          packages("preview"),
          packages("editor"));

  private static List<String> packages(String... names) {
    return Stream.of(names).map(name -> ROOT + "." + name).toList();
  }

  private static int layerOf(JavaClass type) {
    return LAYERS.stream()
        .filter(layer -> layer.contains(type.getPackageName()))
        .mapToInt(LAYERS::indexOf)
        .findFirst()
        .orElseThrow(() -> new AssertionError(type.getPackageName() + " is in no layer"));
  }

  @Test
  void theRulesSeeEverySourceFile() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES.resolve("java"))) {
      List<String> classes =
          files
              .map(file -> SOURCES.resolve("java").relativize(file).toString())
              .filter(name -> name.endsWith(".java") && !name.endsWith("package-info.java"))
              .map(name -> name.replaceFirst("\\.java$", "").replaceAll("[/\\\\]", "."))
              .toList();
      assertThat(classes).isNotEmpty().allMatch(PLUGIN::contain);
    }
  }

  @Test
  void everyClassThatTheManifestNamesExists() throws IOException {
    assertThat(
            Pattern.compile("org\\.jbs\\.dsl\\.ui(\\.[a-z]+)?\\.[A-Z]\\w+")
                .matcher(Files.readString(SOURCES.resolve("resources/plugin.xml")))
                .results()
                .map(name -> name.group()))
        .isNotEmpty()
        .allMatch(PLUGIN::contain);
  }

  @Test
  void thePackagesFormNoCycle() {
    slices().matching("org.jbs.dsl.(**)").should().beFreeOfCycles().check(PLUGIN);
  }

  @Test
  void eachPackageUsesOnlyLowerLayers() {
    assertThat(
            PLUGIN.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                .filter(
                    use ->
                        !use.getTargetClass()
                            .getPackageName()
                            .equals(use.getOriginClass().getPackageName())))
        .isNotEmpty()
        .allMatch(use -> layerOf(use.getTargetClass()) < layerOf(use.getOriginClass()));
  }

  @Test
  void theBuilderCannotSeeUnsavedText() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".build", ROOT + ".resources")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.jbs.dsl.ide..", "org.eclipse.jface.text..")
        .check(PLUGIN);
  }
}
