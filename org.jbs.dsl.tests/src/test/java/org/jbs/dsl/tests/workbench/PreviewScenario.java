package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.jbs.dsl.ui.Preferences;
import org.jbs.dsl.ui.model.Revision;
import org.jbs.dsl.ui.picture.PanelCanvas;
import org.junit.jupiter.api.Test;

/** The previews in the editor, and their actions. */
class PreviewScenario extends Scenario {
  static final String CITY =
      """
      network City {
          stations random 40 in (0, 0) to (2 km, 2 km) seed 1
          users random 400 in (0, 0) to (2 km, 2 km) seed 2
      }

      schedule Downlink for City
      """;

  @Test
  void aPreviewFollowsTheTextAndIsWrittenAsASolution() throws Exception {
    Typist road = Typist.open("preview.jbs", Typist.ROAD);
    road.awaitPreview("2 rounds · optimal");
    assertThat(Ui.get(road::previews)).filteredOn(label -> label.startsWith("← ")).hasSize(4);
    Ui.eventually(
        () ->
            assertThat(road.widget().getLineVerticalIndent(10))
                .as("room above the task")
                .isPositive());
    road.after("1.1 km").type("\nuser eve at 50 m");
    road.awaitPreview("3 rounds · optimal");
    String before = road.text();
    road.click("Write solution");
    Ui.eventually(
        () ->
            assertThat(road.text())
                .startsWith(before)
                .contains("solution Morning {", "round 3 {", "-> eve"));
    Ui.eventually(
        () ->
            assertThat(road.editor().revision().analysis().orElseThrow().diagnostics()).isEmpty());
    road.undo();
    road.awaitText(before);
  }

  @Test
  void aMonitorTaskAndItsAlgorithmsCompleteAndArePreviewed() throws Exception {
    String ring = "graph Ring is cycle(5)\n\ncolour Channels for Ring\n\n";
    Typist model = Typist.open("monitor.jbs", ring).after("for Ring\n\n").type("moni");
    model.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
    Typist.choose("monitor Name");
    model.type("Probes\tRing");
    model.awaitText(ring + "monitor Probes for Ring");
    model.awaitPreview("3 nodes · optimal");
    model.after("Probes for Ring").type(" using ");
    model.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
    Ui.eventually(
        () ->
            assertThat(Typist.offered())
                .extracting(item -> item.getText().replaceAll(" .*", ""))
                .containsExactlyInAnyOrder("auto", "local-ratio", "matching", "highest-degree"));
    Typist.choose("matching");
    model.awaitText(ring + "monitor Probes for Ring using matching");
    Ui.eventually(
        () -> assertThat(model.previews()).anyMatch(label -> label.startsWith("4 nodes")));
    model.awaitProblems();
    Ui.eventually(
        () ->
            assertThat(Ui.find(Ui.page().getWorkbenchWindow().getShell(), Label.class))
                .extracting(Label::getText)
                .contains("Probes for Ring"));
    Ui.eventually(
        () -> assertThat(PictureScenario.canvases()).isNotEmpty().allMatch(PanelCanvas::isSettled));
  }

  @Test
  void previewsCanBeSwitchedOff() throws Exception {
    Typist road = Typist.open("off.jbs", Typist.ROAD);
    road.awaitPreview("2 rounds · optimal");
    road.command("togglePreviews");
    Ui.eventually(() -> assertThat(road.previews()).isEmpty());
    road.command("togglePreviews");
    road.awaitPreview("2 rounds · optimal");
  }

  @Test
  void aLongerSolveIsAJobThatCanBeStopped() throws Exception {
    Preferences.store().setValue(Preferences.SOLVE_LONGER_SECONDS, 3600);
    Typist city = Typist.open("longer.jbs", CITY);
    city.click("Solve longer");
    Job job = city.editor().revision().runningSolve("Downlink").orElseThrow();
    assertThat(job.isSystem()).isFalse();
    Ui.eventually(() -> assertThat(job.getState()).isEqualTo(Job.RUNNING));
    city.click("Stop solving");
    Ui.eventually(() -> assertThat(job.getState()).isEqualTo(Job.NONE));
    city.awaitPreview("Write solution");
  }

  @Test
  void aChangedTableOrImportRefreshesThePreview() throws Exception {
    IFile table = Typist.save("people.csv", "x\n1\n2\n");
    IFile network =
        Typist.save("mast.jbs", "network Mast { station A at 0 users from \"people.csv\" }\n");
    Typist plan = Typist.open("plan.jbs", "import \"mast.jbs\"\nschedule Day for Mast\n");
    plan.awaitPreview("2 rounds · optimal");
    Files.writeString(table.getLocation().toPath(), "x\n1\n2\n3\n");
    plan.awaitPreview("3 rounds · optimal");
    Files.writeString(
        network.getLocation().toPath(), "network Mast { station A at 0 user a at 1 }");
    plan.awaitPreview("1 round · optimal");
  }

  @Test
  void anImporterFollowsTheUnsavedTextOfItsImport() throws Exception {
    IFile network = Typist.save("tower.jbs", "network Tower { station A at 0 user a at 1 }\n");
    Typist.save("between.jbs", "import \"tower.jbs\"\n");
    Typist plan = Typist.open("follower.jbs", "import \"between.jbs\"\nschedule Day for Tower\n");
    plan.awaitPreview("1 round · optimal");
    Typist tower = Typist.open(network).after("at 1").type(" user b at 2");
    plan.awaitPreview("2 rounds · optimal");
    tower.after("Tower").type("s");
    plan.awaitProblems("unknown-name");
    Ui.run(() -> Ui.page().closeEditor(tower.editor(), false));
    plan.awaitProblems();
    plan.awaitPreview("1 round · optimal");
  }

  @Test
  void aCycleOfOpenImportsComesToRest() throws Exception {
    Typist.save("pong.jbs", "");
    Typist ping = Typist.open("ping.jbs", "import \"pong.jbs\"\n");
    Typist pong = Typist.open("pong.jbs", "").type("import \"ping.jbs\"");
    ping.awaitProblems("import-cycle");
    pong.awaitProblems("import-cycle");
    // Longer than the pause between two looks at the files.
    Ui.pause(1500);
    Revision settled = ping.editor().revision();
    Ui.pause(1500);
    assertThat(settled.isOver()).isFalse();
  }

  @Test
  void previewsMarkersAndThePictureStayBesideASyntaxError() throws Exception {
    Typist road = Typist.open("beside.jbs", Typist.ROAD + "colour C for Nothing\n\n");
    road.awaitProblems("unknown-name");
    road.after("Nothing\n\n").type("graph G { edge a -- }");
    road.awaitProblems("syntax", "unknown-name");
    road.after("1.1 km").type("\nuser eve at 50 m");
    road.awaitPreview("3 rounds · optimal");
    assertThat(Ui.get(road::previews)).filteredOn(label -> label.startsWith("← ")).hasSize(5);
    Ui.eventually(
        () ->
            assertThat(PictureScenario.canvases().get(0).panel().shapes())
                .anyMatch(shape -> shape.member().equals("eve")));
    PictureScenario.awaitMap();
    road.awaitProblems("syntax", "unknown-name");
  }
}
