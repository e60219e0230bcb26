package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jbs.dsl.internal.output.Annotation;
import org.jbs.solvers.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
  private static final String ROAD = example("road.jbs");

  private static String example(String name) {
    return Fixtures.read(Fixtures.EXAMPLES.resolve(name));
  }

  private static String annotated(String text) {
    return Annotation.text(Fixtures.solve(text), Fixtures.EXAMPLES);
  }

  @Test
  void examplesHaveTheirOptima() {
    assertThat(Fixtures.results(ROAD)).containsExactly("Morning=2 optimal");
    assertThat(Fixtures.results(example("boundary.jbs")))
        .containsExactly("Tie=2 optimal", "Outward=1 optimal");
    assertThat(Fixtures.results(example("pinned.jbs"))).containsExactly("Forced=3 optimal");
    assertThat(Fixtures.results(example("interference.jbs")))
        .containsExactly("Together=1 optimal", "Apart=2 optimal", "Summed=2 optimal");
  }

  @Test
  void aLimitBelowTheBoundIsRefused() {
    assertThat(
            Fixtures.mendable(ROAD.replace("2 rounds", "1 round"), "limit-too-low", 11)
                .fixes()
                .get(0)
                .title())
        .isEqualTo("Allow 2 rounds");
  }

  @Test
  void usersOutOfRangeGetJustEnough() {
    String farm = "network F {\n%s\n%s\n}\nschedule S for F";
    assertThat(
            Fixtures.mendable(
                    farm.formatted("station Mast at (0, 0) range 500 m", "user barn at (600, 1)"),
                    "out-of-range",
                    3)
                .fixes())
        .extracting(Fix::title)
        .containsExactly(
            "Extend the range of Mast to 600.01 m", "Add a station here", "Add 'reachable' to S");
    Fixtures.mendable(
        farm.formatted("range 1 stations line 3 spacing 9", "users random 500 in 0 to 90 seed 1"),
        "out-of-range",
        3);
    Fixtures.mendable(farm.formatted("", "user barn at lat 1 lon 2"), "out-of-range", 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      { pin ann to West in round 1 pin bob to West in round 1 } | pins-clash
      { pin ann to West pin ann to East }                       | too-many-pins
      { pin anne to West }                                      | unknown-name
      { pin ann in round 0 }                                    | bad-number
      { pin ann }                                               | empty-pin
      using atuo                                                | unknown-algorithm
      connected                                                 | wrong-clause
      at least 3                                                | wrong-clause
      seed 1 seed 2                                             | repeated
      """)
  void faultyTasksHaveFixes(String rest, String code) {
    Fixtures.mendable(ROAD.replace("within 2 rounds", rest), code, 11);
  }

  @Test
  void aClashNamesTheTransmissionAndTheUser() {
    String text =
        ROAD.replace(" within 2 rounds", "")
            + "solution Morning {\n round 1 { West -> cat East -> bob }\n round 2 { West -> ann East -> dan }\n}";
    assertThat(Fixtures.mendable(text, "wrong-solution", 13).message())
        .contains("East -> bob blocks cat");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      value 2      | value 3                   | wrong-value
      bound 2      | bound 3                   | unproven-bound
      bound 2      | bound 1                   | unproven-bound
      West -> ann  | East -> ann               | wrong-solution
      West -> ann  | ''                        | wrong-solution
      using auto   | guarantee 0.5 by "nobody" | unproven-guarantee
      using auto   | chosen { ann }            | wrong-part
      """)
  void tamperingIsSeen(String original, String forged, String code) {
    Fixtures.diagnostic(annotated(ROAD).replace(original, forged), code);
  }

  @Test
  void aBoundFromSearchHoldsOnlyForItsInstance() {
    String solved = annotated(example("interference.jbs"));
    assertThat(Fixtures.errors(Fixtures.check(solved.replace("7.5 dB", "3 dB"))))
        .extracting(Diagnostic::code)
        .containsExactly("unproven-bound");
  }

  @Test
  void annotationKeepsTheUsersText() {
    String text = (ROAD.strip() + " // early\n// the end").replace("\n", "\r\n");
    assertThat(annotated(text).replaceAll("(?s)\r\nsolution Morning \\{.*\r\n}", ""))
        .isEqualTo(text);
  }

  @Test
  void aTypedSolutionIsReplacedWhereverItStands() {
    String typed =
        "solution Morning { round 1 { West -> ann } round 2 { West -> bob } round 3 { East -> cat } round 4 { East -> dan } }\n";
    assertThat(annotated(typed + ROAD)).isEqualTo(annotated(ROAD));
  }

  @Test
  void anyTextCanBeAName() {
    String text =
        "network \"a b\" { station \"17\" at 0 station 5G at 9 user \"\\\"<&\\\\\" at 1 user Zürich at 8 user \"user\" at 2 user m at 7m } schedule round for \"a b\"";
    assertThat(Fixtures.results(text)).containsExactly("round=2 optimal");
  }

  @Test
  void theFacadeLoadsChecksAndSolves(@TempDir Path folder) throws IOException {
    JbsResults results =
        JbsModel.load(Fixtures.EXAMPLES.resolve("pinned.jbs"))
            .solve(options -> options.withSeed(3));
    assertThat(results.byTask().get("Forced").value()).contains(Rational.of(3));
    assertThat(JbsModel.load(results.writeTo(folder).get(0)).diagnostics()).isEmpty();
    assertThat(JbsModel.parse(folder.resolve("x.jbs"), "network {").solve().succeeded()).isFalse();
  }
}
