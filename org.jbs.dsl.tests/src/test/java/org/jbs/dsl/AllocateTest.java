package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jbs.dsl.internal.output.JsonReport;
import org.jbs.dsl.internal.picture.Form;
import org.jbs.dsl.internal.picture.Ink;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.picture.Svg;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AllocateTest {
  private static final String VALLEY =
      """
      spectrum Valley span 12 guard 1 {
          sector North { terminal t1 demand 3   terminal t2 demand 2 }
          sector South { terminal t3 demand 4 }
          conflict t1 -- t3
      }
      allocate Plan for Valley
      """;
  private static final String SOLVED =
      VALLEY
          + """
          solution Plan {
              interval t1 from 0 to 3
              interval t2 from 3 to 5
              interval t3 from 4 to 8
          }
          """;

  @Test
  void solvesTheExamples() {
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("spectrum.jbs"))))
        .containsExactly("Plan=8 optimal", "Orderings=3 optimal");
    assertThat(Fixtures.results(Fixtures.read(Fixtures.EXAMPLES.resolve("sectors.jbs"))))
        .contains("Narrowest=12 optimal", "Channels=4.25 optimal");
  }

  @Test
  void writesIntervalsInJsonAndQuotesNames() {
    String text =
        "spectrum S { sector \"a b\" { terminal \"from\" demand 0.1   terminal \"7\" demand 0.2 } } allocate P for S";
    assertThat(JsonReport.of("s.jbs", Fixtures.solve(text)))
        .contains("{\"intervals\":{\"from\":[0.2,0.3],\"7\":[0,0.2]}}");
  }

  @Test
  void anEmptySpectrumNeedsNoSpan() {
    SolvedTask<?, ?> solved = Fixtures.solve("spectrum S { } allocate P for S").tasks().get(0);
    assertThat(solved.headline()).isEqualTo("span 0 · optimal");
    assertThat(Svg.withFrames(solved.picture())).doesNotContain("NaN");
  }

  @Test
  void aNarrowSpanNamesTheCliqueAndIsWidened() {
    Diagnostic narrow =
        Fixtures.mendable(VALLEY.replace("span 12", "span 7"), "span-too-narrow", 1);
    assertThat(narrow.message()).contains("t1 and t3", "at least 8");
    assertThat(narrow.fixes()).extracting(Fix::title).containsExactly("Widen the span to 8");
    assertThat(Fixtures.check(VALLEY.replace("span 12", "span 8")).diagnostics()).isEmpty();
    Fixtures.mendable(VALLEY + " within 7", "limit-too-low", 7);
  }

  @Test
  void aSpanThatOnlyASearchRefutesIsWidenedToo() {
    String text =
        Fixtures.read(Fixtures.EXAMPLES.resolve("sectors.jbs")).replace("span 14", "span 10");
    Diagnostic refuted =
        SolvedModel.solve(Fixtures.check(text), task -> Optional.of(task.options()))
            .diagnostics()
            .stream()
            .filter(found -> found.code().equals("infeasible"))
            .findFirst()
            .orElseThrow();
    assertThat(Fixtures.results(TextEdit.apply(text, refuted.fixes().get(0).edits())))
        .contains("Narrowest=12 optimal");
  }

  @ParameterizedTest
  @CsvSource({
    "demand 2, demand 0, bad-number, 2",
    "demand 2, demand -2, bad-number, 2",
    "demand 2, demand 2.00000001, bad-number, 2",
    "guard 1, guard -1, bad-number, 1",
    "terminal t2, terminal t1, duplicate-name, 2",
    "sector South, sector North, duplicate-name, 3",
    "-- t3, -- t33, unknown-name, 4",
    "-- t3, -- t1, needless-conflict, 4",
    "-- t3, -- t2, needless-conflict, 4",
    "-- t3, -- t3 conflict t3 -- t1, needless-conflict, 4",
    "for Valley, for Valley guard 2, misplaced-guard, 6"
  })
  void mendsAModel(String sound, String faulty, String code, int line) {
    Fixtures.mendable(VALLEY.replace(sound, faulty), code, line);
  }

  @ParameterizedTest
  @CsvSource({
    "4 to 8, 3.5 to 7.5, guard is 1, 10",
    "4 to 8, 9 to 13, above the span, 10",
    "4 to 8, 8 to 4, narrower than its demand, 10",
    "3 to 5, 2 to 4, in sector North, 9",
    "interval t1 from 0 to 3, '', t1 has no interval, 7"
  })
  void mendsASolution(String sound, String faulty, String cause, int line) {
    Diagnostic fault = Fixtures.mendable(SOLVED.replace(sound, faulty), "wrong-solution", line);
    assertThat(fault.message()).contains(cause);
    assertThat(fault.fixes().get(0).title()).startsWith("Give ");
  }

  @Test
  void refusesASecondIntervalAndANodeWithoutDemand() {
    Fixtures.mendable(SOLVED.replace("4 to 8", "4 to 8 interval t3 from 5 to 9"), "repeated", 10);
    assertThat(
            Fixtures.diagnostic("graph G { node a weight 0 } allocate P for G", "bad-demand")
                .message())
        .contains("demand of a");
  }

  @Test
  void saysWhetherATypedSolutionIsAnExtremePoint() {
    assertThat(Fixtures.diagnostic(SOLVED, "extreme-point").severity()).isEqualTo(Severity.INFO);
    assertThat(
            Fixtures.diagnostic(SOLVED.replace("4 to 8", "5 to 9"), "no-extreme-point").message())
        .contains("t3 can move");
  }

  @Test
  void drawsARowForEachSectorAndMarksTheClique() {
    List<Shape> shapes = Fixtures.solve(VALLEY).tasks().get(0).picture().panels().get(0).shapes();
    Map<String, Double> rows = new HashMap<>();
    shapes.stream()
        .filter(shape -> !shape.member().isEmpty())
        .forEach(shape -> rows.put(shape.member(), ((Form.Box) shape.form()).y()));
    assertThat(rows.get("t1")).isEqualTo(rows.get("t2")).isGreaterThan(rows.get("t3"));
    assertThat(shapes).filteredOn(shape -> shape.ink().equals(Ink.PROOF)).hasSize(2);
  }
}
