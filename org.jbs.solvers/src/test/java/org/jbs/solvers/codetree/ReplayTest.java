package org.jbs.solvers.codetree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jbs.solvers.Options;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.Status;
import org.jbs.solvers.codetree.internal.Adversaries;
import org.jbs.solvers.codetree.internal.Playback;
import org.jbs.solvers.codetree.internal.ReplayChecker;
import org.jbs.solvers.codetree.internal.Traffic;
import org.junit.jupiter.api.Test;

class ReplayTest {
  private static final List<String> ONLINE = List.of("auto", "compact", "gap", "stepwise");

  private static Trace.Builder empty(int height) {
    return Trace.builder(new CodeTree(height, List.of()));
  }

  private static Result<Replay> solve(Trace trace, String algorithm, boolean offline) {
    return CodeAssignment.REPLAY.solve(
        new ReplayInstance(trace, offline), Options.defaults().withAlgorithm(algorithm));
  }

  private static Replay replay(Trace trace, String algorithm) {
    return solve(trace, algorithm, false).answer().orElseThrow();
  }

  private static long cost(Trace trace, String algorithm) {
    return solve(trace, algorithm, false).value().orElseThrow().toLong();
  }

  private static long optimum(Trace trace) {
    Result<Replay> result = solve(trace, "auto", true);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.value().orElseThrow().toLong();
  }

  private static Trace adversary(int height, Consumer<Adversaries> play) {
    Trace.Builder trace = empty(height);
    play.accept(new Adversaries(trace, Trees.names("r")));
    return trace.build();
  }

  private static Trace traffic(Trace.Builder trace, int requests, int highest, long seed) {
    Traffic.add(trace, Trees.names("r"), requests, 1.1, 0, highest, seed);
    return trace.build();
  }

  @Test
  void halvingForcesHalfAsMuchAgain() {
    int[][] onlineAndOffline = {{13, 10}, {26, 19}, {51, 36}};
    for (int height = 3; height <= 5; height++) {
      Trace trace = adversary(height, Adversaries::halving);
      assertThat(cost(trace, "stepwise")).isEqualTo(onlineAndOffline[height - 3][0]);
      assertThat(optimum(trace)).isEqualTo(onlineAndOffline[height - 3][1]);
    }
  }

  @Test
  void theCascadeCostsAQuarterOfTheLeavesOnEachLevel() {
    int[][] onlineAndOffline = {{11, 9}, {27, 19}, {63, 39}, {143, 79}};
    for (int height = 3; height <= 6; height++) {
      Trace trace = adversary(height, Adversaries::cascade);
      assertThat(cost(trace, "stepwise")).isEqualTo(onlineAndOffline[height - 3][0]);
      assertThat(cost(trace, "gap")).isEqualTo(onlineAndOffline[height - 3][0]);
      assertThat(optimum(trace)).isEqualTo(onlineAndOffline[height - 3][1]);
    }
  }

  @Test
  void theSeesawShiftsEveryLevelOfTheCompactLayout() {
    for (int[] row : new int[][] {{3, 12, 8}, {4, 17, 9}, {6, 27, 11}}) {
      Trace trace = adversary(row[0], play -> play.seesaw(2));
      assertThat(cost(trace, "compact")).isEqualTo(row[1]);
      assertThat(optimum(trace)).isEqualTo(row[2]);
    }
  }

  @Test
  void oneReleaseCanMakeTheGapAlgorithmMoveAQuarterOfTheTree() {
    for (int height = 3; height <= 6; height++) {
      List<Replay.Step> steps = replay(adversary(height, Adversaries::collapse), "gap").steps();
      assertThat(steps.get(steps.size() - 1).placed()).hasSize(1 << (height - 2));
    }
  }

  @Test
  void anyConfigurationCanBeForced() {
    for (int seed = 0; seed < 30; seed++) {
      long fixed = seed;
      CodeTree target = Trees.pattern(5, codes -> codes.random(fixed, 99, 0, 3, fixed));
      Trace.Builder builder = Trace.builder(target);
      new Adversaries(builder, Trees.names("r")).force();
      Trace trace = builder.build();
      Playback playback = new Playback(trace, replay(trace, "stepwise"));
      trace.events().forEach(event -> assertThat(playback.advance()).isEmpty());
      assertThat(playback.codes()).containsExactlyInAnyOrderElementsOf(target.codes());
      int codes = target.codes().size();
      assertThat(trace.events().size() - codes).isLessThan(seed == 0 ? 3 * codes : 4 * codes * 6);
    }
  }

  @Test
  void windowsOfALongTraceBoundItsMoves() {
    Trace.Builder trace = empty(2);
    // Each of three leaves shares its half with one of the others, so they cannot all be pairs.
    for (int round = 0; round < 80; round++) {
      trace.request("a", 0).request("b", 0).request("wide", 1).release("wide");
      trace.request("c", 0).release("a").request("wide", 1);
      trace.release("wide").release("b").release("c");
    }
    Result<Replay> result = solve(trace.build(), "auto", true);
    assertThat(result.value()).contains(Rational.of(480));
    assertThat(result.bound().orElseThrow().value().toLong()).isBetween(460L, 480L);
  }

  @Test
  void onlineStepsDoNotDependOnLaterRequests() {
    Trace whole = traffic(empty(6), 400, 4, 3);
    Trace beginning = traffic(empty(6), 200, 4, 3);
    for (String algorithm : ONLINE) {
      assertThat(replay(whole, algorithm).steps().subList(0, beginning.events().size()))
          .isEqualTo(List.copyOf(replay(beginning, algorithm).steps()));
    }
  }

  @Test
  void compactPlacesAtMostOneCodeForEachLevel() {
    Replay replay = replay(traffic(empty(5), 2000, 4, 1), "compact");
    assertThat(replay.steps().stream().mapToInt(step -> step.placed().size()).max().orElseThrow())
        .isBetween(3, 5);
  }

  @Test
  void gapKeepsTheFewestBlockedCodes() {
    Trace trace = traffic(empty(6), 500, 4, 2);
    Playback playback = new Playback(trace, replay(trace, "gap"));
    for (int step = 0; step < trace.events().size(); step++) {
      playback.advance();
      long free = 64 - playback.codes().stream().mapToLong(Code::bandwidth).sum();
      assertThat(playback.blocked()).isEqualTo(127 - (2 * free - Long.bitCount(free)));
    }
  }

  @Test
  void stepwiseIsOptimalAtEveryRequest() {
    Trace trace = traffic(empty(5), 400, 3, 5);
    Playback playback = new Playback(trace, replay(trace, "stepwise"));
    for (int step = 0; step < trace.events().size(); step++) {
      CodeTree before = new CodeTree(5, List.copyOf(playback.codes()));
      int level = trace.level(trace.call(step));
      boolean request = trace.events().get(step) == Trace.Event.REQUEST;
      assertThat(playback.advance())
          .hasSize(request ? Trees.fewestMoves(new InsertionInstance(before, "new", level)) : 0);
    }
  }

  @Test
  void guaranteesHoldOnlyWhereTheyAreProven() {
    Trace arrivals = empty(3).request("a", 0).request("b", 2).request("c", 2).build();
    Trace leaving = empty(3).request("a", 0).release("a").build();
    Trace started =
        Trace.builder(new CodeTree(3, List.of(new Code("a", 0, 5)))).request("b", 0).build();
    assertThat(solve(arrivals, "gap", false).guarantee().orElseThrow().ratio())
        .isEqualTo(Rational.ONE);
    assertThat(solve(leaving, "gap", false).guarantee()).isEmpty();
    assertThat(solve(leaving, "compact", false).guarantee().orElseThrow().ratio())
        .isEqualTo(Rational.of(6));
    assertThat(solve(started, "compact", false).guarantee()).isEmpty();
    assertThat(replay(arrivals, "auto").steps().get(2).rejected()).isTrue();
    assertThat(optimum(empty(0).build())).isZero();
  }

  @Test
  void lookingAheadSavesMovesAndIsRepeatable() {
    Trace trace = traffic(empty(6), 400, 4, 7);
    Result<Replay> offline = solve(trace, "auto", true);
    long admitted = trace.count(Trace.Event.REQUEST);
    assertThat(offline.value().orElseThrow().toLong() - admitted)
        .isLessThan((cost(trace, "auto") - admitted) / 2);
    assertThat(solve(trace, "auto", true).answer()).isEqualTo(offline.answer());
  }

  @Test
  void theCheckerNamesTheStepAtFault() {
    Trace trace = empty(1).request("a", 0).request("b", 0).request("c", 0).build();
    Replay.Step first = step(new Code("a", 0, 0));
    Replay.Step second = step(new Code("b", 0, 1));
    Replay.Step rejected = new Replay.Step(List.of(), true);
    Function<List<Replay.Step>, String> fault =
        steps ->
            ReplayChecker.firstFault(trace, new Replay(steps)).orElseThrow().violation().message();
    assertThat(fault.apply(List.of(first, step(new Code("b", 0, 0)))))
        .contains("step 2", "one path");
    assertThat(fault.apply(List.of(first, rejected))).contains("cannot be rejected");
    assertThat(fault.apply(List.of(first, second, step()))).contains("must be rejected");
    assertThat(fault.apply(List.of(step()))).contains("gets no code");
    assertThat(fault.apply(List.of(step(new Code("b", 0, 0))))).contains("not in the tree");
    assertThat(fault.apply(List.of(step(new Code("a", 1, 0))))).contains("level 0, not 1");
    assertThat(fault.apply(List.of(step(new Code("a", 0, 2))))).contains("outside");
    assertThat(fault.apply(List.of(first, first))).contains("already there");
    assertThat(fault.apply(List.of(first, second))).contains("3 events");
  }

  private static Replay.Step step(Code... placed) {
    return new Replay.Step(List.of(placed), false);
  }
}
