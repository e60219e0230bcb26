package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.output.JsonReport;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyseTest {
  private static String square(int span) {
    return """
        spectrum Square span %d {
            sector A { terminal a }   sector B { terminal b }   sector C { terminal c }   sector D { terminal d }
            conflict a -- b   conflict b -- c   conflict c -- d   conflict d -- a
        }
        analyse Stages for Square
        """
        .formatted(span);
  }

  private static String typed(int span, String parts) {
    return square(span) + "solution Stages { " + parts + " }";
  }

  @ParameterizedTest
  @CsvSource({
    "1, empty",
    "2, low-dimensional",
    "3, low-dimensional",
    "4, full-dimensional",
    "9, stable"
  })
  void reportsTheStagesOfTheUnitFourCycle(int span, String stage) {
    SolvedModel solved = Fixtures.solve(square(span));
    assertThat(JsonReport.of("s.jbs", solved))
        .contains(
            "\"status\":\"optimal\"",
            "\"stage\":\"" + stage + "\"",
            "\"sMin\":2,",
            "\"sFull\":4,",
            "\"stableFrom\":9,");
    assertThat(solved.tasks().get(0).headline()).startsWith(stage + " · dimension ");
  }

  @Test
  void listsAndDrawsTheExtremePointsAndWritesTheProgram() {
    SolvedModel solved = Fixtures.solve(square(2));
    assertThat(JsonReport.of("s.jbs", solved))
        .contains("\"extremePointCount\":2,\"extremePoints\":[{\"a\":[0,1],\"b\":[1,2],");
    assertThat(solved.tasks().get(0).picture().frames()).hasSize(2);
    assertThat(Outputs.of(solved, Fixtures.EXAMPLES).get("test.Stages.lp").get())
        .contains("Subject To", "x_1_2");
  }

  @Test
  void writesAndReadsACountOfFourteenDigits() {
    String sectors =
        IntStream.range(0, 28)
            .mapToObj("sector S%1$d { terminal t%1$d }"::formatted)
            .collect(Collectors.joining(" "));
    assertThat(
            JsonReport.of(
                "s.jbs", Fixtures.solve("spectrum S span 2 { " + sectors + " } analyse A for S")))
        .contains("\"extremePointCount\":" + BigInteger.valueOf(3).pow(28));
  }

  @Test
  void needsASpanAndWholeNumbers() {
    Fixtures.mendable(square(2).replace(" span 2", ""), "missing-span", 5);
    assertThat(Fixtures.diagnostic(square(2).replace("span 2", "span 2.5"), "not-whole").message())
        .contains("the span");
  }

  @ParameterizedTest
  @CsvSource({
    "fact s-min 3, wrong-solution",
    "fact tau at least 5, wrong-solution",
    "fact stage stable, wrong-solution",
    "fact extreme-points 1, wrong-solution",
    "fact gama 4, unknown-fact",
    "fact tau many, bad-fact",
    "fact tau 3.5, bad-number",
    "fact stage low-dimensonal, bad-fact",
    "fact stage at least empty, bad-fact",
    "fact tau 4 fact tau at most 3, bad-fact",
    "fact tau 4 fact tau 4, repeated"
  })
  void mendsAFact(String facts, String code) {
    Fixtures.mendable(typed(3, facts), code, 6);
  }

  @Test
  void typedFactsAreCheckedButNeverTakenAsTheResult() {
    Analysis analysis = Fixtures.check(typed(3, "fact s-min at most 2"));
    assertThat(analysis.diagnostics()).isEmpty();
    assertThat(JsonReport.of("s.jbs", Fixtures.solve(analysis)))
        .contains("\"sMin\":2,", "\"tau\":4,");
  }

  @Test
  void testsATypedPoint() {
    String point =
        "interval a from 0 to 1 interval b from 1 to 2 interval c from 0 to 1 interval d from ";
    assertThat(Fixtures.diagnostic(typed(4, point + "3 to 4"), "extreme-point").line())
        .isEqualTo(6);
    assertThat(Fixtures.diagnostic(typed(4, point + "2 to 3"), "no-extreme-point").message())
        .contains("d can move");
    assertThat(Fixtures.diagnostic(typed(4, point + "0 to 1"), "outside-polytope").message())
        .contains("overlaps");
  }
}
