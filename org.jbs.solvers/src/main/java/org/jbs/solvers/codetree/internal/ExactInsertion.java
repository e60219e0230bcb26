package org.jbs.solvers.codetree.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Rational;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;

/** Starts from the greedy answer and improves it by {@link ClearingSearch} until it is proven. */
final class ExactInsertion extends InsertionAlgorithm {
  private static final long STEPS = 600_000_000;
  private static final long FIRST_STEPS = 10_000_000;

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        AlgorithmInfo.AUTO,
        "Starts greedily, then branches on the nodes to clear, with a price for each level's room.",
        "optimal when the search ends; at most h times the optimum before",
        "JBS");
  }

  @Override
  void insert(
      Subtree tree, Subtree code, Consumer<List<Branch>> offer, Search<Reassignment> search) {
    List<Branch> greedy = TopDown.place(tree, code, TopDown::fewestCodes);
    offer.accept(greedy);
    search.guarantee(FewestCodesGreedy.guarantee(tree.level));
    if (search.stopped()) {
      return;
    }
    Shapes shapes = Shapes.forInsertion(tree, code.level);
    Budget budget = Budget.of(search, STEPS, search::stopped);
    search.prove(InsertionBound.of(shapes, budget));
    for (long steps = FIRST_STEPS; !search.stopped() && !budget.isSpent(); steps *= 2) {
      // A search that aims low prunes far more, so the aim rises from the bound to the answer.
      int stride = 1;
      boolean finished = true;
      while (finished && !search.stopped()) {
        int aim = Math.min(moves(search.value()), moves(search.bound().map(Bound::value)) + stride);
        finished =
            attempt(new ClearingSearch(shapes, aim, budget.part(steps)), tree, code, offer, search);
        stride *= 2;
      }
      if (!search.stopped()) {
        attempt(
            new ClearingSearch(shapes, moves(search.value()), budget.part(steps)),
            tree,
            code,
            offer,
            search);
      }
    }
  }

  private static boolean attempt(
      ClearingSearch exact,
      Subtree tree,
      Subtree code,
      Consumer<List<Branch>> offer,
      Search<Reassignment> search) {
    boolean finished = exact.run();
    exact.placements(tree, code).ifPresent(offer);
    if (finished) {
      proveLeast(exact.moves(), search);
    }
    return finished;
  }

  private static int moves(Optional<Rational> cost) {
    return (int) cost.orElseThrow().toLong() - 1;
  }
}
