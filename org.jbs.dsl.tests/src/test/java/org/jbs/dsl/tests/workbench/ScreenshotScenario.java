package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

/** Takes the picture for the README. Only {@code scripts/screenshot} runs it. */
class ScreenshotScenario extends Scenario {
  private static final String TOWN =
      """
      // Nine masts, two people by name and a crowd.
      network Town {
          stations grid 3 by 3 spacing 500 m
          user ann at (120, 80)
          user bob at (760, 430)
          users random 42 in (-150, -150) to (1150, 1150) seed 7
      }

      schedule Downlink for Town

      schedule Rush for Town within 4 rounds
      """;

  @Test
  void photographTheEditorAndTheNetworkView() throws Exception {
    IProject examples = ResourcesPlugin.getWorkspace().getRoot().getProject("JBS Examples");
    Ui.eventually(() -> assertThat(Ui.page().getEditorReferences()).isNotEmpty());
    Typist town =
        Typist.open(
                Typist.save(examples.getFile("town.jbs"), TOWN.getBytes(StandardCharsets.UTF_8)))
            .after("schedule Downlink");
    town.awaitProblems("limit-too-low");
    Ui.eventually(() -> assertThat(town.editor().revision().isPreviewed()).isTrue());
    PictureScenario.awaitMap();
    PictureScenario.slideTo(1);
    Ui.run(
        () ->
            Ui.find(Ui.page().getWorkbenchWindow().getShell(), Tree.class).stream()
                .flatMap(tree -> Stream.of(tree.getItems()))
                .toList()
                .forEach(ScreenshotScenario::expand));
    Ui.run(
        () ->
            Ui.find(Ui.page().getWorkbenchWindow().getShell(), Tree.class).stream()
                .filter(tree -> tree.getColumnCount() > 1)
                .forEach(problems -> problems.getColumn(0).setWidth(600)));
    // The outline and the Problems view take their time.
    Ui.pause(2000);
    Ui.photograph(Path.of(System.getProperty("workbench.screenshot")));
  }

  private static void expand(TreeItem item) {
    Event event = new Event();
    event.item = item;
    item.getParent().notifyListeners(SWT.Expand, event);
    item.setExpanded(true);
  }
}
