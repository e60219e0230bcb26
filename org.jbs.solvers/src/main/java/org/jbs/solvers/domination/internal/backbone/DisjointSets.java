package org.jbs.solvers.domination.internal.backbone;

import java.util.stream.IntStream;

/** Groups of numbers that can be joined. A group goes by its least member. */
public final class DisjointSets {
  private final int[] parents;

  public DisjointSets(int size) {
    parents = IntStream.range(0, size).toArray();
  }

  public int groupOf(int member) {
    int at = member;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  /** Joins two members' groups, and tells whether they were apart. */
  public boolean join(int member, int other) {
    int group = groupOf(member);
    int otherGroup = groupOf(other);
    parents[Math.max(group, otherGroup)] = Math.min(group, otherGroup);
    return group != otherGroup;
  }
}
