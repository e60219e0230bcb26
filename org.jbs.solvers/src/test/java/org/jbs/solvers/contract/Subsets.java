package org.jbs.solvers.contract;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Rational;
import org.jbs.solvers.Sense;

/**
 * The oracle for a problem whose answer is a subset: it tries them all, each as the bits of an int.
 *
 * @param weight what a member adds to the value
 */
public record Subsets(int size, IntPredicate valid, IntFunction<Rational> weight) {
  /** Takes subsets of a graph's nodes, valued by their weights. */
  public static Subsets ofNodes(Graph graph, IntPredicate valid) {
    return new Subsets(graph.size(), valid, node -> Rational.of(graph.weights().exact(node)));
  }

  public static int[] members(int set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }

  /** Tells whether no edge joins two members. */
  public static boolean isIndependent(Graph graph, int set) {
    return Arrays.stream(members(set))
        .flatMap(node -> Arrays.stream(graph.neighbours(node)))
        .noneMatch(other -> (set >> other & 1) == 1);
  }

  /** Draws pins among so many members for one seed in four, and none for the others. */
  public static List<Integer> pins(int seed, int size) {
    return size == 0 || seed / 3 % 4 != 1
        ? List.of()
        : new SplittableRandom(~seed).ints(1 + seed % 3, 0, size).boxed().toList();
  }

  /** Keeps the subsets that hold these members. */
  public Subsets holding(List<Integer> pinned) {
    return new Subsets(
        size,
        set -> pinned.stream().allMatch(pin -> (set >> pin & 1) == 1) && valid.test(set),
        weight);
  }

  public Optional<Rational> optimum(Sense sense) {
    Comparator<Rational> order =
        sense == Sense.MINIMISE ? Comparator.naturalOrder() : Comparator.reverseOrder();
    return IntStream.range(0, 1 << size).filter(valid).mapToObj(this::value).min(order);
  }

  /** Returns the value of distinct members that form a valid subset. */
  public Optional<Rational> judge(List<Integer> chosen) {
    int set =
        chosen.stream()
            .filter(at -> at >= 0 && at < size)
            .mapToInt(at -> 1 << at)
            .reduce(0, (a, b) -> a | b);
    return Integer.bitCount(set) == chosen.size() && valid.test(set)
        ? Optional.of(value(set))
        : Optional.empty();
  }

  public <I, A> Example<I, A> example(I instance, Sense sense, Function<A, List<Integer>> chosen) {
    return new Example<>(instance, optimum(sense), answer -> judge(chosen.apply(answer)));
  }

  private Rational value(int set) {
    return Arrays.stream(members(set)).mapToObj(weight).reduce(Rational.ZERO, Rational::plus);
  }
}
