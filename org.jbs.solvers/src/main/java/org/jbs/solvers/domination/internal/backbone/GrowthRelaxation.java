package org.jbs.solvers.domination.internal.backbone;

import java.util.List;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.setcover.Prices;
import org.jbs.solvers.internal.setcover.Relaxation;
import org.jbs.solvers.internal.setcover.SetSystem;

/** Solves the linear relaxation of {@link Growth}, adding separators as they are found violated. */
public final class GrowthRelaxation {
  private static final int STEPS_PER_ROUND = 120;

  private final Growth growth;
  private final Separators separators;
  private SetSystem system;
  private Relaxation relaxation;
  private long roundEnd;
  private long spent;
  private int imported;
  private boolean solved;

  public GrowthRelaxation(Growth growth, Separators separators) {
    this.growth = growth;
    this.separators = separators;
    takeSeparators();
    system = growth.system();
    relaxation = new Relaxation(system);
    roundEnd = STEPS_PER_ROUND * Relaxation.stepWork(system);
  }

  public Growth growth() {
    return growth;
  }

  /** Returns the system that the prices are for. */
  public SetSystem system() {
    return system;
  }

  public Prices prices() {
    return relaxation.prices();
  }

  public long bound() {
    return growth.base() + prices().bound();
  }

  public boolean isSolved() {
    return solved;
  }

  /** Goes on until the bound reaches the target, the budget is spent or a round is over. */
  public void improve(long target, Budget budget) {
    if (spent >= roundEnd || relaxation.isSolved()) {
      separate(budget);
      roundEnd = spent + STEPS_PER_ROUND * Relaxation.stepWork(system);
    }
    Budget round = budget.part(roundEnd - spent);
    relaxation.improve(target - growth.base(), round);
    spent += round.spent();
  }

  private void separate(Budget budget) {
    separators.addViolated(growth.nodeShares(relaxation.shares()), budget);
    takeSeparators();
    if (growth.elements() == system.elements()) {
      solved = relaxation.isSolved() && budget.lasts();
    } else if (budget.lasts()) {
      int[] kept = IntStream.range(0, system.elements()).toArray();
      system = growth.system();
      relaxation = relaxation.continuedOn(system, kept);
      budget.spend(10 * Relaxation.stepWork(system));
    }
  }

  private void takeSeparators() {
    List<int[]> found = separators.found();
    found.subList(imported, found.size()).forEach(growth::add);
    imported = found.size();
  }
}
