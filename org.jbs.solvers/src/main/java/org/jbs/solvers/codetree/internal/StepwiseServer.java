package org.jbs.solvers.codetree.internal;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jbs.solvers.codetree.CodeTree;
import org.jbs.solvers.internal.run.Budget;

/**
 * Moves nothing on a release and as few codes as possible on a request (Mihalak, Section 5.5.1). A
 * request that fits takes a smallest gap, so a trace without releases moves nothing in a tree that
 * starts empty.
 *
 * <p>Each request earns steps for the exact search, and unspent ones are saved. When they run out,
 * the best way found so far is taken.
 */
final class StepwiseServer implements Server {
  private static final long FIRST_STEPS = 50_000_000;

  private final long stepsPerRequest;
  private final BooleanSupplier hurry;
  private Subtree tree;
  private long savedSteps = FIRST_STEPS;
  private int unproven;

  StepwiseServer(CodeTree start, long stepsPerRequest, BooleanSupplier hurry) {
    this.tree = Subtree.of(start);
    this.stepsPerRequest = stepsPerRequest;
    this.hurry = hurry;
  }

  Subtree tree() {
    return tree;
  }

  /** Returns the number of requests whose moves were not proven fewest. */
  int unproven() {
    return unproven;
  }

  @Override
  public void request(int call, int level, Placer placer) {
    savedSteps += stepsPerRequest;
    Subtree code = Subtree.code(level, call);
    List<Branch> placements =
        tree.hasRoom(level) ? List.of(new Branch(code, tree.smallestGap(level))) : makeRoom(code);
    // A displaced code lies beneath an earlier placement, which has dropped it from the tree.
    for (Branch placement : placements) {
      tree = tree.with(placement.tree(), placement.at());
      placer.place(placement.tree().call, placement.at());
    }
  }

  @Override
  public void release(int level, long at, Placer placer) {
    tree = tree.with(Subtree.free(level), at);
  }

  private List<Branch> makeRoom(Subtree code) {
    List<Branch> greedy = TopDown.place(tree, code, TopDown::fewestCodes);
    int moves = greedy.size() - 1;
    if (moves == tree.find(code.level, greedy.get(0).at()).tree().codes) {
      return greedy;
    }
    if (savedSteps <= 0 || hurry.getAsBoolean()) {
      unproven++;
      return greedy;
    }
    Budget budget = new Budget(savedSteps, hurry);
    ClearingSearch exact = new ClearingSearch(Shapes.forInsertion(tree, code.level), moves, budget);
    unproven += exact.run() ? 0 : 1;
    savedSteps = budget.left() - 20L * tree.codes;
    return exact.placements(tree, code).orElse(greedy);
  }
}
