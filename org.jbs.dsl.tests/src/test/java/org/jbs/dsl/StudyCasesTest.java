package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.check.Reading;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.jbs.dsl.internal.structures.spi.ResolvedStructure;
import org.jbs.solvers.internal.geometry.Distances;
import org.junit.jupiter.api.Test;

/** Structures with one member less or more, as the cases of a study take them. */
class StudyCasesTest {
  private static final String LINKED =
      """
      network N {
          range 100 m
          station A at (0, 0)   station B at (50, 0) range 70 m weight 3   user ann at (9, 9) demand 2
          link up: ann -> A   link across: A -> B weight 4   link down: B -> ann
          conflict up -- down   conflict across -- down
      }
      """;

  private Analysis analysis;
  private Reading reading;

  private void check(String text) {
    analysis = Fixtures.check(text);
    assertThat(Fixtures.errors(analysis)).isEmpty();
    reading = analysis.reading();
  }

  private <S extends ResolvedStructure> S structure(String name) {
    return Fixtures.structure(analysis, name);
  }

  @Test
  void anOutageTakesItsLinksAndConflictsAndLeavesTheBase() {
    check(LINKED);
    ResolvedNetwork whole = structure("N");
    ResolvedNetwork rest = whole.without("station", 0, reading);
    assertThat(rest.namesOf("station")).contains(List.of("B"));
    assertThat(rest.ranges().get(0)).isEqualTo(70);
    assertThat(rest.weights().get(0)).isEqualTo(3);
    assertThat(rest.namesOf("link")).contains(List.of("down"));
    assertThat(rest.links().senders().x(0)).isEqualTo(50);
    assertThat(rest.links().conflicts()).isEmpty();
    assertThat(rest.users()).isSameAs(whole.users());
    assertThat(whole.without("user", 0, reading).namesOf("link")).contains(List.of("across"));
    assertThat(whole.without("link", 0, reading).links().conflicts())
        .singleElement()
        .satisfies(pair -> assertThat(List.of(pair.first(), pair.second())).containsExactly(0, 1));
    assertThat(whole.namesOf("link")).contains(List.of("up", "across", "down"));
    assertThat(whole.namesOf("edge")).isEmpty();
    assertThat(reading.diagnostics()).isEmpty();
  }

  @Test
  void aCandidateLiesAtItsTruePlaceAndGetsAFreeName() {
    check(
        """
        network N { range 200 m   station s1 at lat 48.1 lon 11.5   user ann at lat 48.101 lon 11.5 }
        network Far { station s1 at lat 48.101 lon 11.5 weight 2   station x at lat 49 lon 12 range 5 m }
        network Flat { station f at (1, 2) }
        """);
    ResolvedNetwork base = structure("N");
    ResolvedNetwork grown = base.with("station", structure("Far"), 0, reading);
    assertThat(grown.stations().names()).containsExactly("s1", "s1_2");
    assertThat(grown.stations().y(0)).isEqualTo(base.stations().y(0));
    assertThat(Distances.between(grown.stations(), 1, grown.users(), 0)).isZero();
    assertThat(Distances.between(grown.stations(), 1, grown.stations(), 0))
        .isCloseTo(111.2, within(0.1));
    assertThat(grown.ranges().get(1)).isEqualTo(200);
    assertThat(grown.weights().get(1)).isEqualTo(2);
    assertThat(base.with("station", structure("Far"), 1, reading).ranges().get(1)).isEqualTo(5);
    assertThat(reading.diagnostics()).isEmpty();
    base.with("station", structure("Flat"), 0, reading);
    assertThat(reading.diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("mixed-positions");
  }

  @Test
  void aLinkBringsItsMissingEndsAndItsConflicts() {
    check(
        LINKED
            + "network M extends N { user bob at (7, 7) demand 3 link late: bob -> B conflict late -- up }");
    ResolvedNetwork base = structure("N");
    ResolvedNetwork grown = base.with("link", structure("M"), 3, reading);
    assertThat(grown.summary()).isEqualTo("2 stations, 2 users and 4 links in the plane");
    assertThat(grown.demands()).containsExactly(2, 3);
    assertThat(grown.links().senders().names()).containsExactly("ann", "A", "B", "bob");
    assertThat(grown.links().receivers().name(3)).isEqualTo("B");
    assertThat(grown.links().conflicts()).hasSize(3);
  }

  @Test
  void graphsLoseAndGainNodesAndEdges() {
    check(
        "graph G { edge a -- b -- c -- a   edge c -- d }  graph H { node x weight 5  edge a -- x -- y }");
    ResolvedGraph graph = structure("G");
    assertThat(graph.namesOf("edge").orElseThrow())
        .containsExactly("a -- b", "a -- c", "b -- c", "c -- d");
    assertThat(graph.without("edge", 1, reading).namesOf("edge").orElseThrow())
        .containsExactly("a -- b", "b -- c", "c -- d");
    assertThat(graph.without("node", 0, reading).namesOf("edge").orElseThrow())
        .containsExactly("b -- c", "c -- d");
    ResolvedGraph grown = graph.with("node", structure("H"), 0, reading);
    assertThat(grown.namesOf("edge").orElseThrow()).hasSize(5).contains("a -- x");
    assertThat(grown.graph().weights().get(4)).isEqualTo(5);
    assertThat(grown.positions().get().x(2)).isEqualTo(graph.positions().get().x(2));
    assertThat(graph.with("edge", structure("H"), 1, reading).namesOf("edge").orElseThrow())
        .hasSize(5)
        .contains("x -- y");
    assertThat(graph.namesOf("station")).isEmpty();
  }

  @Test
  void aStationAsANodeIsJoinedByItsPlace() {
    check(
        """
        network N { stations line 3 spacing 10 m }   network M { station s1 at 25 m }
        graph G of N within 11 m   graph H of M
        """);
    ResolvedGraph graph = structure("G");
    assertThat(graph.with("node", structure("H"), 0, reading).namesOf("edge").orElseThrow())
        .containsExactly("s1 -- s2", "s2 -- s3", "s3 -- s1_2");
  }
}
