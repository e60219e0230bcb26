package org.jbs.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Severity;
import org.jbs.dsl.internal.picture.Ink;
import org.junit.jupiter.api.Test;

/** Studies in the background of an editor. */
class StudyPreviewTest extends Editing {
  private static final String ROAD =
      """
      param reach = 120 m
      param other = 1
      network Road {
          range reach
          station West at 0
          station East at 200
          user ann at -10
          user bob at 150
          user cat at 210
      }
      schedule Day for Road
      study Outages for Day { vary without each station }
      """;

  /** It would run for minutes. */
  private static final String SLOW =
      """
      param drop = 1
      network City {
          stations random 40 in (0, 0) to (2 km, 2 km) seed 1
          users random 400 in (0, 0) to (2 km, 2 km) seed drop
      }
      graph Ring is cycle(5)
      schedule Day for City time 100 ms
      study Drops for Day { repeat drop from 1 to 5000 }
      """;

  private static StudyPreview await(Document document, Predicate<StudyPreview> condition)
      throws InterruptedException {
    Semaphore changes = new Semaphore(0);
    AtomicBoolean isDone = new AtomicBoolean();
    Thread previewing = new Thread(() -> document.preview(isDone::get, all -> changes.release()));
    previewing.start();
    while (document.studies().stream().noneMatch(condition)) {
      assertThat(changes.tryAcquire(1, TimeUnit.MINUTES))
          .as("the listener hears of the study")
          .isTrue();
    }
    isDone.set(true);
    previewing.join();
    return document.studies().get(0);
  }

  private static StudyPreview ended(Document document) throws InterruptedException {
    return await(document, study -> !study.isRunning());
  }

  private static CaseTable table(Document document) {
    return document
        .picture(document.text().indexOf("study"), List.of())
        .orElseThrow()
        .cases()
        .orElseThrow();
  }

  @Test
  void aStudyHasAHeadlineAChartATableAndAPictureOfEachCase() throws InterruptedException {
    Document document = open(ROAD.replace("120 m", "200 m"));
    StudyPreview study = ended(document);
    assertThat(study.label()).startsWith("2 cases");
    assertThat(study.marks()).extracting(StudyPreview.Mark::isMet).containsExactly(false, false);
    assertThat(
            document
                .pictureOfCase(study.span().offset(), 0, () -> false)
                .orElseThrow()
                .scene()
                .panels()
                .get(0)
                .shapes())
        .as("a ring for ann")
        .filteredOn(shape -> shape.ink().equals(Ink.CLASH))
        .hasSize(1);
    document = open(ROAD.replace("vary without each station", "vary reach in 10 m, 120 m"));
    study = ended(document);
    assertThat(study.marks()).extracting(StudyPreview.Mark::isMet).containsExactly(false, true);
    assertThat(study.canRunInFull()).isFalse();
    assertThat(study.diagnostics()).isEmpty();
    assertThat(table(document).columns()).containsExactly("reach", "result", "why");
    assertThat(table(document).rows().get(1).cells()).startsWith("120 m", "2 rounds · optimal");

    int caret = study.span().offset();
    assertThat(document.picture(caret, List.of()).orElseThrow().scene().panels().get(0).shapes())
        .anyMatch(shape -> CaseTable.caseOf(shape.member()).equals(OptionalInt.of(1)));
    Picture second = document.pictureOfCase(caret, 1, () -> false).orElseThrow();
    assertThat(second.title()).isEqualTo("Outages for Day: reach 120 m");
    assertThat(second.scene().frames()).hasSize(2);
    assertThat(document.pictureOfCase(caret, 0, () -> false).orElseThrow().caption())
        .anyMatch(line -> line.contains("bob"));
    assertThat(document.pictureOfCase(caret, 2, () -> false)).isEmpty();
  }

  @Test
  void aFailedRequirementIsMarkedAlsoAfterTheStudyHasMoved() throws InterruptedException {
    String text = ROAD.replace("120 m", "1 km").replace("for Road", "for Road within 2");
    assertThat(ended(open(text)).diagnostics())
        .extracting(Diagnostic::code, Diagnostic::severity)
        .containsExactly(tuple("case-not-met", Severity.ERROR));
    Diagnostic moved = open("// a comment\n" + text).studies().get(0).diagnostics().get(0);
    assertThat(moved.offset()).isEqualTo(text.indexOf("Outages") + "// a comment\n".length());
    assertThat(moved.line()).isEqualTo(13);
  }

  @Test
  void onlyAnEditThatChangesAStudyRunsItAgain() throws InterruptedException, IOException {
    Files.writeString(folder.resolve("more.csv"), "id,x\ndan,5\n");
    String text = ROAD.replace("user ann at -10", "users from \"more.csv\"");
    ended(open(text));
    for (String same :
        List.of(
            text.replace("    ", " /* note */ "),
            text.replace("other = 1", "other = 2"),
            text + "cover C for Road",
            text)) {
      assertThat(open(same).studies())
          .as(same)
          .extracting(StudyPreview::isRunning)
          .containsExactly(false);
    }
    for (String changed :
        List.of(
            text.replace("120 m", "121 m"),
            text.replace("at 150", "at 151"),
            text.replace("for Road", "for Road seed 5"),
            text.replace("each station", "each user"))) {
      assertThat(open(changed).studies()).as(changed).isEmpty();
    }
    assertThat(open(text).studies()).as("after an undo").hasSize(1);
    Files.writeString(folder.resolve("more.csv"), "id,x\ndan,55\n");
    assertThat(open(text).studies()).isEmpty();
  }

  @Test
  void aRunGoesOnBesideOtherPreviewsUntilAnEditChangesIt() throws InterruptedException {
    Document first = open(SLOW);
    await(first, study -> !study.marks().isEmpty());
    StudyJob job =
        workspace
            .studies()
            .find(StudyKey.of(first.analysis().studies().get(0).study(), first.analysis()))
            .orElseThrow();
    assertThat(open(SLOW.replace("100 ms", "100 ms col")).studies()).isEmpty();

    Document longer = open(SLOW + "colour C for Ring");
    AtomicBoolean isColoured = new AtomicBoolean();
    longer.preview(
        isColoured::get,
        all ->
            isColoured.set(
                all.stream().anyMatch(preview -> preview.label().startsWith("3 colours"))));
    assertThat(isColoured).isTrue();
    assertThat(longer.studies().get(0).marks()).isNotEmpty();
    assertThat(job.isRunning()).isTrue();

    open(SLOW.replace("seed 1", "seed 2"));
    CountDownLatch end = new CountDownLatch(1);
    job.watch(
        () -> {
          if (!job.isRunning()) {
            end.countDown();
          }
        });
    assertThat(!job.isRunning() || end.await(30, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  void aLargeStudyIsBoundedUntilItIsRunInFull() throws InterruptedException {
    Document document =
        open(
            "graph G is cycle(5)\ncolour C for G using dsatur\nstudy Many for C { repeat seed from 1 to 600 }");
    StudyPreview bounded = ended(document);
    assertThat(bounded.label()).contains("500 of 600").endsWith("stopped");
    assertThat(bounded.canRunInFull()).isTrue();
    assertThat(table(document).rows()).hasSize(StudyJob.MOST_CASES);

    document.runInFull("Many", () -> false);
    assertThat(table(document).rows()).hasSize(600);
    assertThat(document.studies().get(0).canRunInFull()).isFalse();
  }
}
