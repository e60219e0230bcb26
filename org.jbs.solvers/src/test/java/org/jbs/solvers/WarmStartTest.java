package org.jbs.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.solvers.colouring.Colouring;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.discovery.Discovery;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.domination.CoveringSet;
import org.jbs.solvers.domination.Domination;
import org.jbs.solvers.domination.DominationInstance;
import org.jbs.solvers.internal.spi.AbstractProblem;
import org.jbs.solvers.internal.spi.Setup;
import org.jbs.solvers.monitoring.MonitorInstance;
import org.jbs.solvers.monitoring.Monitoring;
import org.jbs.solvers.selection.Selection;
import org.jbs.solvers.selection.SelectionInstance;
import org.jbs.solvers.spectrum.Allocation;
import org.jbs.solvers.spectrum.SpectrumAssignment;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jbs.solvers.timetabling.TimetableInstance;
import org.jbs.solvers.timetabling.Timetabling;
import org.junit.jupiter.api.Test;

class WarmStartTest {
  private static final Options PURE = Options.defaults().withNativeSolvers(false);
  private static final Options CANCELLED = PURE.withCancellation(() -> true);

  @Property(tries = 10, seed = "1")
  void aHastyStartLeadsToTheSameOptimum(@ForAll long seed) {
    Graph graph = graph(14, seed);
    assertSameOptimum(Selection.PROBLEM, new SelectionInstance(graph));
    assertSameOptimum(Monitoring.PROBLEM, new MonitorInstance(graph));
    assertSameOptimum(Colouring.PROBLEM, new ColouringInstance(graph));
    assertSameOptimum(Timetabling.PROBLEM, new TimetableInstance(graph));
    assertSameOptimum(Domination.DOMINATE, DominationInstance.of(graph));
    assertSameOptimum(Domination.DOMINATE, DominationInstance.of(graph).withConnected(true));
    assertSameOptimum(SpectrumAssignment.ALLOCATE, SpectrumInstance.of(graph, BigDecimal.ONE));
    assertSameOptimum(Discovery.VERIFY, new DiscoveryInstance(graph, QueryModel.LAYERS));
  }

  @Test
  void theCoverSearchTakesUpItsStart() {
    DominationInstance instance = DominationInstance.of(graph(60, 2));
    List<Integer> best = Domination.DOMINATE.solve(instance, PURE).answer().orElseThrow().chosen();
    Stream<Integer> needless = IntStream.range(0, 60).boxed().filter(node -> !best.contains(node));
    assertMended(
        Domination.DOMINATE,
        instance,
        new CoveringSet(Stream.concat(best.stream(), needless.limit(1)).toList()));
  }

  @Test
  void theSpectrumSearchTakesUpItsStart() {
    SpectrumInstance instance = SpectrumInstance.of(graph(30, 2), BigDecimal.ONE);
    Allocation best = SpectrumAssignment.ALLOCATE.solve(instance, PURE).answer().orElseThrow();
    Decimals.Builder starts = Decimals.builder();
    Decimals.Builder ends = Decimals.builder();
    for (int terminal = 0; terminal < best.size(); terminal++) {
      starts.add(best.start(terminal).doubleValue() + 0.5);
      ends.add(best.end(terminal).doubleValue() + 0.5);
    }
    assertMended(
        SpectrumAssignment.ALLOCATE, instance, Allocation.of(starts.build(), ends.build()));
  }

  /** With no time to search, only a mended start beats both the start and the first answer. */
  private static <I, A> void assertMended(Problem<I, A> problem, I instance, A flawed) {
    assertThat(solve(problem, instance, CANCELLED, flawed).value().orElseThrow())
        .isLessThan(problem.value(instance, flawed))
        .isLessThan(problem.solve(instance, CANCELLED).value().orElseThrow());
  }

  private static <I, A> void assertSameOptimum(Problem<I, A> problem, I instance) {
    A hasty = problem.solve(instance, CANCELLED).answer().orElseThrow();
    assertThat(solve(problem, instance, PURE, hasty).value())
        .as(problem.kind())
        .isEqualTo(problem.solve(instance, PURE).value());
  }

  private static <I, A> Result<A> solve(
      Problem<I, A> problem, I instance, Options options, A start) {
    return ((AbstractProblem<I, A>) problem)
        .solve(instance, options, Setup.<A>plain().startingFrom(start).onCallingThread());
  }

  /** Returns a path with random chords and weights. */
  private static Graph graph(int size, long seed) {
    Random random = new Random(seed);
    Graph.Builder graph = Graph.builder(Points.numbered("v", size));
    for (int node = 1; node < size; node++) {
      graph.edge(node - 1, node).edge(random.nextInt(node), node).edge(random.nextInt(node), node);
    }
    return graph
        .build()
        .withWeights(Decimals.of(random.ints(size, 1, 6).asDoubleStream().toArray()));
  }
}
