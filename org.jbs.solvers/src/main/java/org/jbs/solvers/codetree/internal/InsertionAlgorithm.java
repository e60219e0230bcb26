package org.jbs.solvers.codetree.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jbs.solvers.Bound;
import org.jbs.solvers.Certificate;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Violation;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.InsertionInstance;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.internal.Words;
import org.jbs.solvers.internal.spi.Algorithm;
import org.jbs.solvers.internal.spi.Search;

/** What all algorithms for one insertion share: the test of capacity and the naming of codes. */
abstract class InsertionAlgorithm implements Algorithm<InsertionInstance, Reassignment> {
  /**
   * Finds room for a code whose bandwidth is free.
   *
   * @param offer takes the new code and the moved ones at their new places
   */
  abstract void insert(
      Subtree tree, Subtree code, Consumer<List<Branch>> offer, Search<Reassignment> search);

  @Override
  public final void run(InsertionInstance instance, Search<Reassignment> search) {
    Optional<Violation> shortage = InsertionProblem.shortage(instance);
    if (shortage.isPresent()) {
      search.refute(shortage.get());
      return;
    }
    Subtree code = Subtree.code(instance.level(), instance.tree().codes().size());
    insert(
        Subtree.of(instance.tree()), code, found -> search.offer(named(instance, found)), search);
  }

  /** Records that a finished exact search found no way with fewer moves. */
  static void proveLeast(int moves, Search<Reassignment> search) {
    search.prove(
        new Bound(
            Rational.of(1L + moves),
            "an exact search found no way to make room with fewer than "
                + Words.count(moves, "move"),
            Certificate.of(Certificate.SEARCH, List.of())));
  }

  private static Reassignment named(InsertionInstance instance, List<Branch> placements) {
    List<Code> codes = instance.tree().codes();
    List<Code> placed = new ArrayList<>();
    for (Branch branch : placements) {
      int call = branch.tree().call;
      String name = call < codes.size() ? codes.get(call).name() : instance.name();
      placed.add(new Code(name, branch.level(), branch.at()));
    }
    return new Reassignment(placed);
  }
}
