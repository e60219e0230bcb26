package org.jbs.solvers.scheduling.internal.line;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The integer program of Erlebach et al., (2.1) to (2.5), for some consecutive transmissions among
 * arrows that are already selected. It has a variable for each transmission with a choice, which is
 * 1 for the arrow from the right, and finds the cliques that given values overload.
 */
final class Stretch {
  /** The weight of a whole arrow. Each weighs 1 more, so that the cliques found are maximal. */
  private static final long WHOLE = 1L << 38;

  private static final int NONE = -1;
  private static final double LEAST_GAP = 1e-30;

  private final UserArrows arrows;
  private final int from;
  private final int to;
  private final int[] choosers;
  private final int[] members;
  private final int[] variableOf;
  private final Trapezoids form;
  private final int[] borders;
  private final long[] weights;
  private final int[] coefficients;

  /** Takes the transmissions from the first given up to but without the second. */
  Stretch(UserArrows arrows, int from, int to, int[] selected) {
    this.arrows = arrows;
    this.from = from;
    this.to = to;
    choosers = IntStream.range(from, to).filter(arrows::hasChoice).toArray();
    int[] own = arrows.arrowsOf(IntStream.range(from, to).toArray());
    members = IntStream.concat(Arrays.stream(own), Arrays.stream(selected)).toArray();
    variableOf = new int[members.length];
    Arrays.fill(variableOf, NONE);
    int count = 0;
    for (int place = 0; place < own.length; place++) {
      if (arrows.hasChoice(own[place] / 2)) {
        variableOf[place] = count++ / 2;
      }
    }
    form = arrows.form(members);
    IntArrayList gaps = IntArrayList.of(0);
    for (int place = 1; place < own.length; place++) {
      if (!arrows.shareStations(own[place - 1] / 2, own[place] / 2)
          && form.head[place] > gaps.topInt()) {
        gaps.add(form.head[place]);
      }
    }
    gaps.add(form.width);
    borders = gaps.toIntArray();
    weights = new long[members.length];
    coefficients = new int[choosers.length];
  }

  int variables() {
    return choosers.length;
  }

  /** Returns the number of arrows, a measure of the work of {@link #overloaded}. */
  int size() {
    return members.length;
  }

  /** Returns the distance between the stations that a variable chooses from; never quite 0. */
  double gap(int variable) {
    int arrow = 2 * choosers[variable];
    return arrows.length(arrow) + arrows.length(arrow + 1) + LEAST_GAP;
  }

  boolean shareStations(int variable, int other) {
    return arrows.shareStations(choosers[variable], choosers[other]);
  }

  /**
   * Returns costs between -1 and 1 that favour short arrows. They steer a solver to selections that
   * overload few cliques, and the noise breaks its ties.
   */
  double[] costs(SplittableRandom random, double noise) {
    double[] costs = Arrays.stream(choosers).mapToDouble(arrows::detour).toArray();
    double most = Arrays.stream(costs).map(Math::abs).max().orElse(0) + Double.MIN_NORMAL;
    Arrays.setAll(
        costs, at -> (1 - noise) * costs[at] / most + noise * (2 * random.nextDouble() - 1));
    return costs;
  }

  /** Returns for each gap between stations its heaviest clique, if that exceeds the rounds. */
  List<Row> overloaded(double[] values, double rounds) {
    for (int place = 0; place < members.length; place++) {
      double share = 1;
      if (variableOf[place] != NONE) {
        double fromRight = Math.max(0, Math.min(1, values[variableOf[place]]));
        share = members[place] % 2 == 1 ? fromRight : 1 - fromRight;
      }
      weights[place] = (long) (share * WHOLE) + 1;
    }
    TrapezoidCliques cliques = new TrapezoidCliques(form, weights);
    double most = (rounds + 10 * DualSimplex.TOLERANCE) * WHOLE + members.length;
    IntArrayList peaks = new IntArrayList();
    for (int gap = 1; gap < borders.length; gap++) {
      int peak = cliques.peak(borders[gap - 1], borders[gap]);
      if ((double) cliques.load(peak) > most) {
        peaks.add(peak);
      }
    }
    peaks.sort((one, other) -> Long.compare(cliques.load(other), cliques.load(one)));
    return peaks.intStream().mapToObj(peak -> row(cliques.over(peak))).toList();
  }

  private Row row(int[] clique) {
    int constant = 0;
    int first = coefficients.length;
    int last = -1;
    for (int place : clique) {
      int variable = variableOf[place];
      boolean fromRight = variable != NONE && members[place] % 2 == 1;
      constant += fromRight ? 0 : 1;
      if (variable != NONE) {
        coefficients[variable] += fromRight ? 1 : -1;
        first = Math.min(first, variable);
        last = Math.max(last, variable);
      }
    }
    IntArrayList plus = new IntArrayList();
    IntArrayList minus = new IntArrayList();
    for (int variable = first; variable <= last; variable++) {
      if (coefficients[variable] != 0) {
        (coefficients[variable] > 0 ? plus : minus).add(variable);
        coefficients[variable] = 0;
      }
    }
    return Row.ofClique(clique, plus.toIntArray(), minus.toIntArray(), constant);
  }

  /**
   * Turns factors of cliques into a bound: a transmission weighs as much as the cliques that hold
   * the lighter of its arrows, and a round meets each clique at most once.
   */
  ArrowWeights bound(Map<Row, Double> factors) {
    double[] ofArrows = new double[2 * (to - from)];
    factors.forEach(
        (row, factor) ->
            Arrays.stream(row.clique)
                .map(place -> members[place] - 2 * from)
                .filter(arrow -> arrow >= 0 && arrow < ofArrows.length)
                .forEach(arrow -> ofArrows[arrow] += factor));
    double[] lighter = new double[to - from];
    Arrays.setAll(
        lighter,
        at -> Math.min(ofArrows[2 * at], ofArrows[2 * at + (arrows.hasChoice(from + at) ? 1 : 0)]));
    return ArrowWeights.of(arrows, from, lighter);
  }

  /** Writes the values, rounded, into a selection for the whole line. */
  void select(double[] values, boolean[] fromRight) {
    for (int variable = 0; variable < choosers.length; variable++) {
      fromRight[choosers[variable]] = values[variable] > 0.5;
    }
  }
}
