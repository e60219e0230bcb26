package org.jbs.solvers.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.CpSolver;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.Points;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Result;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.internal.spi.Searches;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumAssignment;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.junit.jupiter.api.Test;

class SolverWordTest {
  private static Bound searched(long value) {
    return new Bound(
        Rational.of(value), "a search says so", Certificate.of(Certificate.SEARCH, List.of()));
  }

  private static IntegerModel atLeastThree(long known) {
    IntegerModel model = new IntegerModel();
    model.minimise(model.newInteger(3, 9));
    model.knownBound(known);
    return model;
  }

  @Test
  void proofsAreMarkedOnceCpSatHasAddedToWhatWasKnown() {
    Search<Long> search = Searches.of(Options.defaults());
    try (Worker worker = Worker.open(search)) {
      worker.solve(atLeastThree(3), WorkerEffort.work(1));
      search.prove(searched(1));
      assertThat(search.bound().flatMap(SolverWord::of)).isEmpty();
      worker.solve(
          atLeastThree(2),
          WorkerEffort.work(1),
          progress -> search.prove(searched(progress.bound().orElse(0))));
    }
    assertThat(search.bound().flatMap(SolverWord::of)).contains("cp-sat-9.15");
    search.prove(new Bound(Rational.of(4), "four clash", Certificate.of("clique", List.of())));
    assertThat(search.bound().map(Bound::reason)).contains("four clash");
  }

  @Test
  void aSpanThatOnlyCpSatRefutesSaysSo() {
    Graph.Builder ring = Graph.builder(Points.numbered("t", 5));
    IntStream.range(0, 5).forEach(node -> ring.edge(node, (node + 1) % 5));
    Result<Allocation> result =
        SpectrumAssignment.ALLOCATE.solve(
            SpectrumInstance.of(ring.build(), BigDecimal.ZERO).withSpan(BigDecimal.valueOf(2)),
            Options.defaults().withAlgorithm("cp-sat"));
    assertThat(result.refutation().orElseThrow().message()).containsOnlyOnce(SolverWord.CAVEAT);
    assertThat(WorkerFailure.failedIn(result)).isFalse();
  }

  @Test
  void theVersionIsTheOneShipped() {
    assertThat(CpSolver.class.getProtectionDomain().getCodeSource().getLocation().getPath())
        .contains("ortools-java-" + SolverWord.VERSION + ".");
  }

  @Test
  void aWorkerThatCannotStartIsSeenInTheResult() {
    Search<Long> search = Searches.of(Options.defaults());
    search.warn("something else");
    assertThat(WorkerFailure.failedIn(Searches.outcome(search))).isFalse();
    try (Worker worker = new Worker(search, () -> List.of(Path.of("nowhere.jar")))) {
      worker.solve(atLeastThree(0), WorkerEffort.work(1));
    }
    assertThat(WorkerFailure.failedIn(Searches.outcome(search))).isTrue();
  }
}
