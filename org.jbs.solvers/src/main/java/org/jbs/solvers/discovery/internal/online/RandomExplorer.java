package org.jbs.solvers.discovery.internal.online;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.discovery.DiscoveryInstance;
import org.jbs.solvers.discovery.QueryModel;
import org.jbs.solvers.discovery.internal.Pairs;
import org.jbs.solvers.internal.Thesis;

/**
 * Makes 3s random queries, s = √(n ln n), then takes open pairs and queries every node that
 * confirms them.
 *
 * <p>In expectation it makes at most 3s + s OPT + 1 queries by layers (Mihalak, Theorem 4.6) and 3s
 * + (5s + 2√(n / ln n)) OPT + 1 by distances (Theorem 4.23), with 3s rounded up. Unlike the thesis,
 * it stops as soon as all is known.
 */
public final class RandomExplorer implements Explorer {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "randomized",
        "Makes random queries, then takes open pairs and queries every node that confirms them.",
        "O(sqrt(n log n)) times the optimum in expectation",
        Thesis.cite("Theorems 4.6 and 4.23"));
  }

  @Override
  public void explore(Survey survey, long seed, BooleanSupplier stop) {
    if (survey.isComplete()) {
      return;
    }
    survey.askAll(
        new SplittableRandom(seed).ints(randomQueries(survey.size()), 0, survey.size()), stop);
    for (int pair = survey.openPair();
        pair >= 0 && !stop.getAsBoolean();
        pair = survey.openPair()) {
      if (survey instanceof DistanceSurvey byDistances) {
        settle(byDistances, Pairs.first(pair), Pairs.second(pair), stop);
      } else {
        separate(survey, Pairs.first(pair), Pairs.second(pair), 1, stop);
      }
    }
  }

  /** Queries two nodes, and all whose distances to them differ by this much. */
  private static void separate(
      Survey survey, int node, int other, int difference, BooleanSupplier stop) {
    survey.ask(node);
    survey.ask(other);
    if (!survey.isComplete()) {
      char[] toNode = survey.distancesFrom(node);
      char[] toOther = survey.distancesFrom(other);
      survey.askAll(
          IntStream.range(0, survey.size())
              .filter(query -> Math.abs(toNode[query] - toOther[query]) >= difference),
          stop);
    }
  }

  private static void settle(DistanceSurvey survey, int node, int other, BooleanSupplier stop) {
    int[] ends = {node, other};
    int[][] candidates = {survey.candidates(node), survey.candidates(other)};
    survey.ask(node);
    survey.ask(other);
    if (survey.isComplete()) {
      return;
    }
    char[][] rows = {survey.distancesFrom(node), survey.distancesFrom(other)};
    if (rows[0][other] > 1) {
      separate(survey, node, other, 2, stop);
      return;
    }
    for (int end = 0; end < 2; end++) {
      for (int candidate : candidates[end]) {
        if (rows[end][candidate] > 1) {
          separate(survey, ends[end], candidate, 2, stop);
          return;
        }
      }
    }
    if (Stream.of(rows).allMatch(row -> neighbours(row).count() <= lowDegree(survey.size()))) {
      survey.askAll(IntStream.concat(neighbours(rows[0]), neighbours(rows[1])), stop);
      if (!survey.isComplete() && !stop.getAsBoolean()) {
        survey.askAll(
            IntStream.concat(witnesses(survey, other, rows[0]), witnesses(survey, node, rows[1])),
            stop);
      }
    }
  }

  /**
   * Returns the nodes from which a node is the only nearer neighbour of the one whose distances are
   * given.
   */
  private static IntStream witnesses(Survey survey, int near, char[] toFar) {
    char[] toNear = survey.distancesFrom(near);
    List<char[]> toOthers =
        neighbours(toFar).filter(node -> node != near).mapToObj(survey::distancesFrom).toList();
    return IntStream.range(0, survey.size())
        .filter(
            query ->
                toNear[query] < toFar[query]
                    && toOthers.stream().allMatch(row -> row[query] >= toFar[query]));
  }

  private static IntStream neighbours(char[] row) {
    return IntStream.range(0, row.length).filter(node -> row[node] == 1);
  }

  private static double spread(int size) {
    return Math.sqrt(size * StrictMath.log(size));
  }

  private static double lowDegree(int size) {
    return Math.sqrt(size / StrictMath.log(size));
  }

  private static long randomQueries(int size) {
    return (long) Math.ceil(3 * spread(size));
  }

  @Override
  public Optional<Guarantee> guarantee(DiscoveryInstance instance, Rational bound) {
    int size = Math.max(2, instance.graph().size());
    boolean byLayers = instance.model() == QueryModel.LAYERS;
    double perQuery = byLayers ? spread(size) : 5 * spread(size) + 2 * lowDegree(size);
    return Optional.of(
        new Guarantee(
            Rational.of(randomQueries(size) + 1 + (long) Math.ceil(perQuery)),
            Thesis.cite(byLayers ? "Theorem 4.6" : "Theorem 4.23"),
            true));
  }
}
