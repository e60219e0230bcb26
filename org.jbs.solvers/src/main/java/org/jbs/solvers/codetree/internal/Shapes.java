package org.jbs.solvers.codetree.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The question of which codes can stay, in terms of the shapes of a tree's branches.
 *
 * <p>Given how many codes each level must hold in the end, a set of codes can stay exactly when on
 * every level the split nodes above them fit into that level's <i>room</i>: its nodes that are not
 * on or beneath a code. Branches that differ only by swapping children have one shape. Shapes are
 * numbered within each level.
 */
final class Shapes {
  static final int FREE = 0;
  static final int CODE = 1;
  static final int FIRST_SPLIT = 2;

  /** The highest level that may be short of room. */
  final int top;

  /** The codes beneath the top level. */
  final int codes;

  final int[][] left;
  final int[][] right;
  final int[][] codesIn;

  /** How often each shape occurs on each level. */
  final int[][] occurrences;

  /** Each level's room, or its split nodes if those are fewer. */
  final int[] room;

  private final List<Long2IntOpenHashMap> numbers = new ArrayList<>();

  /** Describes a tree that must come to hold the given numbers of codes on each level. */
  Shapes(Subtree tree, int top, long[] wanted) {
    this.top = top;
    IntStream.rangeClosed(0, top).forEach(level -> numbers.add(new Long2IntOpenHashMap()));
    List<Branch> roots = tree.splitNodes(top);
    int[] rootShapes = roots.stream().mapToInt(root -> of(root.tree())).toArray();
    codes = roots.stream().mapToInt(root -> root.tree().codes).sum();
    left = new int[top + 1][];
    right = new int[top + 1][];
    codesIn = new int[top + 1][];
    for (int level = 0; level <= top; level++) {
      tabulate(level);
    }
    occurrences = new int[top + 1][];
    occurrences[top] = new int[count(top)];
    for (int shape : rootShapes) {
      occurrences[top][shape]++;
    }
    for (int level = top; level > 0; level--) {
      occurrences[level - 1] = children(level, occurrences[level]);
    }
    long[] rooms = room(wanted);
    room = new int[top + 1];
    Arrays.setAll(room, level -> (int) Math.min(rooms[level], splitNodes(occurrences[level])));
  }

  /** Describes a tree that must take one more code. */
  static Shapes forInsertion(Subtree tree, int level) {
    long[] wanted = tree.codesByLevel();
    wanted[level]++;
    return new Shapes(tree, level, wanted);
  }

  /** Returns the room of each level in a tree with these numbers of codes. */
  static long[] room(long[] codesByLevel) {
    long[] room = new long[codesByLevel.length];
    long nodes = 1;
    for (int level = room.length - 1; level >= 0; level--) {
      room[level] = nodes - codesByLevel[level];
      nodes = 2 * room[level];
    }
    return room;
  }

  static int splitNodes(int[] counts) {
    int nodes = 0;
    for (int shape = FIRST_SPLIT; shape < counts.length; shape++) {
      nodes += counts[shape];
    }
    return nodes;
  }

  /** Returns the shape of a branch at or beneath the top level. */
  int of(Subtree node) {
    if (!node.isSplit()) {
      return node.isCode() ? CODE : FREE;
    }
    int first = of(node.left());
    int second = of(node.right());
    long key = (long) Math.min(first, second) << 32 | Math.max(first, second);
    Long2IntOpenHashMap known = numbers.get(node.level);
    known.putIfAbsent(key, FIRST_SPLIT + known.size());
    return known.get(key);
  }

  int count(int level) {
    return FIRST_SPLIT + numbers.get(level).size();
  }

  /** Returns how often each shape occurs as a child of the given split nodes. */
  int[] children(int level, int[] counts) {
    int[] below = new int[count(level - 1)];
    for (int shape = FIRST_SPLIT; shape < counts.length; shape++) {
      below[left[level][shape]] += counts[shape];
      below[right[level][shape]] += counts[shape];
    }
    return below;
  }

  /** Returns the shapes of the given split nodes, one for each node, by ascending cost. */
  static int[] ascending(int[] counts, IntToLongFunction cost) {
    int[] shapes = IntStream.range(FIRST_SPLIT, counts.length).filter(s -> counts[s] > 0).toArray();
    IntArrays.mergeSort(shapes, (a, b) -> Long.compare(cost.applyAsLong(a), cost.applyAsLong(b)));
    int[] nodes = new int[splitNodes(counts)];
    int next = 0;
    for (int shape : shapes) {
      Arrays.fill(nodes, next, next + counts[shape], shape);
      next += counts[shape];
    }
    return nodes;
  }

  private void tabulate(int level) {
    left[level] = new int[count(level)];
    right[level] = new int[count(level)];
    codesIn[level] = new int[count(level)];
    codesIn[level][CODE] = 1;
    for (Long2IntMap.Entry entry : numbers.get(level).long2IntEntrySet()) {
      int shape = entry.getIntValue();
      left[level][shape] = (int) (entry.getLongKey() >>> 32);
      right[level][shape] = (int) entry.getLongKey();
      codesIn[level][shape] =
          codesIn[level - 1][left[level][shape]] + codesIn[level - 1][right[level][shape]];
    }
  }
}
