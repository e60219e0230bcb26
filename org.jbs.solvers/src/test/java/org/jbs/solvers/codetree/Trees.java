package org.jbs.solvers.codetree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jbs.solvers.codetree.internal.CodePatterns;
import org.jbs.solvers.codetree.internal.Occupancy;

/** Trees for tests, and answers by brute force. */
final class Trees {
  private Trees() {}

  static Supplier<String> names(String prefix) {
    AtomicInteger count = new AtomicInteger();
    return () -> prefix + count.incrementAndGet();
  }

  static CodeTree pattern(int height, Consumer<CodePatterns> pattern) {
    Occupancy tree = new Occupancy(height);
    pattern.accept(new CodePatterns(tree, names("c")));
    return tree.toTree();
  }

  /** Returns every assignment of the subtree at a node. */
  static List<List<Code>> all(int level, long at) {
    List<List<Code>> trees = new ArrayList<>();
    trees.add(List.of(new Code("c" + level + "_" + at, level, at)));
    if (level == 0) {
      trees.add(List.of());
      return trees;
    }
    for (List<Code> left : all(level - 1, 2 * at)) {
      for (List<Code> right : all(level - 1, 2 * at + 1)) {
        trees.add(Stream.concat(left.stream(), right.stream()).toList());
      }
    }
    return trees;
  }

  /** Tells whether codes lie in a tree of up to 32 leaves, and no two share a leaf. */
  static boolean fit(int height, Collection<Code> codes) {
    long used = 0;
    for (Code code : codes) {
      if (code.at() < 0
          || code.at() >= 1 << (height - code.level())
          || (used & leaves(code.level(), code.at())) != 0) {
        return false;
      }
      used |= leaves(code.level(), code.at());
    }
    return true;
  }

  static InsertionInstance nearlyFull(int height, int level, int seed) {
    int highest = Math.max(0, level - 1 - seed / 7 % 3);
    CodeTree tree =
        pattern(height, codes -> codes.random((1L << level) + seed % 3, 999, 0, highest, seed));
    return new InsertionInstance(tree, "new", level);
  }

  static long leaves(int level, long at) {
    return ((1L << (1 << level)) - 1) << (at << level);
  }

  /**
   * Tries ever larger sets of codes to move, and for each packs them into what the others leave.
   */
  static int fewestMoves(InsertionInstance instance) {
    int moves = 0;
    while (!canMove(instance, 0, moves, 0, new ArrayList<>(List.of(instance.level())))) {
      moves++;
    }
    return moves;
  }

  private static boolean canMove(
      InsertionInstance instance, int next, int moves, long used, List<Integer> levels) {
    List<Code> codes = instance.tree().codes();
    if (next == codes.size()) {
      return packs(instance.tree().height(), used, levels);
    }
    Code code = codes.get(next);
    if (canMove(instance, next + 1, moves, used | leaves(code.level(), code.at()), levels)) {
      return true;
    }
    levels.add(code.level());
    boolean possible = moves > 0 && canMove(instance, next + 1, moves - 1, used, levels);
    levels.remove(levels.size() - 1);
    return possible;
  }

  private static boolean packs(int height, long taken, List<Integer> levels) {
    long used = taken;
    for (int level : levels.stream().sorted(Comparator.reverseOrder()).toList()) {
      int at = 0;
      while (at < 1 << (height - level) && (used & leaves(level, at)) != 0) {
        at++;
      }
      if (at == 1 << (height - level)) {
        return false;
      }
      used |= leaves(level, at);
    }
    return true;
  }

  /** Follows the cheapest way to every arrangement of the codes through the trace. */
  static int offlineOptimum(Trace trace) {
    Map<Integer, Long> start = new HashMap<>();
    trace.start().codes().forEach(code -> start.put(start.size(), code.at()));
    Map<Map<Integer, Long>, Integer> costs = Map.of(start, 0);
    List<Integer> active = new ArrayList<>(start.keySet());
    for (int event = 0; event < trace.events().size(); event++) {
      if (trace.events().get(event) == Trace.Event.REQUEST) {
        active.add(trace.call(event));
      } else if (trace.events().get(event) == Trace.Event.RELEASE) {
        active.remove(Integer.valueOf(trace.call(event)));
      }
      Map<Map<Integer, Long>, Integer> before = costs;
      Map<Map<Integer, Long>, Integer> after = new HashMap<>();
      arrange(trace, active, new HashMap<>(), 0, next -> after.put(next, cheapest(before, next)));
      costs = after;
    }
    return Collections.min(costs.values());
  }

  private static int cheapest(Map<Map<Integer, Long>, Integer> costs, Map<Integer, Long> next) {
    int best = Integer.MAX_VALUE;
    for (Map.Entry<Map<Integer, Long>, Integer> from : costs.entrySet()) {
      int cost = from.getValue();
      for (Map.Entry<Integer, Long> place : next.entrySet()) {
        cost += place.getValue().equals(from.getKey().get(place.getKey())) ? 0 : 1;
      }
      best = Math.min(best, cost);
    }
    return best;
  }

  private static void arrange(
      Trace trace,
      List<Integer> active,
      Map<Integer, Long> places,
      long used,
      Consumer<Map<Integer, Long>> found) {
    if (places.size() == active.size()) {
      found.accept(new HashMap<>(places));
      return;
    }
    int call = active.get(places.size());
    int level = trace.level(call);
    for (long at = 0; at < 1 << (trace.start().height() - level); at++) {
      if ((used & leaves(level, at)) == 0) {
        places.put(call, at);
        arrange(trace, active, places, used | leaves(level, at), found);
        places.remove(call);
      }
    }
  }
}
