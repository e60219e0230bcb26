package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.jbs.dsl.ui.Preferences;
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
    Typist imported = Typist.open(network).after("at 0").type(" user late at 4");
    Ui.run(() -> imported.editor().doSave(null));
    plan.awaitPreview("4 rounds · optimal");
  }
}
