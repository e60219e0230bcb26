package org.jbs.solvers.codetree.internal;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jbs.solvers.internal.run.Budget;

/**
 * Tabulates, for every node, the cheapest way for its subtree to hold each vector of codes per
 * level (Mihalak, Section 5.4.3).
 *
 * <p>A way pays 1 for every place it uses that has no code now. The thesis counts the codes that
 * leave a subtree, which misses moves within it.
 */
final class VectorTables {
  private static final int MAX_ENTRIES = 3_000_000;

  /** Which ways the tables keep. */
  record Limits(int fixedFrom, long[] drift, int moves) {
    /** Keeps all. */
    static Limits none(int height) {
      return new Limits(height + 1, new long[0], Integer.MAX_VALUE);
    }
  }

  /** A way to hold a vector: the node's own code if it has no parts and is not empty. */
  private record Way(long vector, long bandwidth, int count, int cost, List<Way> parts) {}

  private final Subtree tree;
  private final Subtree code;
  private final Limits limits;
  private final Budget budget;
  private final long[] wanted;

  /** A vector is a field of bits for each level, with a spare bit on top that shows overflow. */
  private final int[] shift;

  private final Map<Integer, List<Way>> freeTables = new HashMap<>();
  private long target;
  private long spareBits;
  private long slack;
  private int entries;

  VectorTables(Subtree tree, Subtree code, Limits limits, Budget budget) {
    this.tree = tree;
    this.code = code;
    this.limits = limits;
    this.budget = budget;
    wanted = tree.codesByLevel();
    wanted[code.level]++;
    slack = 1L << tree.level;
    shift = new int[wanted.length + 1];
    for (int level = 0; level < wanted.length; level++) {
      slack -= wanted[level] << level;
      if (level >= limits.fixedFrom()) {
        wanted[level] = level == code.level ? 1 : 0;
      }
      shift[level + 1] = shift[level] + bits(wanted[level]);
      if (wanted[level] > 0) {
        target |= wanted[level] << shift[level];
        spareBits |= 1L << (shift[level + 1] - 1);
      }
    }
  }

  /** Returns the bits that a level with so many codes takes in a vector. */
  static int bits(long count) {
    return count == 0 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(count) + 1;
  }

  boolean gaveUp() {
    return entries > MAX_ENTRIES || budget.isSpent();
  }

  /** Returns the placements of a cheapest way within the limits, unless there is none. */
  Optional<List<Branch>> solve() {
    List<Way> ways = table(tree);
    return ways.stream()
        .filter(way -> way.vector() == target && !gaveUp())
        .findFirst()
        .map(this::placements);
  }

  private boolean isFixed(Subtree node) {
    return node.isCode() && node.level >= limits.fixedFrom();
  }

  private List<Way> table(Subtree node) {
    if (isFixed(node)) {
      return List.of(new Way(0, 1L << node.level, 0, 0, List.of()));
    }
    List<Way> known = node.isFree() ? freeTables.get(node.level) : null;
    if (known != null) {
      return known;
    }
    long[] present = node.codesByLevel();
    Long2ObjectLinkedOpenHashMap<Way> ways = new Long2ObjectLinkedOpenHashMap<>();
    if (node.level == 0) {
      ways.put(0L, new Way(0, 0, 0, 0, List.of()));
    } else {
      combine(node, present, ways);
    }
    int fixed = Math.min(limits.fixedFrom(), present.length);
    if (wanted[node.level] > 0 && Arrays.stream(present, fixed, present.length).sum() == 0) {
      long vector = 1L << shift[node.level];
      ways.put(vector, new Way(vector, 1L << node.level, 1, node.isCode() ? 0 : 1, List.of()));
    }
    entries += ways.size();
    List<Way> table = List.copyOf(ways.values());
    if (node.isFree()) {
      freeTables.put(node.level, table);
    }
    return table;
  }

  private void combine(Subtree node, long[] present, Long2ObjectLinkedOpenHashMap<Way> ways) {
    List<Way> firsts = table(node.left());
    List<Way> seconds = table(node.right());
    long movable = Arrays.stream(present).limit(limits.fixedFrom()).sum();
    for (Way first : firsts) {
      budget.spend(seconds.size());
      if (gaveUp() || ways.size() > MAX_ENTRIES) {
        entries += ways.size();
        return;
      }
      for (Way second : seconds) {
        long vector = first.vector() + second.vector();
        long bandwidth = first.bandwidth() + second.bandwidth();
        int count = first.count() + second.count();
        int cost = first.cost() + second.cost();
        boolean possible =
            (((target | spareBits) - vector) & spareBits) == spareBits
                && (1L << node.level) - bandwidth <= slack
                && cost - 1 <= limits.moves()
                && movable - (count - cost) <= limits.moves();
        if (possible && isNear(vector, present)) {
          Way rival = ways.get(vector);
          if (rival == null || cost < rival.cost()) {
            ways.put(vector, new Way(vector, bandwidth, count, cost, List.of(first, second)));
          }
        }
      }
    }
  }

  private boolean isNear(long vector, long[] present) {
    for (int level = 0; level < Math.min(limits.drift().length, present.length); level++) {
      long count = vector >>> shift[level] & ((1L << (shift[level + 1] - shift[level])) - 1);
      if (Math.abs(count - present[level]) > limits.drift()[level]) {
        return false;
      }
    }
    return true;
  }

  /** Hands the newly used places to the new code and to the codes whose place is given up. */
  private List<Branch> placements(Way way) {
    List<Branch> vacant = new ArrayList<>();
    BitSet staying = new BitSet();
    unfold(way, tree, 0, vacant, staying);
    List<Subtree> movers = new ArrayList<>(List.of(code));
    new Branch(tree, 0)
        .codes().stream()
            .map(Branch::tree)
            .filter(node -> !isFixed(node) && !staying.get(node.call))
            .forEach(movers::add);
    movers.sort(Comparator.comparingInt(mover -> -mover.level));
    vacant.sort(Comparator.comparingInt(place -> -place.level()));
    return IntStream.range(0, movers.size())
        .mapToObj(index -> new Branch(movers.get(index), vacant.get(index).at()))
        .toList();
  }

  private static void unfold(Way way, Subtree node, long at, List<Branch> vacant, BitSet staying) {
    if (way.count() == 0) {
      return;
    }
    if (!way.parts().isEmpty()) {
      unfold(way.parts().get(0), node.left(), 2 * at, vacant, staying);
      unfold(way.parts().get(1), node.right(), 2 * at + 1, vacant, staying);
    } else if (node.isCode()) {
      staying.set(node.call);
    } else {
      vacant.add(new Branch(node, at));
    }
  }
}
