package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.jbs.dsl.internal.cases.StudyChart;
import org.jbs.dsl.ui.picture.PanelCanvas;
import org.junit.jupiter.api.Test;

/** Chains and studies, as they are typed. */
class StudyScenario extends Scenario {
  /** Mid alone reaches all three users. */
  private static final String VALLEY =
      """
      param reach = 120 m

      network Valley {
          range reach
          station West at (0, 0)
          station Mid at (100, 10)
          station East at (200, 0)
          user ann at (-10, 5)
          user bob at (100, 30)
          user cat at (210, 5)
      }

      cover Sites for Valley

      """;

  private static Table cases() {
    return Ui.find(Ui.page().getWorkbenchWindow().getShell(), Table.class).stream()
        .filter(
            table ->
                table.isVisible()
                    && table.getItemCount() > 0
                    && table.getItem(0).getText().equals("All cases"))
        .findFirst()
        .orElseThrow(() -> new AssertionError("There is no table of cases"));
  }

  private static void chooseRow(int row) {
    Ui.run(
        () -> {
          cases().setSelection(row);
          cases().notifyListeners(SWT.Selection, new Event());
        });
  }

  private static void awaitTitle(String title) {
    Ui.eventually(
        () -> {
          assertThat(Ui.find(Ui.page().getWorkbenchWindow().getShell(), Label.class))
              .filteredOn(Label::isEnabled)
              .extracting(Label::getText)
              .contains(title);
          assertThat(PictureScenario.canvases()).isNotEmpty().allMatch(PanelCanvas::isSettled);
        });
  }

  @Test
  void aTaskRestsOnAPreviewAndIsWrittenWithIt() throws Exception {
    Typist valley =
        Typist.open("chain.jbs", VALLEY + "network Built extends Valley { only Sites }\n\n");
    valley.after("Sites }\n\n").type("schedule Evening for Built within 2");
    valley.awaitProblems("limit-too-low");
    valley.select("2").type("3");
    valley.awaitProblems();
    valley.awaitPreview("3 rounds · optimal");
    awaitTitle("Evening for Built");

    valley.command("writeSolution");
    Ui.eventually(
        () ->
            assertThat(valley.text())
                .contains("solution Sites {", "solution Evening {", "Mid -> ann"));
    Ui.eventually(
        () ->
            assertThat(valley.editor().revision().analysis().orElseThrow().diagnostics())
                .isEmpty());
  }

  @Test
  void anotherAnswerRefreshesWhatRestsOnIt() throws Exception {
    Typist valley =
        Typist.open(
            "waiting.jbs",
            VALLEY + "network Built extends Valley { only Sites }\n\nschedule Evening for Built\n");
    valley.awaitPreview("3 rounds · optimal");
    valley.select("120").type("100");
    valley.awaitPreview("3 stations · optimal");
    valley.awaitPreview("1 round · optimal");
  }

  @Test
  void aStudyGrowsAboveItsTextAndItsCasesCanBeChosen() throws Exception {
    Typist valley =
        Typist.open(
            "study.jbs",
            VALLEY + "study Reach for Sites { vary reach in 10 m, 25 m, 111 m, 120 m }\n");
    valley.after("vary");
    Ui.eventually(
        () -> assertThat(valley.previews()).anyMatch(label -> label.startsWith("4 cases")));
    awaitTitle("Reach for Sites");
    Ui.eventually(() -> assertThat(cases().getItemCount()).isEqualTo(5));

    chooseRow(2);
    awaitTitle("Reach for Sites: reach 25 m");
    chooseRow(0);
    awaitTitle("Reach for Sites");
    PanelCanvas chart = Ui.get(() -> PictureScenario.canvases().get(0));
    Point mark = PictureScenario.placeOf(chart, StudyChart.member(3));
    for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
      PictureScenario.mouse(chart, type, mark.x, mark.y);
    }
    awaitTitle("Reach for Sites: reach 120 m");
    assertThat(Ui.get(() -> cases().getSelectionIndex())).isEqualTo(4);

    valley.after("for Valley").type(" within 2");
    valley.awaitProblems("case-not-met");
    valley.after("vary");
    awaitTitle("Reach for Sites");
  }

  @Test
  void theShippedChainAndStudiesArePreviewed() {
    IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject("JBS Examples");
    Ui.eventually(() -> assertThat(examples.getFile("variants.jbs").exists()).isTrue());
    Typist variants = Typist.open(examples.getFile("variants.jbs")).after("Channels");
    Ui.eventually(
        () -> assertThat(variants.previews()).filteredOn("Write solution"::equals).hasSize(4));
    awaitTitle("Channels for Cells");

    Typist studies = Typist.open(examples.getFile("study.jbs")).after("study Algorithms");
    Ui.eventually(
        () ->
            assertThat(studies.previews())
                .filteredOn(label -> label.matches("\\d+ cases.*"))
                .hasSize(4));
    awaitTitle("Algorithms for Evening");
    Ui.eventually(() -> assertThat(cases().getItemCount()).isEqualTo(13));
  }

  @Test
  void aLargeStudyIsRunInFullOnRequest() throws Exception {
    Typist ring =
        Typist.open(
            "large.jbs",
            "graph Ring is cycle(5)\n\ncolour C for Ring using dsatur\n\nstudy Many for C { repeat seed from 1 to 600 }\n");
    Ui.eventually(() -> assertThat(ring.previews()).anyMatch(label -> label.endsWith("stopped")));
    ring.click("Run in full");
    Ui.eventually(
        () ->
            assertThat(ring.previews())
                .anyMatch(label -> label.startsWith("600 cases"))
                .doesNotContain("Run in full", "Stop"));
  }
}
