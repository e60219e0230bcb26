package org.jbs.solvers.codetree.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jbs.solvers.AlgorithmInfo;
import org.jbs.solvers.Guarantee;
import org.jbs.solvers.Rational;
import org.jbs.solvers.codetree.Code;
import org.jbs.solvers.codetree.InsertionInstance;
import org.jbs.solvers.codetree.Reassignment;
import org.jbs.solvers.internal.Thesis;
import org.jbs.solvers.internal.run.Budget;
import org.jbs.solvers.internal.spi.Search;

/**
 * The exact dynamic program over {@link VectorTables}, in O(2^h n^(2h)), and its forms for a low
 * level and for few moves (Mihalak, Theorems 5.8 and 5.9).
 *
 * <p>Those two leave all codes from the new one's level upwards in place (Lemma 5.3). No table
 * keeps a vector that wastes more bandwidth than the tree has to spare.
 */
final class DynamicProgram extends InsertionAlgorithm {
  private static final long STEPS = 300_000_000;

  /** What limits the tables. */
  enum Parameter {
    NONE("dynamic-program", "every vector of codes per level; for small trees", "Theorem 5.8"),
    LEVEL("bounded-level", "the vectors that a code of a low level can bring about", "Theorem 5.9"),
    MOVES("bounded-moves", "the vectors that 1, 2, 4, ... moves can bring about", "Theorem 5.9");

    private final String title;
    private final String vectors;
    private final String theorem;

    Parameter(String title, String vectors, String theorem) {
      this.title = title;
      this.vectors = vectors;
      this.theorem = theorem;
    }
  }

  private final Parameter parameter;

  DynamicProgram(Parameter parameter) {
    this.parameter = parameter;
  }

  @Override
  public AlgorithmInfo info() {
    return new AlgorithmInfo(
        parameter.title,
        "Tabulates at each node " + parameter.vectors + ".",
        "optimal",
        Thesis.cite(parameter.theorem));
  }

  @Override
  public Optional<String> failedPrecondition(InsertionInstance instance) {
    long[] counts = new long[instance.tree().height() + 1];
    counts[instance.level()]++;
    for (Code code : instance.tree().codes()) {
      if (parameter == Parameter.NONE || code.level() < instance.level()) {
        counts[code.level()]++;
      }
    }
    return Arrays.stream(counts).mapToInt(VectorTables::bits).sum() < Long.SIZE
        ? Optional.empty()
        : Optional.of("the tree has too many codes on too many levels for its tables");
  }

  @Override
  void insert(
      Subtree tree, Subtree code, Consumer<List<Branch>> offer, Search<Reassignment> search) {
    Budget budget = Budget.of(search, STEPS, search::stopped);
    for (int moves = 1; ; moves *= 2) {
      VectorTables tables = new VectorTables(tree, code, limits(tree, code.level, moves), budget);
      Optional<List<Branch>> best = tables.solve();
      if (best.isPresent()) {
        offer.accept(best.get());
        proveLeast(best.get().size() - 1, search);
        search.guarantee(new Guarantee(Rational.ONE, info().source(), false));
        return;
      }
      if (tables.gaveUp()) {
        search.warn("the tables of " + parameter.title + " grew too large; use auto for this tree");
        return;
      }
    }
  }

  private VectorTables.Limits limits(Subtree tree, int level, int moves) {
    return switch (parameter) {
      case NONE -> VectorTables.Limits.none(tree.level);
      case MOVES -> new VectorTables.Limits(level, new long[0], moves);
      case LEVEL -> {
        // The codes that wait for a place never have more bandwidth than the new one.
        long[] drift = IntStream.range(0, level).mapToLong(low -> 1L << (level - low)).toArray();
        yield new VectorTables.Limits(level, drift, Integer.MAX_VALUE);
      }
    };
  }
}
