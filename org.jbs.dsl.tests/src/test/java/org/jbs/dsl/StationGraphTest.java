package org.jbs.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.structures.graph.ResolvedGraph;
import org.jbs.dsl.internal.structures.network.ResolvedNetwork;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@code graph G of N} against brute force in whole tenths of a metre. */
class StationGraphTest {
  private static final int UNLIMITED = 1_000_000;

  private record Spot(int x, int y, int range) {
    long squaredTo(Spot other) {
      return (long) (x - other.x) * (x - other.x) + (long) (y - other.y) * (y - other.y);
    }

    boolean reaches(Spot other) {
      return squaredTo(other) <= (long) range * range;
    }

    String at() {
      return " at (" + tenths(x + 70_001) + ", " + tenths(y) + ")";
    }
  }

  private static BigDecimal tenths(int number) {
    return BigDecimal.valueOf(number, 1);
  }

  private static List<Spot> spots(Random random, int count, int width) {
    return Stream.generate(
            () ->
                new Spot(
                    random.nextInt(width),
                    random.nextInt(width),
                    random.nextInt(30) == 0 ? UNLIMITED : random.nextInt(6)))
        .limit(count)
        .toList();
  }

  private static String network(List<Spot> stations, List<Spot> users) {
    StringBuilder text = new StringBuilder("network N {\n");
    for (int station = 0; station < stations.size(); station++) {
      Spot spot = stations.get(station);
      text.append("station s" + station + spot.at());
      text.append(spot.range == UNLIMITED ? "\n" : " range " + tenths(spot.range) + "\n");
    }
    for (int user = 0; user < users.size(); user++) {
      text.append("user u" + user + users.get(user).at() + "\n");
    }
    return text + "}\n";
  }

  private static void assertEdges(
      Analysis analysis, String name, BiPredicate<Integer, Integer> neighbours) {
    ResolvedGraph graph = Fixtures.structure(analysis, name);
    List<String> expected = new ArrayList<>();
    for (int node = 0; node < graph.graph().size(); node++) {
      for (int other = node + 1; other < graph.graph().size(); other++) {
        if (neighbours.test(node, other) || neighbours.test(other, node)) {
          expected.add("s" + node + " -- s" + other);
        }
      }
    }
    assertThat(graph.namesOf("edge").orElseThrow()).as(name).isEqualTo(expected);
  }

  @Property(tries = 80, seed = "1")
  void everyRuleAgreesWithBruteForce(@ForAll long seed) {
    Random random = new Random(seed);
    int width = 1 + random.nextInt(20);
    List<Spot> stations = spots(random, random.nextInt(70), width);
    List<Spot> users = spots(random, random.nextInt(3) * random.nextInt(20), width);
    int length = random.nextInt(11);
    int count = random.nextInt(random.nextBoolean() ? 7 : 75);
    Analysis analysis =
        Fixtures.check(
            network(stations, users)
                + "graph Plain of N  graph Close of N within %s  graph Near of N nearest %s"
                    .formatted(tenths(length), count));
    assertEdges(
        analysis,
        "Plain",
        (a, b) -> {
          Spot first = stations.get(a);
          Spot second = stations.get(b);
          return users.isEmpty()
              ? new Spot(first.x, first.y, first.range + second.range).reaches(second)
              : users.stream().anyMatch(user -> first.reaches(user) && second.reaches(user));
        });
    assertEdges(
        analysis,
        "Close",
        (a, b) -> stations.get(a).squaredTo(stations.get(b)) < (long) length * length);
    assertEdges(
        analysis,
        "Near",
        (a, b) ->
            IntStream.range(0, stations.size())
                .filter(other -> other != a)
                .boxed()
                .sorted(
                    Comparator.comparing(other -> stations.get(a).squaredTo(stations.get(other))))
                .limit(count)
                .anyMatch(b::equals));
  }

  @Test
  void nodesHaveTheirStationsPlacesAndWeights() {
    Analysis analysis =
        Fixtures.check(
            """
            network N { station A at lat 48 lon 11 weight 3   station B at lat 48.01 lon 11 }
            graph G of N nearest 1
            graph V extends G { node x at lat 48.01 lon 11 }
            """);
    ResolvedNetwork network = Fixtures.structure(analysis, "N");
    ResolvedGraph graph = Fixtures.structure(analysis, "V");
    assertThat(graph.graph().weights().get(0)).isEqualTo(3);
    assertThat(graph.positions().get().y(1))
        .isEqualTo(network.stations().y(1))
        .isEqualTo(graph.positions().get().y(2));
  }

  @Test
  void manyStationsAtOnePlaceChooseTheFirst() {
    ResolvedGraph graph =
        Fixtures.structure(
            Fixtures.check("network N { stations line 50000 spacing 0 m }  graph G of N nearest 2"),
            "G");
    assertThat(graph.graph().degree(1)).isEqualTo(49_999);
    assertThat(graph.graph().neighbours(777)).containsExactly(0, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "within 1000 km", "nearest 5000"})
  void tooManyEdgesAreRefused(String rule) {
    String text = "network N { stations grid 100 by 100 spacing 1 m }  graph G of N " + rule;
    assertThat(Fixtures.diagnostic(text, "too-large").message()).contains("10,000,000 edges");
  }
}
