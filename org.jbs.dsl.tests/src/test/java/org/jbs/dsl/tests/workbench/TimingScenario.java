package org.jbs.dsl.tests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.ui.ide.IDE;
import org.jbs.dsl.ui.editor.JbsEditor;
import org.jbs.dsl.ui.picture.PanelCanvas;
import org.jbs.dsl.ui.preview.PreviewSource;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/**
 * Measures the workbench and prints the figures; it sets no limits. It runs only when named with
 * {@code -Dworkbench.scenarios=Timing}.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TimingScenario extends Scenario {
  private static final int KEY_INTERVAL_MILLISECONDS = 120;

  static void report(String what, List<Long> nanoseconds) {
    List<Long> sorted = nanoseconds.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "timing: %s: median %.0f ms, 95th percentile %.0f ms, longest %.0f ms, of %d%n",
        what,
        sorted.get(sorted.size() / 2) / 1e6,
        sorted.get(sorted.size() * 95 / 100) / 1e6,
        sorted.get(sorted.size() - 1) / 1e6,
        sorted.size());
  }

  /**
   * The IDE opens an example at its start, which loads the language; the model given comes next.
   */
  @Test
  @Order(1)
  void firstPreview() throws Exception {
    Ui.eventually(
        () ->
            assertThat(((JbsEditor) Ui.page().getActiveEditor()).revision().isPreviewed())
                .isTrue());
    Ui.pause(5000);
    String given = System.getProperty("workbench.model");
    Path model =
        given == null
            ? Typist.save("city.jbs", PreviewScenario.CITY).getLocation().toPath()
            : Path.of(given);
    IFileStore store = EFS.getStore(model.toUri());
    long start = System.nanoTime();
    JbsEditor editor = Ui.get(() -> (JbsEditor) IDE.openEditorOnFileStore(Ui.page(), store));
    long opened = System.nanoTime();
    Typist typist = new Typist(null, editor);
    awaitQuickly(() -> typist.previews().contains("Write solution"));
    report("Eclipse opening an editor", List.of(opened - start));
    report(
        "opening " + model.getFileName() + " to its first preview",
        List.of(System.nanoTime() - start));
    Ui.eventually(() -> assertThat(editor.revision().isPreviewed()).isTrue());
    List<Long> times = new ArrayList<>();
    Ui.run(() -> editor.selectAndReveal(typist.text().indexOf('}'), 0));
    try (Heartbeat beat = new Heartbeat("adding users to " + model.getFileName())) {
      String position = given == null ? "(1, 2)" : "lat -37.815 lon 144.96";
      for (int user = 0; user < 10; user++) {
        String line = "user extra" + user + " at " + position + "\n";
        long edited = System.nanoTime();
        Ui.run(() -> typist.widget().insert(line));
        awaitQuickly(
            () ->
                editor.getAdapter(PreviewSource.class).isCurrent()
                    && typist.previews().contains("Write solution"));
        times.add(System.nanoTime() - edited);
        Ui.pause(500);
      }
    }
    report("an edit of the network to its first preview", times);
  }

  @Test
  @Order(2)
  void typing() throws Exception {
    for (int lines : new int[] {1000, 10_000}) {
      Typist model = Typist.open("lines" + lines + ".jbs", listedUsers(lines));
      Ui.eventually(() -> assertThat(model.editor().revision().isPreviewed()).isTrue());
      model.after("user u" + lines / 2);
      List<Long> times = new ArrayList<>();
      try (Heartbeat beat = new Heartbeat("typing and scrolling in " + lines + " lines")) {
        for (int key = 0; key < 40; key++) {
          long start = System.nanoTime();
          model.type(key % 2 == 0 ? "x" : "\b");
          model.editor().revision().await().orElseThrow();
          times.add(System.nanoTime() - start);
          Ui.pause(KEY_INTERVAL_MILLISECONDS);
        }
        for (int page = 0; page < 30; page++) {
          Ui.run(() -> model.widget().invokeAction(ST.PAGE_DOWN));
          Ui.pause(KEY_INTERVAL_MILLISECONDS);
        }
      }
      report("a key to its diagnostics in " + lines + " lines", times);
      Ui.closeEditors();
    }
  }

  @Test
  @Order(3)
  void movingThePicture() throws Exception {
    Typist city =
        Typist.open(
            "large.jbs",
            PreviewScenario.CITY
                .replace("random 400", "random 10000")
                .replace("random 40", "random 400"));
    try (Heartbeat beat = new Heartbeat("previewing and drawing 10,000 users")) {
      city.after("schedule Downlink");
      Ui.eventually(() -> assertThat(city.editor().revision().isPreviewed()).isTrue());
      PictureScenario.awaitMap();
    }
    PanelCanvas map = PictureScenario.awaitMap();
    try (Heartbeat beat = new Heartbeat("panning, zooming and sliding with 10,000 users")) {
      PictureScenario.mouse(map, SWT.MouseDown, 100, 100);
      for (int step = 0; step < 120; step++) {
        PictureScenario.mouse(
            map, step % 20 == 0 ? SWT.MouseVerticalWheel : SWT.MouseMove, 100 + step, 100);
        Ui.pause(16);
      }
      PictureScenario.mouse(map, SWT.MouseUp, 220, 100);
      for (int round = 1; round < 20; round++) {
        PictureScenario.slideTo(round);
        Ui.pause(50);
      }
    }
  }

  @Test
  @Order(4)
  void growth() throws Exception {
    Typist road = Typist.open("growth.jbs", Typist.ROAD).after("at 300");
    for (int edits = 1; edits <= 1100; edits++) {
      road.type(edits % 2 == 1 ? "1" : "\b");
      awaitQuickly(() -> road.editor().revision().isPreviewed());
      if (edits % 1000 == 100) {
        Ui.pause(2000);
        System.gc();
        System.out.printf(
            Locale.ROOT,
            "timing: after %d edits: %d threads, %.1f MB of heap%n",
            edits,
            ManagementFactory.getThreadMXBean().getThreadCount(),
            ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6);
      }
    }
  }

  private static void awaitQuickly(Callable<Boolean> condition) {
    for (int tries = 0; !Ui.get(condition); tries++) {
      assertThat(tries).isLessThan(30_000);
      Ui.pause(2);
    }
  }

  private static String listedUsers(int count) {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            "schedule Downlink for City\nnetwork City {\n    stations grid 10 by 10 spacing 500 m\n");
    for (int user = 0; user < count; user++) {
      text.append(
          "    user u%d at (%d, %d)\n".formatted(user, random.nextInt(4500), random.nextInt(4500)));
    }
    return text.append("}\n").toString();
  }
}
