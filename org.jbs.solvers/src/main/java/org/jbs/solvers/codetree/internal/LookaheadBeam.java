package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jbs.solvers.internal.run.Budget;

/**
 * Serves a trace that is known in full, by a beam search over its requests.
 *
 * <p>A split node stands in the way of later requests of its level and above until its last code
 * ends, and the more so the less room those requests leave. A tree is ranked by its moves plus that
 * pressure, which draws codes that end together into one branch.
 */
final class LookaheadBeam {
  private static final int CHOICES = 3;

  private record State(Subtree tree, Plan plan, int moves, double score) {}

  private record Spot(long at, double cost) {}

  private final Stays stays;
  private final Budget budget;

  /** For each level, the pressure on one split node summed over all earlier times. */
  private final double[][] pressureBefore;

  /**
   * Sets the pressures.
   *
   * @param weight the pressure, in moves, of a request that leaves no node of a level to spare
   * @param decay the power by which it falls with the nodes to spare
   */
  LookaheadBeam(Stays stays, double weight, double decay, Budget budget) {
    this.stays = stays;
    this.budget = budget;
    pressureBefore = new double[stays.height + 1][stays.duration() + 1];
    stays.sweep(
        (time, counts) -> {
          long free = Shapes.room(counts)[0];
          for (int level = 1; level <= stays.height; level++) {
            boolean inTheWay = level <= stays.requests.get(time).level;
            double pressure = inTheWay ? weight / StrictMath.pow(1.0 + (free >> level), decay) : 0;
            pressureBefore[level][time + 1] = pressureBefore[level][time] + pressure;
          }
          budget.spend(stays.height);
          return !budget.isSpent();
        });
  }

  /** Returns the plan with the fewest moves, unless the budget runs out. */
  Optional<Plan> run(int width) {
    List<State> beam = List.of(new State(stays.start, Plan.EMPTY, 0, 0));
    for (int time = 0; time < stays.duration(); time++) {
      List<State> successors = new ArrayList<>();
      for (State state : beam) {
        if (budget.isSpent()) {
          return Optional.empty();
        }
        Subtree tree = state.tree().after(time);
        double score = width == 1 ? 0 : state.moves() + pressure(tree, time);
        expand(new State(tree, state.plan(), state.moves(), score), time, width, successors);
      }
      beam = best(successors, width);
    }
    return beam.stream().min(Comparator.comparingInt(State::moves)).map(State::plan);
  }

  /** Equal scores nearly always mean mirror images, of which one is enough. */
  private static List<State> best(List<State> states, int width) {
    states.sort(Comparator.comparingDouble(State::score));
    List<State> kept = new ArrayList<>();
    double last = Double.NEGATIVE_INFINITY;
    for (State state : states) {
      if (kept.size() < width && state.score() > last + 1e-9) {
        kept.add(state);
        last = state.score();
      }
    }
    return kept;
  }

  private void expand(State state, int time, int width, List<State> successors) {
    Subtree code = stays.requests.get(time);
    List<Spot> spots = spots(state.tree(), code, time);
    int choices = width == 1 && state.tree().hasRoom(code.level) ? 1 : CHOICES;
    for (Spot spot : spots.subList(0, Math.min(choices, spots.size()))) {
      PriorityQueue<Subtree> pending =
          new PriorityQueue<>(
              Comparator.<Subtree>comparingInt(c -> -c.level).thenComparingInt(c -> -c.lastEnd));
      State next = put(state, code, spot.at(), time, pending);
      while (!pending.isEmpty() && !budget.isSpent()) {
        Subtree displaced = pending.remove();
        next = put(next, displaced, spots(next.tree(), displaced, time).get(0).at(), time, pending);
      }
      if (pending.isEmpty()) {
        successors.add(next);
      }
    }
  }

  private State put(State state, Subtree code, long at, int time, Collection<Subtree> pending) {
    Branch victim = state.tree().find(code.level, at);
    victim.codes().forEach(displaced -> pending.add(displaced.tree()));
    Subtree tree = state.tree().with(code, at);
    double change = victim.tree().codes - pressure(victim.tree(), time);
    for (int level = code.level + 1; level <= stays.height; level++) {
      long above = at >> (level - code.level);
      change += ownPressure(tree.find(level, above).tree(), time);
      change -= ownPressure(state.tree().find(level, above).tree(), time);
    }
    budget.spend(10L * stays.height);
    int moves = state.moves() + victim.tree().codes;
    return new State(tree, state.plan().then(time, code, at), moves, state.score() + change);
  }

  /** Returns the gaps that take a code, or else the split nodes of its level, best first. */
  private List<Spot> spots(Subtree tree, Subtree code, int time) {
    List<Spot> spots = new ArrayList<>();
    collectSpots(tree, 0, code, time, 0, tree.hasRoom(code.level), spots);
    return spots;
  }

  private void collectSpots(
      Subtree node, long at, Subtree code, int time, double cost, boolean gaps, List<Spot> spots) {
    budget.spend(1);
    if (node.isCode() || (gaps && !node.hasRoom(code.level))) {
      return;
    }
    if (node.level == code.level) {
      keep(new Spot(at, cost + node.codes), spots);
      return;
    }
    double[] before = pressureBefore[node.level];
    // The small constant prefers the smallest gap where no pressure tells gaps apart.
    double added =
        Math.max(0, before[code.lastEnd] - before[Math.max(node.lastEnd, time + 1)])
            + (node.isFree() ? 1e-6 : 0);
    collectSpots(node.left(), 2 * at, code, time, cost + added, gaps, spots);
    if (!node.isFree()) {
      collectSpots(node.right(), 2 * at + 1, code, time, cost + added, gaps, spots);
    }
  }

  private static void keep(Spot spot, List<Spot> best) {
    int rank = best.size();
    while (rank > 0 && best.get(rank - 1).cost() > spot.cost()) {
      rank--;
    }
    best.add(rank, spot);
    if (best.size() > CHOICES) {
      best.remove(CHOICES);
    }
  }

  private double pressure(Subtree node, int time) {
    budget.spend(1);
    return node.isSplit()
        ? ownPressure(node, time) + pressure(node.left(), time) + pressure(node.right(), time)
        : 0;
  }

  private double ownPressure(Subtree node, int time) {
    double[] before = pressureBefore[node.level];
    return node.isSplit() ? before[node.lastEnd] - before[time + 1] : 0;
  }
}
