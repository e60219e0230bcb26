package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.jbs.dsl.ui.JbsPlugin;
import org.jbs.dsl.ui.Preferences;
import org.jbs.dsl.ui.resources.Locations;
import org.junit.jupiter.api.Test;

/** The wizards, the builder and the preference page. */
class ProjectScenario extends Scenario {
  @Test
  void aNewProjectIsSolvedAndOnlyWhatChangedIsSolvedAgain() throws Exception {
    IProject project = newProject("Built");
    IFile table = save(project, "people.csv", "x\n1\n2\n");
    IFile mast =
        save(
            project,
            "mast.jbs",
            "network Mast { station A at 0 users from \"people.csv\" }\nschedule Day for Mast\n");
    build(project);
    IFile starter = project.getFile("src-gen/network.solved.jbs");
    IFile solved = project.getFile("src-gen/mast.solved.jbs");
    assertThat(starter.getLocation().toPath()).content().contains("solution Downlink {");
    assertThat(solved.getLocation().toPath()).content().contains("\"../people.csv\"", "value 2");
    long untouched = starter.getModificationStamp();

    save(project, table.getName(), "x\n1\n2\n3\n");
    build(project);
    assertThat(solved.getLocation().toPath()).content().contains("value 3");
    assertThat(starter.getModificationStamp()).isEqualTo(untouched);

    table.delete(true, null);
    build(project);
    assertThat(Typist.markers(mast)).hasSize(1);
    assertThat(solved.exists()).isFalse();

    IFile own = save(project, "src-gen/mine.solved.jbs", "// kept");
    project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    assertThat(starter.exists()).isFalse();
    assertThat(own.exists()).isTrue();
  }

  @Test
  void aStudysChartAndTableAreWrittenAndWithdrawn() throws Exception {
    IProject project = newProject("Studied");
    String study = "study Outages for Morning { vary without each station }\n";
    IFile model =
        save(project, "network.jbs", Typist.ROAD.replace("for Road", "for Road within 3") + study);
    build(project);
    IFile table = project.getFile("src-gen/network.Outages.csv");
    IFile chart = project.getFile("src-gen/network.Outages.svg");
    assertThat(table.getLocation().toPath())
        .content(StandardCharsets.UTF_8)
        .contains("West", "East", "infeasible");
    assertThat(chart.getLocation().toPath()).content().startsWith("<svg");
    assertThat(Typist.problems(model)).containsExactly("case-not-met");

    table.delete(true, null);
    build(project);
    assertThat(table.exists()).isTrue();

    save(project, model.getName(), Typist.ROAD + study.replace("Outages", "Failures"));
    build(project);
    assertThat(table.exists() || chart.exists()).isFalse();
    IFile renamed = project.getFile("src-gen/network.Failures.csv");
    assertThat(renamed.exists()).isTrue();
    IFile own = save(project, "src-gen/network.Mine.csv", "kept");
    project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    assertThat(renamed.exists()).isFalse();
    assertThat(own.exists()).isTrue();
  }

  @Test
  void aLongBuildLetsOneSaveAndCanBeCancelled() throws Exception {
    IProject project = newProject("Slow");
    IFile waiting = save(project, "waiting.jbs", Typist.ROAD);
    build(project);
    save(project, waiting.getName(), Typist.ROAD + "// changed\n");
    save(project, "network.jbs", PreviewScenario.CITY.replace("for City", "for City time 60 min"));
    CountDownLatch solving = new CountDownLatch(1);
    IProgressMonitor monitor =
        new NullProgressMonitor() {
          @Override
          public void subTask(String name) {
            if (name.contains("Downlink")) {
              solving.countDown();
            }
          }
        };
    Job build =
        Job.createSystem(
            "Building",
            (ICoreRunnable) unused -> project.build(IncrementalProjectBuilder.FULL_BUILD, monitor));
    build.schedule();
    assertThat(solving.await(1, TimeUnit.MINUTES)).isTrue();
    Ui.run(() -> save(project, "notes.txt", "saved meanwhile"));
    monitor.setCanceled(true);
    Ui.eventually(() -> assertThat(build.getState()).isEqualTo(Job.NONE));
    for (String stale : List.of("src-gen/network.solved.jbs", "src-gen/waiting.solved.jbs")) {
      assertThat(project.getFile(stale).getLocation().toPath())
          .content()
          .contains("Out of date")
          .doesNotContain("solution");
    }
  }

  @Test
  void soundTasksAreSolvedBesideFaultyOnesAndFromSavedText() throws Exception {
    IProject project = newProject("Faulty");
    IFile road = save(project, "network.jbs", Typist.ROAD);
    IFile plan =
        save(
            project,
            "plan.jbs",
            "import \"network.jbs\"\ngraph G { edge a -- }\ncolour C for Nothing\nschedule Day for Road\n");
    Typist.open(road).after("1.1 km").type("\nuser eve at 50 m").awaitPreview("3 rounds · optimal");
    build(project);
    assertThat(Typist.problems(plan)).containsExactlyInAnyOrder("syntax", "unknown-name");
    for (String solved : List.of("src-gen/network.solved.jbs", "src-gen/plan.solved.jbs")) {
      assertThat(project.getFile(solved).getLocation().toPath())
          .content()
          .contains("value 2")
          .doesNotContain("eve");
    }
  }

  @Test
  void noOlderAnswerOutlivesItsModel() throws Exception {
    IProject project = newProject("Stale");
    IFile solved = project.getFile("src-gen/network.solved.jbs");
    build(project);
    // As after a checkout, which knows nothing of derived files.
    solved.setDerived(false, null);
    save(project, "network.jbs", "network {");
    build(project);
    assertThat(solved.exists()).isFalse();

    save(project, "network.jbs", Typist.ROAD);
    build(project);
    save(project, "src-gen/network.solved.jbs", "// from another branch");
    build(project);
    assertThat(solved.getLocation().toPath()).content().contains("solution Morning");

    Preferences.store().setValue(Preferences.BUILD_SOLVES, false);
    try {
      build(project);
      assertThat(solved.exists()).as("an answer that still holds").isTrue();
      save(project, "network.jbs", Typist.ROAD.replace("300 m", "310 m"));
      build(project);
      assertThat(solved.exists()).isFalse();
    } finally {
      Preferences.store().setToDefault(Preferences.BUILD_SOLVES);
    }
  }

  @Test
  void anOutputNeverReplacesAnInput() throws Exception {
    IProject project = newProject("Linked");
    IFile table = save(project, "people.csv", "x\n1\n2\n");
    save(project, "mast.jbs", "network Mast { station A at 0 users from \"people.csv\" }\n");
    Path outputs = Files.createDirectories(project.getLocation().toPath().resolve("src-gen"));
    Files.createSymbolicLink(outputs.resolve("network.solved.jbs"), table.getLocation().toPath());
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
    build(project);
    assertThat(table.getLocation().toPath()).hasContent("x\n1\n2\n");
    assertThat(Typist.problems(project.getFile("network.jbs"))).containsExactly("bad-output");

    project.getFile("src-gen/network.solved.jbs").delete(true, null);
    build(project);
    assertThat(Typist.problems(project.getFile("network.jbs"))).isEmpty();
    assertThat(outputs.resolve("network.solved.jbs")).content().contains("solution");
  }

  @Test
  void theNativeSolversRunInAWorkerProcess() throws Exception {
    IProject project = newProject("Native");
    IFile model =
        save(
            project,
            "network.jbs",
            "graph Ring is cycle(7)\nallocate Plan for Ring guard 1 using cp-sat\n");
    Set<ProcessHandle> workers = ConcurrentHashMap.newKeySet();
    project.build(
        IncrementalProjectBuilder.FULL_BUILD,
        new NullProgressMonitor() {
          @Override
          public boolean isCanceled() {
            ProcessHandle.current().children().forEach(workers::add);
            return false;
          }
        });
    assertThat(workers).isNotEmpty();
    assertThat(Typist.problems(model)).as("warnings, as of a worker that did not start").isEmpty();
    assertThat(project.getFile("src-gen/network.solved.jbs").getLocation().toPath())
        .content()
        .contains("solution Plan");
  }

  @Test
  void theNewModelWizardOpensAModelThatSolves() throws Exception {
    IProject project = Typist.save("other.txt", "").getProject();
    Ui.finish(wizard("newFile", "New JBS Model", new StructuredSelection(project)), "Finish");
    Typist model = Typist.open(project.getFile("model.jbs"));
    model.awaitPreview("Write solution");
  }

  @Test
  void theExamplesHaveNoErrors() throws Exception {
    Preferences.store().setValue(Preferences.BUILD_SOLVES, false);
    try {
      IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("JBS Examples");
      build(project);
      assertThat(Locations.modelsIn(project)).hasSizeGreaterThan(3);
      assertThat(project.findMaxProblemSeverity(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE))
          .isLessThan(IMarker.SEVERITY_ERROR);
    } finally {
      Preferences.store().setToDefault(Preferences.BUILD_SOLVES);
    }
  }

  @Test
  void thePreferencePageSetsTheTimeForALongerSolve() {
    Ui.later(
        () ->
            PreferencesUtil.createPreferenceDialogOn(
                    null, JbsPlugin.ID + ".preferences", null, null)
                .open());
    Shell dialog = Ui.dialog("Preferences");
    String before = Preferences.store().getString(Preferences.SOLVE_LONGER_SECONDS);
    Ui.run(
        () ->
            Ui.find(dialog, Text.class).stream()
                .filter(text -> text.getText().equals(before))
                .findAny()
                .orElseThrow()
                .setText("45"));
    Ui.finish(dialog, "Apply and Close");
    assertThat(Preferences.store().getInt(Preferences.SOLVE_LONGER_SECONDS)).isEqualTo(45);
  }

  static IProject newProject(String name) {
    Shell dialog = wizard("newProject", "New JBS Project", StructuredSelection.EMPTY);
    Ui.run(
        () ->
            Ui.find(dialog, Text.class).stream()
                .filter(text -> text.isVisible() && text.getEditable())
                .findFirst()
                .orElseThrow()
                .setText(name));
    Ui.finish(dialog, "Finish");
    Ui.closeEditors();
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  private static Shell wizard(String id, String title, IStructuredSelection selection) {
    Ui.later(
        () -> {
          IWorkbenchWizard wizard =
              PlatformUI.getWorkbench()
                  .getNewWizardRegistry()
                  .findWizard(JbsPlugin.ID + "." + id)
                  .createWizard();
          wizard.init(PlatformUI.getWorkbench(), selection);
          new WizardDialog(Ui.page().getWorkbenchWindow().getShell(), wizard).open();
        });
    return Ui.dialog(title);
  }

  static IFile save(IProject project, String name, String text) throws CoreException {
    return Typist.save(project.getFile(name), text.getBytes(StandardCharsets.UTF_8));
  }

  static void build(IProject project) throws CoreException {
    project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
  }
}
