package org.jbs.solvers.scheduling.internal.line;

import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;
import org.jbs.solvers.scheduling.Schedule;

/**
 * One pass over the line that settles its sections, the fullest first, within a goal of rounds.
 *
 * <p>A section is solved among the arrows settled around it. If that fails, it is solved alone: a
 * refutation there holds for the whole line and raises the bound and the goal. Otherwise the
 * neighbours are to blame, and the stretch doubles to take them in. So the pass is exact, unless a
 * search runs out of patience and the goal has to rise without a proof.
 */
final class SectionSearch {
  private static final int MOST_UNDECIDED = 2;
  private static final int WHOLE_LINE_FROM = 6;

  /** So many settled transmissions earn the pass its patience again. */
  private static final int TRANSMISSIONS_PER_PATIENCE = 30_000;

  private static final double NOISE = 1e-5;

  private final UserArrows arrows;
  private final Sections sections;
  private final Search<Schedule> search;
  private final SplittableRandom random;
  private final Budget budget;
  private final long patience;
  private final boolean[] fromRight;
  private final BitSet settled = new BitSet();
  private int goal;
  private long credit;

  /**
   * Prepares a pass.
   *
   * @param patience the steps that the pass starts with; it earns more as it gets on
   */
  SectionSearch(
      UserArrows arrows,
      Sections sections,
      Search<Schedule> search,
      SplittableRandom random,
      Budget budget,
      long patience) {
    this.arrows = arrows;
    this.sections = sections;
    this.search = search;
    this.random = random;
    this.budget = budget;
    this.patience = patience;
    fromRight = arrows.nearest();
  }

  /** Returns a selection; a pass that is cut short leaves the rest to their nearest stations. */
  boolean[] run(int[] order, int firstGoal, int tooMany) {
    goal = firstGoal;
    credit = patience;
    int concessions = 0;
    for (int section : order) {
      int size = sections.start(section + 1) - sections.start(section);
      long earned = patience / TRANSMISSIONS_PER_PATIENCE * size;
      credit += earned;
      while (!settled.get(section) && goal < tooMany && !budget.isSpent()) {
        if (!settle(section)) {
          goal += 1 << (concessions++ / 3);
          credit = Math.max(credit, Math.max(earned, patience / 4));
        }
      }
    }
    return fromRight;
  }

  /** Settles a section or proves that the goal is too low; false if it can do neither. */
  private boolean settle(int section) {
    int undecided = 0;
    for (int radius = 0; undecided < MOST_UNDECIDED; radius = Math.max(1, 2 * radius)) {
      // The whole line has no neighbours, so one search of it is cheaper than two of a large part.
      boolean whole = WHOLE_LINE_FROM * radius >= sections.count();
      int from = whole ? 0 : Math.max(0, section - radius);
      int to = whole ? sections.count() : Math.min(sections.count(), section + radius + 1);
      int[] neighbours = sections.neighbours(from, to, settled, fromRight);
      int goalBefore = goal;
      BranchAndCut solver = solver(from, to, neighbours);
      Decision decision = ascend(solver, from, to, neighbours.length == 0);
      if (decision == Decision.SERVED) {
        solver.select(fromRight);
        settled.set(from, to);
        return true;
      }
      if (neighbours.length > 0 && goal == goalBefore) {
        ascend(solver(from, to, new int[0]), from, to, true);
      }
      if (goal > goalBefore || whole) {
        return goal > goalBefore;
      }
      undecided += decision == Decision.UNDECIDED ? 1 : 0;
    }
    return false;
  }

  /**
   * Raises bound and goal for as long as the stretch is refuted, and not for its neighbours' sake.
   */
  private Decision ascend(BranchAndCut solver, int from, int to, boolean alone) {
    Decision decision;
    while ((decision = decide(solver)) == Decision.REFUTED) {
      Optional<ArrowWeights> weights = solver.weights().filter(found -> found.rounds() > goal);
      if (weights.isPresent()) {
        weights.get().prove(search);
        goal = weights.get().rounds();
      } else if (alone) {
        search.prove(Places.searched(arrows, sections.start(from), sections.start(to), goal++));
      } else {
        break;
      }
    }
    return decision;
  }

  /** Lets a search have half the credit, so that some is left for a longer stretch. */
  private Decision decide(BranchAndCut solver) {
    long before = budget.left();
    Decision decision = solver.decide(goal, budget.part(credit / 2));
    credit -= before - budget.left();
    return decision;
  }

  private BranchAndCut solver(int from, int to, int[] neighbours) {
    Stretch stretch = new Stretch(arrows, sections.start(from), sections.start(to), neighbours);
    return new BranchAndCut(stretch, stretch.costs(random, NOISE));
  }
}
