package org.jbs.solvers.selection.internal;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.time.Duration;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Options;
import org.jbs.solvers.internal.graph.Adjacency;
import org.jbs.solvers.internal.graph.SmallGraphs;
import org.jbs.solvers.internal.independent.CliqueRelaxation;
import org.jbs.solvers.internal.independent.WeightedGraph;
import org.jbs.solvers.internal.spi.Searches;
import org.junit.jupiter.api.Test;

class SetPackingTest {
  @Test
  void answerAndBoundMeetAtTheOptimum() {
    Graph graph = SmallGraphs.random(new SplittableRandom(1), 25, 0.3);
    long[] weights =
        Arrays.stream(SmallGraphs.quarters(graph)).map(weight -> 1000 * weight).toArray();
    WeightedGraph weighted = new WeightedGraph(Adjacency.of(graph), weights);
    LongArrayList values = new LongArrayList();
    LongArrayList bounds = new LongArrayList();
    SetPacking.solve(
        weighted,
        new CliqueRelaxation(weighted, 1).solve(10, SmallGraphs.ample()),
        weighted.greedy(),
        Searches.of(Options.defaults().withTimeLimit(Duration.ofMinutes(5))),
        set -> values.add(weighted.weightOf(set)),
        bounds::add);

    assertThat(values.topLong())
        .isEqualTo(bounds.topLong())
        .isEqualTo(SmallGraphs.heaviest(graph, weights, false));
  }
}
