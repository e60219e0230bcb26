package org.jbs.solvers.codetree.internal;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jbs.solvers.internal.run.Budget;

/**
 * Decides whether a short trace can be served with so many moves, by depth-first search.
 *
 * <p>A move can always wait until a placed code runs into the one that moves. So each request tries
 * every node of its level, and each code it displaces does the same. Trees that differ only by
 * swapping children are tried once. A tree is given up when its codes keep more nodes split than
 * some later request leaves room for. Exponential at worst.
 */
final class OfflineSearch {
  /** The most requests, which keeps the recursion within an ordinary stack. */
  static final int MAX_REQUESTS = 300;

  private static final int MAX_MOVES = 100;
  private static final int MAX_REMEMBERED = 3_000_000;

  private final Stays stays;
  private final Budget budget;
  private final long[][] room;
  private final Long2IntOpenHashMap forms = new Long2IntOpenHashMap();

  /** For a time and a form, one more than the moves that are known not to suffice. */
  private final Long2IntOpenHashMap needed = new Long2IntOpenHashMap();

  private Optional<Plan> found = Optional.empty();

  OfflineSearch(Stays stays, Budget budget) {
    this.stays = stays;
    this.budget = budget;
    room = new long[stays.duration()][];
    stays.sweep(
        (time, counts) -> {
          room[time] = Shapes.room(counts);
          return true;
        });
  }

  /** Returns a number of moves that is proven necessary, trying from one number up to another. */
  int leastMoves(int proven, int known) {
    int moves = proven;
    while (moves < Math.min(known, MAX_MOVES)
        && !serve(0, stays.start, moves, Plan.EMPTY)
        && !gaveUp()) {
      moves++;
    }
    return moves;
  }

  /** Returns a plan with that many moves, if the search came upon one. */
  Optional<Plan> plan() {
    return found;
  }

  private boolean gaveUp() {
    return forms.size() + needed.size() > MAX_REMEMBERED || budget.isSpent();
  }

  private boolean serve(int time, Subtree before, int moves, Plan plan) {
    if (time == stays.duration()) {
      found = Optional.of(plan);
      return true;
    }
    Subtree tree = before.after(time);
    long key = (long) time << 32 | form(tree);
    if (needed.get(key) > moves) {
      return false;
    }
    int forced = forcedMoves(time, tree);
    if (forced <= moves
        && place(time, tree, List.of(stays.requests.get(time)), moves, plan, List.of())) {
      return true;
    }
    needed.put(key, Math.max(forced, moves + 1));
    return false;
  }

  private boolean place(
      int time, Subtree tree, List<Subtree> pending, int moves, Plan plan, List<Subtree> settled) {
    if (pending.isEmpty()) {
      return serve(time + 1, tree, moves, plan);
    }
    Subtree code = pending.get(0);
    List<Spot> spots = new ArrayList<>();
    collectSpots(tree, 0, code, moves, 0, spots);
    spots.sort(Comparator.comparingInt(Spot::displaced).thenComparingLong(Spot::delay));
    List<Subtree> nowSettled = new ArrayList<>(settled);
    nowSettled.add(code);
    for (Spot spot : spots) {
      budget.spend(20L + 4L * stays.height);
      if (gaveUp()) {
        return false;
      }
      List<Subtree> waiting = new ArrayList<>(pending.subList(1, pending.size()));
      tree.find(code.level, spot.at()).codes().forEach(victim -> waiting.add(victim.tree()));
      if (Collections.disjoint(waiting, settled)) {
        waiting.sort(Comparator.comparingInt(next -> -next.level));
        Subtree next = tree.with(code, spot.at());
        Plan longer = plan.then(time, code, spot.at());
        if (place(time, next, waiting, moves - spot.displaced(), longer, nowSettled)) {
          return true;
        }
      }
    }
    return false;
  }

  /** A place for a code, with how much longer it keeps the nodes above it split. */
  private record Spot(long at, int displaced, long delay) {}

  private void collectSpots(
      Subtree node, long at, Subtree code, int moves, long delay, List<Spot> spots) {
    budget.spend(2);
    if (node.level == code.level || !node.isSplit()) {
      if (node.codes <= moves) {
        int depth = node.level - code.level;
        spots.add(new Spot(at << depth, node.codes, delay + (long) depth * code.lastEnd));
      }
    } else if (moves > 0 || node.hasRoom(code.level)) {
      long longer = delay + Math.max(0, code.lastEnd - node.lastEnd);
      collectSpots(node.left(), 2 * at, code, moves, longer, spots);
      collectSpots(node.right(), 2 * at + 1, code, moves, longer, spots);
    }
  }

  /** Numbers a tree so that equal numbers mean equal trees, but for swaps and the calls' names. */
  private int form(Subtree node) {
    if (node.isFree()) {
      return 0;
    }
    budget.spend(8);
    long key = -1 - ((long) node.level << 32 | node.lastEnd);
    if (node.isSplit()) {
      int first = form(node.left());
      int second = form(node.right());
      key = (long) Math.min(first, second) << 32 | Math.max(first, second);
    }
    forms.putIfAbsent(key, forms.size() + 1);
    return forms.get(key);
  }

  /** Each split node beyond a later request's room takes a move of its own to clear. */
  private int forcedMoves(int time, Subtree tree) {
    int horizon = Math.max(0, Math.min(tree.lastEnd, stays.duration()) - time);
    int[][] lastSplit = new int[stays.height + 1][horizon];
    countSplit(tree, time, lastSplit);
    budget.spend((long) horizon * stays.height);
    long forced = 0;
    for (int level = 1; level <= stays.height; level++) {
      int split = 0;
      for (int ahead = horizon - 1; ahead >= 0; ahead--) {
        split += lastSplit[level][ahead];
        forced = Math.max(forced, split - room[time + ahead][level]);
      }
    }
    return (int) forced;
  }

  private void countSplit(Subtree node, int time, int[][] lastSplit) {
    if (node.isSplit()) {
      lastSplit[node.level][Math.min(node.lastEnd, stays.duration()) - time - 1]++;
      countSplit(node.left(), time, lastSplit);
      countSplit(node.right(), time, lastSplit);
    }
  }
}
