package org.jbs.dsl.internal.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jbs.dsl.Fixtures;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.analysis.PreparedStudy;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.cases.CaseGroup;
import org.jbs.dsl.internal.cases.CaseRow;
import org.jbs.dsl.internal.cases.StudyChart;
import org.jbs.dsl.internal.cases.StudyResult;
import org.jbs.dsl.internal.cases.StudyWords;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.picture.Shape;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.internal.spi.Outcome;
import org.junit.jupiter.api.Test;

class StudyRunTest {
  /** West alone reaches ann and bob; Middle and East share the others. */
  private static final String ROAD =
      """
      param reach = 100 m
      network Road {
          range reach
          station West at 0  station Middle at 1000  station East at 1100
          user ann at -50  user bob at 60  user cy at 1010  user di at 1020  user eve at 1080  user fay at 1090
      }
      network More { range 100 m  station Far at 5000  station Near at 1021 }
      """;

  private static final String FIELD =
      """
      param people = 10
      param drop = 1
      network Field { stations grid 2 by 2 spacing 100  users random people in (0, 0) to (100, 100) seed drop }
      schedule S for Field
      """;

  private static StudySettings settings() {
    return StudySettings.defaults().withOptions(task -> task.options().withNativeSolvers(false));
  }

  private static StudyResult run(String text, StudySettings settings) {
    Analysis analysis = Fixtures.check(text);
    return StudyRun.run(analysis, analysis.studies().get(0), settings, analysis.reading())
        .orElseThrow();
  }

  private static List<String> rows(StudyResult result) {
    return result
        .rows()
        .map(
            row ->
                result.grid().label(row.index())
                    + ": "
                    + row.statusWord()
                    + row.value().map(value -> " " + value).orElse(""))
        .toList();
  }

  @Test
  void eachCaseGivesWhatTheModelGivesWithItsValuesOnAnyNumberOfThreads() {
    String text =
        FIELD
            + "study T for S { repeat drop from 1 to 3  vary people in 6, 9  vary using in auto, smallest-disk }";
    List<String> expected = new ArrayList<>();
    for (int people : List.of(6, 9)) {
      for (String algorithm : List.of("auto", "smallest-disk")) {
        for (int drop = 1; drop <= 3; drop++) {
          PreparedTask<?, ?> task =
              Fixtures.check(
                      FIELD.replace("= 1\n", "= " + drop + "\n").replace("= 10", "= " + people))
                  .tasks()
                  .get(0);
          Outcome<?> alone =
              SolvedTask.solve(
                      task, task.options().withAlgorithm(algorithm).withNativeSolvers(false))
                  .outcome();
          expected.add(
              "drop "
                  + drop
                  + ", people "
                  + people
                  + ", using "
                  + algorithm
                  + ": "
                  + alone.status().name().toLowerCase(Locale.ROOT)
                  + " "
                  + alone.value().orElseThrow());
        }
      }
    }
    assertThat(rows(run(text, settings().withThreads(1)))).isEqualTo(expected);
    StudyResult result = run(text, settings().withThreads(5));
    assertThat(rows(result)).isEqualTo(expected);
    assertThat(result.groups().map(CaseGroup::count)).containsExactly(3, 3, 3, 3);
  }

  @Test
  void anOutageNamesTheUsersLostAndRanksFirst() {
    StudyResult result =
        run(ROAD + "schedule S for Road\nstudy T for S { vary without each station }", settings());
    assertThat(rows(result))
        .containsExactly(
            "without West: infeasible", "without Middle: optimal 4", "without East: optimal 4");
    assertThat(result.row(0).lost()).containsExactly("ann", "bob");
    assertThat(result.headline())
        .isEqualTo("3 cases · 1 infeasible · worst of the others: without Middle, 4 rounds (+2)");
    assertThat(
            result.chart().panels().get(0).shapes().stream()
                .flatMapToInt(shape -> StudyChart.caseOf(shape.member()).stream())
                .distinct())
        .containsExactly(0, 1, 2);
  }

  @Test
  void anOutageThatLosesUsersDoesNotPassForAGain() {
    StudyResult result =
        run(
            ROAD + "schedule S for Road reachable\nstudy T for S { vary without each station }",
            settings());
    assertThat(result.row(0).isMet()).isTrue();
    assertThat(new StudyWords(result).overview(1).rows().get(0))
        .startsWith("West")
        .endsWith("optimal: loses ann and bob");
  }

  @Test
  void theBestCandidateRanksFirstAndItsCaseCanBeShown() {
    String text =
        ROAD.replace("station East at 1100", "")
            + "schedule S for Road\nstudy T for S { vary with each station of More }";
    Analysis analysis = Fixtures.check(text.replace("1021", "1100"));
    PreparedStudy study = analysis.studies().get(0);
    StudyResult result =
        StudyRun.run(analysis, study, settings(), analysis.reading()).orElseThrow();
    assertThat(result.headline()).isEqualTo("2 cases · best: with Near, 2 rounds (-2)");
    SolvedCase again = StudyRun.solveCase(analysis, study, result.grid(), 1, settings());
    assertThat(again.row().value()).isEqualTo(result.row(1).value());
    assertThat(again.picture().orElseThrow().panels().get(0).shapes())
        .extracting(Shape::member)
        .contains("Near")
        .doesNotContain("Far");
  }

  @Test
  void aSweepFindsTheRangeThatTheDeclaredValueLacks() {
    String text =
        ROAD.replace("= 100 m", "= 10 m")
            + "cover C for Road\nstudy T for C { vary reach in -5, 55 m, 60 m, 0.1 km }";
    StudyResult result = run(text, settings());
    assertThat(rows(result))
        .containsExactly(
            "reach -5 m: unknown",
            "reach 55 m: infeasible",
            "reach 60 m: optimal 3",
            "reach 100 m: optimal 2");
    assertThat(result.row(0).reason()).contains("range");
    assertThat(result.row(1).reason()).contains("bob");
  }

  @Test
  void aNeedIsSolvedOnceForEachInstanceAndEveryStationThatItChoosesFails() {
    String text =
        ROAD
            + "cover C for Road\nnetwork Built extends Road { only C }\nschedule S for Built\nstudy T for S { vary reach in 100, 60, 10  vary without each station }";
    List<String> asked = new ArrayList<>();
    StudyResult result =
        run(
            text,
            settings()
                .withOptions(
                    task ->
                        task.options()
                            .withNativeSolvers(false)
                            .withListener(
                                progress -> {
                                  synchronized (asked) {
                                    if (task.name().equals("C")
                                        && progress.value().isPresent()
                                        && progress.value().equals(progress.bound())) {
                                      asked.add(task.digest().get());
                                    }
                                  }
                                })));
    assertThat(asked).hasSize(2).doesNotHaveDuplicates();
    assertThat(result.grid().axes().get(1).values()).hasSize(3);
    assertThat(rows(result).subList(3, 6)).allMatch(row -> row.endsWith("infeasible"));
    assertThat(result.row(8).reason()).startsWith("it needs an answer to C: no station has");
  }

  @Test
  void theRequirementMustHoldInEveryCase() {
    Analysis analysis =
        Fixtures.check(
            ROAD
                + "schedule S for Road within 3\nstudy T for S { vary without each station }\nstudy U for S { vary without each user }");
    Reading reading = analysis.reading();
    analysis.studies().forEach(study -> StudyRun.run(analysis, study, settings(), reading));
    assertThat(reading.diagnostics())
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.code()).isEqualTo("case-not-met");
              assertThat(error.message())
                  .contains("3 of 3 cases: without West; without Middle; without East");
            });
  }

  @Test
  void rowsPastTheFirstPageComeBackFromTheFileInOrder() {
    List<Integer> heard = new ArrayList<>();
    StudyResult result =
        run(
            ROAD + "cover C for Road\nstudy T for C { vary reach from 0.01 to 25 step 0.01 }",
            settings().withThreads(3).withListener(soFar -> heard.add(soFar.done())));
    assertThat(heard).isEqualTo(IntStream.rangeClosed(0, 2500).boxed().toList());
    assertThat(result.rows().map(CaseRow::index)).isEqualTo(heard.subList(0, 2500));
    assertThat(result.row(1199).reason()).contains("reaches 12 m");
    assertThat(result.chart().note()).contains("one in 13 values");
  }
}
