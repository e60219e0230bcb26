package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.ui.IEditorReference;
import org.jbs.dsl.ui.JbsPlugin;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** What the p2 director has installed, and how it starts. */
class InstallationScenario {
  @Test
  void everyBundleResolves() {
    Bundle[] bundles = JbsPlugin.get().getBundle().getBundleContext().getBundles();
    assertThat(bundles).filteredOn(bundle -> bundle.getState() == Bundle.INSTALLED).isEmpty();
    assertThat(bundles)
        .extracting(Bundle::getSymbolicName)
        .contains("org.jbs.solvers", "org.jbs.dsl", "org.jbs.dsl.ide", "org.jbs.dsl.ui");
  }

  @Test
  void ourLibrariesStayApartFromThoseOfEclipse() throws Exception {
    Bundle language = Platform.getBundle("org.jbs.dsl");
    assertThat(language.loadClass(EPackage.class.getName())).isNotSameAs(EPackage.class);

    // This bundle imports whatever anyone offers.
    String guava = "com.google.common.collect.ImmutableList";
    assertThat(language.loadClass(guava)).isNotNull();
    assertThatThrownBy(() -> Class.forName(guava)).isInstanceOf(ClassNotFoundException.class);
    Path metadata =
        Path.of(Platform.getInstallLocation().getURL().getPath(), "../repository/content.xml");
    assertThat(metadata)
        .content()
        .contains("org.eclipse.equinox.p2.type.category")
        .doesNotContain("com.google.common");
  }

  @Test
  void anEmptyWorkspaceOpensOnTheExamples() {
    Ui.eventually(
        () ->
            assertThat(Ui.page().getEditorReferences())
                .extracting(IEditorReference::getName)
                .contains("road.jbs"));
    assertThat(Ui.get(() -> Ui.page().getPerspective().getLabel())).isEqualTo("JBS");
  }
}
