package org.jbs.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jbs.solvers.colouring.Colouring;
import org.jbs.solvers.colouring.ColouringInstance;
import org.jbs.solvers.discovery.Discovery;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.domination.Domination;
import org.jbs.solvers.domination.DominationInstance;
import org.jbs.solvers.monitoring.MonitorInstance;
import org.jbs.solvers.monitoring.Monitoring;
import org.jbs.solvers.selection.Selection;
import org.jbs.solvers.selection.SelectionInstance;
import org.jbs.solvers.spectrum.SpectrumAssignment;
import org.jbs.solvers.spectrum.SpectrumInstance;
import org.jbs.solvers.timetabling.TimetableInstance;
import org.jbs.solvers.timetabling.Timetabling;
import org.junit.jupiter.api.Test;

/** Certificates go by names, so they cannot be rechecked where names repeat. */
class RepeatedNamesTest {
  private static final int SIZE = 9;

  @Test
  void anInstanceWhoseNamesRepeatIsSolvedAllTheSame() {
    assertSameValue(Selection.PROBLEM, SelectionInstance::new);
    assertSameValue(Monitoring.PROBLEM, MonitorInstance::new);
    assertSameValue(Colouring.PROBLEM, ColouringInstance::new);
    assertSameValue(Timetabling.PROBLEM, TimetableInstance::new);
    assertSameValue(Domination.DOMINATE, DominationInstance::of);
    assertSameValue(
        SpectrumAssignment.ALLOCATE, graph -> SpectrumInstance.of(graph, BigDecimal.ONE));
    assertSameValue(Discovery.VERIFY, graph -> new DiscoveryInstance(graph, QueryModel.LAYERS));
  }

  private static <I> void assertSameValue(Problem<I, ?> problem, Function<Graph, I> instanceOf) {
    Options options = Options.defaults().withNativeSolvers(false);
    assertThat(
            problem
                .solve(instanceOf.apply(triangles(Collections.nCopies(SIZE, "x"))), options)
                .value())
        .isEqualTo(
            problem
                .solve(instanceOf.apply(triangles(Points.numbered("v", SIZE))), options)
                .value());
  }

  private static Graph triangles(List<String> names) {
    Graph.Builder graph = Graph.builder(names);
    for (int node = 2; node < SIZE; node += 2) {
      graph.edge(node - 2, node - 1).edge(node - 1, node).edge(node - 2, node);
    }
    return graph.build();
  }
}
