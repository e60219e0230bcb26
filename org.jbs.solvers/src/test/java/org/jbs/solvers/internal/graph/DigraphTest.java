package org.jbs.solvers.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.internal.spi.Digest;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.junit.jupiter.api.Test;

class DigraphTest {
  private static final List<String> NAMES = List.of("a", "b", "c");

  /** An arc each way and an edge between a and b, and an arc from c to a. */
  private static final Digraph METRO =
      Digraph.builder(NAMES)
          .arc(1, 0)
          .edge(0, 1)
          .arc(0, 1)
          .arc(2, 0)
          .build()
          .with("cost", Decimals.of(0.1, 5, 2, 0.2));

  private static List<String> describe(Digraph graph, int[] ways) {
    return Arrays.stream(ways)
        .mapToObj(
            way ->
                NAMES.get(graph.tail(way))
                    + NAMES.get(graph.head(way))
                    + " "
                    + graph.values("cost").exact(Digraph.linkOf(way)))
        .toList();
  }

  private static String digest(Digraph graph) {
    Digest digest = new Digest();
    graph.digest(digest);
    return digest.finish();
  }

  @Test
  void edgesRunBothWaysAndArcsOne() {
    assertThat(describe(METRO, METRO.leaving(0))).containsExactly("ab 5", "ab 2");
    assertThat(describe(METRO, METRO.entering(0))).containsExactly("ba 0.1", "ba 5", "ca 0.2");
    assertThat(METRO.entering(2)).isEmpty();
  }

  @Test
  void asEdgesTheFirstDeclaredGivesTheValues() {
    Digraph edges = METRO.undirected();
    assertThat(describe(edges, edges.leaving(0))).containsExactly("ab 0.1", "ac 0.2");
    assertThat(edges.linkCount()).isEqualTo(2);
  }

  @Test
  void jGraphTFollowsTheArcsAndTakesTheCheaperWay() {
    DijkstraShortestPath<Integer, Integer> paths =
        new DijkstraShortestPath<>(METRO.asJGraphT("cost"));
    assertThat(paths.getPath(2, 1).getEdgeList()).map(Digraph::linkOf).containsExactly(3, 2);
    assertThat(paths.getPath(0, 2)).isNull();
  }

  @Test
  void everyPartChangesTheDigestButNotTheOrderOfColumns() {
    Digraph edge = Digraph.builder(NAMES).edge(0, 1).build();
    Decimals one = Decimals.of(1);
    Decimals nearlyOne = Decimals.builder().add(new BigDecimal("1.00000000000000000001")).build();
    assertThat(
            Stream.of(
                    edge,
                    Digraph.builder(List.of("a", "b", "d")).edge(0, 1).build(),
                    Digraph.builder(NAMES).edge(0, 2).build(),
                    Digraph.builder(NAMES).arc(0, 1).build(),
                    Digraph.builder(NAMES).arc(1, 0).build(),
                    edge.with("cost", one),
                    edge.with("cost", nearlyOne),
                    edge.with("capacity", one))
                .map(DigraphTest::digest))
        .doesNotHaveDuplicates();
    assertThat(digest(edge.with("cost", one).with("capacity", nearlyOne)))
        .isEqualTo(digest(edge.with("capacity", nearlyOne).with("cost", one)));
  }

  @Test
  void nothingIsDroppedInSilence() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Digraph.builder(NAMES).edge(0, 1).edge(1, 0))
        .withMessage("b -- a is given twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Digraph.builder(NAMES).arc(2, 2))
        .withMessage("c -> c is a loop");
    assertThatIllegalArgumentException().isThrownBy(() -> METRO.with("cost", Decimals.of(1)));
    assertThatIllegalArgumentException().isThrownBy(() -> METRO.values("capacity"));
  }
}
