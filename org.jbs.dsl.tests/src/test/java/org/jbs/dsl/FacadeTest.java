package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jbs.solvers.Progress;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FacadeTest {
  private static final String ROAD = Fixtures.read(Fixtures.EXAMPLES.resolve("road.jbs"));
  private static final String TWO = "graph G is cycle(5)\ncolour A for G\ndominate B for G\n";

  @TempDir Path folder;

  private JbsModel parse(String text) {
    return JbsModel.parse(folder.resolve("m.jbs"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stated", "unstated", "stored"})
  void aRequirementInTheOptionsCounts(String model) throws IOException {
    String text = model.equals("unstated") ? ROAD.replace("within 2 rounds", "") : ROAD;
    if (model.equals("stored")) {
      text = Fixtures.read(parse(ROAD).solve().writeTo(folder).get(0));
    }
    JbsResults results = parse(text).solve(options -> options.withRequirement(Rational.ONE));
    assertThat(results.byTask().get("Morning").status()).isEqualTo(Status.INFEASIBLE);
    assertThat(results.succeeded()).isFalse();
    assertThat(results.diagnostics())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.code()).isEqualTo("limit-too-low");
              assertThat(found.fixes()).isEmpty();
            });
  }

  @Test
  void answersComeByName() {
    JbsResults results =
        parse(ROAD + TWO).solve(SolveSettings.defaults().withTasks(List.of("Morning")));
    assertThat(results.task("A")).isEmpty();
    assertThat(results.isComplete()).isTrue();
    NamedTable table = results.task("Morning").orElseThrow().tables().get(0);
    assertThat(table.rows()).hasSize(4).anyMatch(row -> row.containsAll(List.of("West", "ann")));
  }

  @Test
  @Timeout(300)
  void anInterruptEndsTheSearchAndTheRun() throws IOException {
    JbsModel model =
        parse(
            "network N { stations random 60 in (0, 0) to (900, 900) users random 900 in (0, 0) to (900, 900) }\n"
                + "schedule S for N time 60 min\n"
                + TWO);
    Thread caller = Thread.currentThread();
    JbsResults results;
    try {
      results =
          model.solve(
              options ->
                  options.withListener(
                      progress -> progress.value().ifPresent(value -> caller.interrupt())));
      results.writeTo(folder);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(results.byTask()).containsOnlyKeys("S");
    assertThat(results.diagnostics())
        .filteredOn(found -> found.code().equals("interrupted"))
        .hasSize(2);
    assertThat(results.isComplete()).isFalse();
    assertThat(folder.resolve("m.solved.jbs")).content().contains("solution S");
  }

  @Test
  void aSolversExceptionCostsOnlyItsTask() {
    SolveSettings settings =
        SolveSettings.defaults()
            .withOptions(
                (task, options) ->
                    task.name().equals("A") ? options.withAlgorithm("none") : options);
    JbsResults results = parse(TWO).solve(settings);
    assertThat(results.byTask()).containsOnlyKeys("B");
    assertThat(results.internalError()).containsInstanceOf(IllegalArgumentException.class);
    assertThat(results.succeeded()).isFalse();
    assertThatThrownBy(() -> parse(TWO).solve(options -> options.withAlgorithm("none")))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void soDoesAnExhaustedHeap() {
    AtomicBoolean first = new AtomicBoolean(true);
    Consumer<Progress> exhausting =
        progress -> {
          if (first.getAndSet(false)) {
            throw new OutOfMemoryError();
          }
        };
    JbsResults results = parse(TWO).solve(options -> options.withListener(exhausting));
    assertThat(results.byTask()).containsOnlyKeys("B");
    assertThat(results.diagnostics()).extracting(Diagnostic::code).containsExactly("too-large");
    assertThat(results.isComplete()).isFalse();
  }

  @Test
  void writeToStillRefusesAModelWithErrorsButLeavesNoOlderSuccess() throws IOException {
    JbsResults faulty = parse(ROAD.replace("for Road", "for Rod")).solve();
    assertThatThrownBy(() -> faulty.writeTo(folder)).isInstanceOf(IllegalStateException.class);
    assertThat(folder).isEmptyDirectory();
    parse(ROAD).solve().writeTo(folder);
    assertThatThrownBy(() -> faulty.writeTo(folder)).isInstanceOf(IllegalStateException.class);
    assertThat(folder.resolve("m.json")).content().doesNotContain("optimal");
  }

  @Test
  void preparingWithdrawsReportsAndKeepsAnswers() throws IOException {
    parse(ROAD).solve().writeTo(folder);
    OutputFolder.at(folder).prepare(parse(ROAD));
    assertThat(folder.resolve("m.json"))
        .content()
        .contains("has not ended")
        .doesNotContain("optimal");
    assertThat(folder.resolve("m.Morning.svg")).doesNotExist();
    assertThat(folder.resolve("m.solved.jbs")).content().contains("solution Morning");
  }

  @Test
  void aModelKnowsWhenAnInputHasChanged() throws IOException {
    Path data = Files.writeString(folder.resolve("users.csv"), "x\n1\n");
    Path file =
        Files.writeString(folder.resolve("m.jbs"), "network N { users from \"users.csv\" }");
    JbsModel model = JbsModel.load(file);
    assertThat(model.inputs()).containsExactly(file, data);
    assertThat(model.isCurrent()).isTrue();
    Files.writeString(data, "x\n1\n2\n");
    assertThat(model.isCurrent()).isFalse();
  }
}
