package org.jbs.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.Fixtures;
import org.jbs.dsl.TextEdit;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.StoredSolution;
import org.jbs.solvers.Rational;
import org.junit.jupiter.api.Test;

/** Tasks that rest on the answers of others, while typing. */
class ChainPreviewTest extends Editing {
  /** Mid alone reaches all three users. */
  private static final String CHAIN =
      """
      network Road {
          range 120
          station West at 0
          station Mid at 100
          station East at 200
          user ann at -10
          user bob at 100
          user cat at 210
      }
      cover Sites for Road
      network Built extends Road { only Sites }
      schedule Evening for Built
      """;

  private static final String ENDS = "solution Sites { chosen { West East } }\n";

  /** Its first answer is not the best that a search finds. */
  private static final String CITY =
      """
      network City {
          range 300 m
          stations random 200 in (0, 0) to (2 km, 2 km) seed 1
          users random 600 in (200, 200) to (1800, 1800) seed 2
      }
      cover Sites for City
      network Built extends City { only Sites }
      cover Again for Built
      """;

  @Test
  void aTaskWaitsUntilThePreviewStandsIn() {
    Document document = open(CHAIN);
    assertThat(document.diagnostics()).isEmpty();
    assertThat(document.waiting())
        .extracting(Waiting::task, Waiting::label)
        .containsExactly(tuple("Evening", "waits for Sites"));
    assertThat(hover(document, "Built")).contains("waits for Sites");
    assertThat(document.picture(CHAIN.indexOf("Evening"), List.of()).orElseThrow().caption())
        .containsExactly("Built waits for Sites");

    List<Preview> previews = previews(document);
    assertThat(previews.get(1).label()).isEqualTo("3 rounds · optimal");
    assertThat(document.waiting()).isEmpty();
    assertThat(hover(document, "Built")).contains("1 station", "Rests on Sites");
    assertThat(document.outline().get(2).detail()).contains("1 station");
    assertThat(document.picture(CHAIN.indexOf("Evening"), previews).orElseThrow().scene().frames())
        .hasSize(3);
  }

  @Test
  void theAnswerOutlastsAnEditThatLeavesItsTaskAlone() {
    previews(open(CHAIN));
    assertThat(open("// edited\n" + CHAIN).waiting()).isEmpty();
    assertThat(complete(CHAIN + "schedule S for Built { pin ann to | }")).containsExactly("Mid");
    assertThat(open(CHAIN.replace("range 120", "range 50")).waiting()).hasSize(1);
  }

  @Test
  void aStoredSolutionComesBeforeABetterPreview() {
    Document document = open(CHAIN + ENDS);
    assertThat(document.waiting()).isEmpty();
    assertThat(preview(document, "Sites").result().outcome().value()).contains(Rational.ONE);
    Preview evening = preview(document, "Evening");
    assertThat(evening.label()).isEqualTo("2 rounds · optimal");
    Document written = open(TextEdit.apply(document.text(), document.writeSolution(evening)));
    assertThat(written.text()).contains(ENDS, "solution Evening");
    assertThat(Fixtures.errors(written.analysis())).isEmpty();
  }

  @Test
  void whatTheChecksFindWithTheAnswerIsMarkedAndMended() {
    String text = CHAIN.strip() + " within 2 rounds";
    Document document = open(text);
    assertThat(document.diagnostics()).isEmpty();
    previews(document);
    Diagnostic found = document.diagnostics().get(0);
    assertThat(found.code()).isEqualTo("limit-too-low");
    assertThat(TextEdit.apply(text, found.fixes().get(0).edits())).endsWith("within 3 rounds");
  }

  @Test
  void aSolutionIsWrittenWithThoseThatItRestsOn() {
    String text =
        CHAIN
            + "cover Fewest for Built\nnetwork Lean extends Built { only Fewest }\nschedule Night for Lean\n";
    Document document = open(text);
    String written = TextEdit.apply(text, document.writeSolution(preview(document, "Night")));
    assertThat(written)
        .contains("solution Sites", "solution Fewest", "solution Night")
        .doesNotContain("solution Evening");
    Analysis fresh = Fixtures.check(written);
    assertThat(fresh.diagnostics()).isEmpty();
    assertThat(fresh.tasks().get(3).stored().flatMap(StoredSolution::sealed)).isPresent();
  }

  @Test
  void aTaskWhoseNeedHasNoAnswerSaysSo() {
    // Only a search shows that this span is too narrow.
    String narrow =
        Fixtures.read(Fixtures.EXAMPLES.resolve("sectors.jbs")).replace("span 14", "span 10");
    Document document =
        open(narrow + "spectrum Rest extends Hills { only Narrowest }\nallocate Later for Rest");
    assertThat(preview(document, "Narrowest").label()).isEqualTo("infeasible");
    assertThat(document.waiting())
        .extracting(Waiting::label)
        .containsExactly("waits for Narrowest, but no answer was found");
  }

  @Test
  void firstAnswersComeFirstAndABetterOneRefreshesWhatRestsOnIt() {
    Document document = open(CITY);
    List<List<Preview>> heard = new ArrayList<>();
    document.preview(() -> false, heard::add);
    List<Preview> first = heard.stream().filter(all -> all.size() == 2).findFirst().orElseThrow();
    List<Preview> last = heard.get(heard.size() - 1);
    assertThat(stations(first.get(1))).isEqualTo(value(first.get(0)));
    assertThat(value(last.get(0))).isLessThan(value(first.get(0)));
    assertThat(stations(last.get(1))).isEqualTo(value(last.get(0)));
  }

  @Test
  void aLongerSolveRefreshesWhatRestsOnIt() throws InterruptedException {
    Document document = open(CHAIN);
    BlockingQueue<List<Preview>> heard = new LinkedBlockingQueue<>();
    AtomicBoolean isPaused = new AtomicBoolean(true);
    document.preview(isPaused::get, heard::add);
    assertThat(heard).isEmpty();
    isPaused.set(false);
    document.solveLonger("Sites", Duration.ofSeconds(30), () -> false, better -> {});
    List<Preview> all = List.of();
    while (all.size() < 2) {
      all = Objects.requireNonNull(heard.poll(1, TimeUnit.MINUTES));
    }
    assertThat(all.get(1).label()).startsWith("3 rounds");
    List<Preview> longer = new ArrayList<>();
    document.solveLonger("Evening", Duration.ofSeconds(30), () -> false, longer::add);
    assertThat(longer).last().extracting(Preview::label).isEqualTo("3 rounds · optimal");
  }

  @Test
  void aKeptPlanIsPartOfWhatAPreviewIsFor() {
    String text = "graph G is path(2)\ncolour Old for G\ncolour New for G keeping Old\n";
    for (String order :
        List.of("colour 1 { v1 } colour 2 { v2 }", "colour 1 { v2 } colour 2 { v1 }")) {
      Document document = open(text + "solution Old { " + order + " }");
      String written =
          TextEdit.apply(document.text(), document.writeSolution(preview(document, "New")));
      assertThat(written.substring(0, written.indexOf("solution Old")).replaceAll("\\s+", " "))
          .contains(order);
    }
  }

  private static int value(Preview preview) {
    return Integer.parseInt(preview.result().outcome().value().orElseThrow().toString());
  }

  private static int stations(Preview preview) {
    return preview.result().task().structure().members().get(0).size();
  }
}
