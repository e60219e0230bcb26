package org.jbs.solvers.codetree.internal;

import java.util.List;
import java.util.function.Consumer;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.spi.Search;

/**
 * Gives each code, highest first, the branch with the fewest codes, in O(h n log n).
 *
 * <p>Moves at most h times the optimum, by Mihalak, Algorithm 1 and Theorem 5.12. Ties go to the
 * left.
 */
final class FewestCodesGreedy extends InsertionAlgorithm {
  private static final String SOURCE = Thesis.cite("Theorem 5.12");

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "greedy",
        "Gives each code, highest first, the branch with the fewest codes.",
        "at most h times the optimum in a tree of height h",
        SOURCE);
  }

  @Override
  void insert(
      Subtree tree, Subtree code, Consumer<List<Branch>> offer, Search<Reassignment> search) {
    offer.accept(TopDown.place(tree, code, TopDown::fewestCodes));
    search.guarantee(guarantee(tree.level));
  }

  static Guarantee guarantee(int height) {
    return new Guarantee(Rational.of(Math.max(1, height)), SOURCE, false);
  }
}
