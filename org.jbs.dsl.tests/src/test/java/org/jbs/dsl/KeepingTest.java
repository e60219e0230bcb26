package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jbs.dsl.internal.analysis.Answered;
import org.jbs.dsl.internal.analysis.PreparedTask;
import org.jbs.dsl.internal.kinds.forms.AnswerTable;
import org.jbs.dsl.internal.kinds.forms.SolutionText;
import org.jbs.dsl.internal.kinds.spi.Changes;
import org.jbs.dsl.internal.solving.SolvedModel;
import org.jbs.dsl.internal.solving.SolvedTask;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Status;
import org.jbs.solvers.internal.run.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Covers {@code keeping}, warm starts and the layout that makes diffs small. */
class KeepingTest {
  private static final String TOWN =
      """
      network Town {
          stations random 8 in (0, 0) to (1 km, 1 km) seed 1
          users random 30 in (0, 0) to (1 km, 1 km) seed 2
      }
      network Grown {
          stations random 8 in (0, 0) to (1 km, 1 km) seed 1
          users random 30 in (0, 0) to (1 km, 1 km) seed 2
          user newcomer at (500, 500)
      }
      schedule Monday for Town
      """;
  private static final String LANE =
      """
      network Before { station West at 0   station East at 1000   user ann at 100   user bob at 200   user cat at 900 }
      network After { station West at 0   station East at 1000   user bob at 200   user cat at 900   user dan at 800 }
      schedule Monday for Before
      solution Monday { round 1 { West -> ann } round 2 { West -> bob } round 3 { East -> cat } }
      """;

  private static SolvedTask<?, ?> last(SolvedModel model) {
    return model.tasks().get(model.tasks().size() - 1);
  }

  /** Solves the last task against the typed solutions of the others. */
  private static SolvedTask<?, ?> solveLast(String text) {
    List<PreparedTask<?, ?>> tasks = Fixtures.check(text).tasks();
    PreparedTask<?, ?> task = tasks.get(tasks.size() - 1);
    return SolvedTask.solve(task, task.options());
  }

  @Test
  void oneMoreUserMovesFewAtTheBestValue() {
    SolvedModel model =
        Fixtures.solve(
            TOWN + "schedule Afresh for Grown\nschedule Tuesday for Grown keeping Monday\n");
    SolvedTask<?, ?> kept = last(model);
    assertThat(kept.outcome().value()).isEqualTo(model.tasks().get(1).outcome().value());
    assertThat(kept.changes().orElseThrow().count()).isLessThan(6);
    assertThat(kept.caption()).contains("New: newcomer");
    assertThat(model.tasks().get(1).changes()).isEmpty();
  }

  @Test
  void theResultListsAndMarksWhatChanged() {
    SolvedTask<?, ?> kept = solveLast(LANE + "schedule Tuesday for After keeping Monday");
    assertThat(kept.headline()).isEqualTo("2 rounds · optimal · 1 change");
    assertThat(kept.caption()).contains("Changed: cat", "New: dan", "Gone: ann");
    assertThat(kept.tables())
        .extracting(AnswerTable::name)
        .containsExactly("rounds", "changed", "new", "gone");
    assertThat(kept.tables().get(1).rows().get(0)).startsWith("cat", "East in round 3");
    assertThat(kept.picture().legend()).anyMatch(key -> key.toString().contains("changed or new"));
  }

  @Test
  void jsonHasTheCountAndTheLists() {
    String json =
        JbsModel.parse(
                Fixtures.EXAMPLES.resolve("test.jbs"),
                TOWN + "schedule Tuesday for Grown within 30 rounds keeping Monday")
            .solve()
            .json();
    assertThat(json)
        .containsOnlyOnce(
            "\"changes\":0,\"changed\":[],\"new\":[{\"member\":\"newcomer\",\"before\":\"none\"");
  }

  @Test
  void aRequirementTradesValueForFewerChanges() {
    SolvedTask<?, ?> kept =
        solveLast(LANE + "schedule Tuesday for After within 3 rounds keeping Monday");
    assertThat(kept.outcome().value()).contains(Rational.of(3));
    assertThat(kept.outcome().status()).isEqualTo(Status.FEASIBLE);
    assertThat(kept.changes().orElseThrow().count()).isZero();
  }

  @Test
  void serveCountsWhoIsLeftOutAndReachableWhoIsLost() {
    SolvedModel served =
        Fixtures.solve(
            TOWN
                + "serve Few for Town in 3 rounds\nserve Afresh for Grown in 3 rounds\nserve More for Grown in 3 rounds keeping Few\n");
    assertThat(last(served).outcome().value()).isEqualTo(served.tasks().get(2).outcome().value());
    assertThat(last(served).changes().orElseThrow().count()).isLessThan(6);
    SolvedTask<?, ?> fewer =
        solveLast(
            LANE.replace("schedule Monday for Before", "serve Monday for Before in 3 rounds")
                + "serve Tuesday for After in 2 rounds at least 1 keeping Monday");
    assertThat(fewer.caption()).contains("Changed: cat");
    SolvedTask<?, ?> lost =
        solveLast(
            LANE.replace("After {", "After { range 150 m")
                + "schedule Tuesday for After reachable within 3 rounds keeping Monday");
    assertThat(lost.changes().orElseThrow().changed())
        .containsExactly(new Changes.Change("bob", "West in round 2", "none"));
  }

  @Test
  void aStoredOptimumFollowsTheKeptPlan() {
    String stale =
        "solution Tuesday { round 1 { West -> bob   East -> dan } round 2 { East -> cat } }";
    assertThat(
            solveLast(LANE + "schedule Tuesday for After keeping Monday\n" + stale)
                .changes()
                .orElseThrow()
                .count())
        .isOne();
  }

  @Test
  void aTimeLimitOfZeroStillGivesAnAnswer() {
    SolvedTask<?, ?> kept =
        solveLast(LANE + "schedule Tuesday for After within 3 rounds time 0 s keeping Monday");
    assertThat(kept.outcome().answer()).isPresent();
  }

  @Test
  void onlyATaskOfTheSameKindCanBeKept() {
    assertThat(
            Fixtures.mendable(
                    TOWN + "graph G is cycle(5)\ncolour C for G keeping Monday", "wrong-task", 12)
                .message())
        .isEqualTo("C can keep only another colour task, but Monday is a schedule task");
  }

  @Test
  void coloursChangeAsLittleAsBruteForceFinds() {
    List<String> missed = new ArrayList<>();
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = 4 + random.nextInt(3);
      int[] earlier = random.ints(nodes, 1, 5).toArray();
      List<int[]> edges = new ArrayList<>();
      StringBuilder declared = new StringBuilder();
      StringBuilder solution = new StringBuilder();
      for (int node = 0; node < nodes; node++) {
        declared.append(" node v").append(node);
        solution.append(" colour ").append(earlier[node]).append(" { v").append(node).append(" }");
        for (int other = 0; other < node; other++) {
          if (random.nextBoolean()) {
            edges.add(new int[] {node, other});
          }
        }
      }
      String text =
          "graph G {%s }\ngraph H {%s%s }\ncolour A for G\nsolution A {%s }\ncolour B for H keeping A"
              .formatted(
                  declared,
                  declared,
                  edges.stream()
                      .map(edge -> " edge v" + edge[0] + " -- v" + edge[1])
                      .collect(Collectors.joining()),
                  solution);
      SolvedTask<?, ?> kept = solveLast(text);
      if (kept.changes().orElseThrow().count()
          != fewestChanges(
              earlier, edges, kept.outcome().value().orElseThrow().toLong(), new int[nodes], 0)) {
        missed.add(text);
      }
    }
    assertThat(missed).isEmpty();
  }

  private static int fewestChanges(
      int[] earlier, List<int[]> edges, long most, int[] colours, int node) {
    if (Arrays.stream(colours, 0, node).distinct().count() > most
        || edges.stream()
            .anyMatch(edge -> edge[0] < node && colours[edge[0]] == colours[edge[1]])) {
      return colours.length + 1;
    }
    int fewest = node == colours.length ? 0 : colours.length + 1;
    for (int colour = 1; node < colours.length && colour <= Math.max(4, most); colour++) {
      colours[node] = colour;
      fewest =
          Math.min(
              fewest,
              (colour == earlier[node] ? 0 : 1)
                  + fewestChanges(earlier, edges, most, colours, node + 1));
    }
    return fewest;
  }

  @ParameterizedTest
  @ValueSource(strings = {"colour", "monitor", "dominate", "select", "verify"})
  void aWarmStartGoesOnFromItsNeighbour(String kind) {
    String clause = kind.equals("verify") ? " by layers" : "";
    List<PreparedTask<?, ?>> tasks =
        Fixtures.check(
                "graph G is cycle(9)\ngraph H is cycle(10)\n%s A for G%s\n%s B for H%s"
                    .formatted(kind, clause, kind, clause))
            .tasks();
    Optional<Answered<?, ?>> neighbour =
        SolvedTask.solve(tasks.get(0), Options.defaults()).answered().map(found -> found);
    assertThat(
            tasks
                .get(1)
                .mend(
                    neighbour.orElseThrow().plan().orElseThrow(),
                    1,
                    new Budget(10_000_000, () -> false)))
        .isPresent();
    assertThat(
            SolvedTask.solveFrom(tasks.get(1), Options.defaults(), neighbour, true)
                .outcome()
                .value())
        .isEqualTo(SolvedTask.solve(tasks.get(1), Options.defaults()).outcome().value());
  }

  @Test
  void onlyAutoStartsFromANeighbour() {
    PreparedTask<?, ?> task = Fixtures.check(TOWN).tasks().get(0);
    SolvedTask<?, ?> other = SolvedTask.solve(task, Options.defaults().withSeed(7));
    Optional<Answered<?, ?>> neighbour = other.answered().map(found -> found);
    assertThat(SolvedTask.solveFrom(task, Options.defaults(), neighbour, true).outcome().answer())
        .isEqualTo(other.outcome().answer());
    Options named = Options.defaults().withAlgorithm("smallest-disk");
    assertThat(SolvedTask.solveFrom(task, named, neighbour, true).outcome().answer())
        .isEqualTo(SolvedTask.solve(task, named).outcome().answer());
  }

  @Test
  void oneEntryLessMovesFewLines() {
    List<String> entries =
        IntStream.range(0, 400).mapToObj(at -> "s" + 100_000 * at + " -> u" + at).toList();
    List<String> whole = new SolutionText.Block("round 1", entries, "   ").lines();
    assertThat(whole).allMatch(line -> line.length() <= 100).hasSizeLessThan(160);
    assertThat(
            IntStream.range(0, entries.size())
                .mapToLong(
                    gone -> {
                      List<String> fewer = new ArrayList<>(entries);
                      fewer.remove(gone);
                      return new SolutionText.Block("round 1", fewer, "   ")
                          .lines().stream().filter(line -> !whole.contains(line)).count();
                    })
                .average()
                .orElseThrow())
        .isLessThan(4);
  }
}
