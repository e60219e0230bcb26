package org.jbs.solvers.codetree.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.spi.Search;

/**
 * Gives each code, highest first, the branch that looks cheapest by its own content, as the DCA
 * algorithm does. No such rule is always optimal (Mihalak, Theorem 5.6).
 *
 * <p>The thesis leaves the cost of a branch open. Here each code counts once, and once more for
 * every level on which it could displace others.
 */
final class TopDownGreedy extends InsertionAlgorithm {
  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        "dca",
        "Gives each code, highest first, the branch whose codes are fewest and lowest.",
        "none",
        Thesis.cite("Section 5.4.1"));
  }

  @Override
  void insert(
      Subtree tree, Subtree code, Consumer<List<Branch>> offer, Search<Reassignment> search) {
    Comparator<Branch> byCost = Comparator.comparingLong(node -> cost(node.tree()));
    offer.accept(TopDown.place(tree, code, nodes -> nodes.stream().sorted(byCost).toList()));
  }

  private static long cost(Subtree node) {
    if (node.isSplit()) {
      return cost(node.left()) + cost(node.right());
    }
    return node.isCode() ? node.level + 1 : 0;
  }
}
