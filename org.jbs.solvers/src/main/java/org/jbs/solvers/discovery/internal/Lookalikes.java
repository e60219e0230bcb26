package org.jbs.solvers.discovery.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The groups of two or more nodes that lie at equal distances from every query so far. */
public final class Lookalikes {
  private final int[] groupOf;
  private final int[] tally;
  private int[] members;
  private IntArrayList ends = new IntArrayList();
  private long pairs;

  public Lookalikes(int size) {
    groupOf = new int[size];
    tally = new int[size + 1];
    members = IntStream.range(0, size < 2 ? 0 : size).toArray();
    ends.add(members.length);
    pairs = (long) size * (size - 1) / 2;
  }

  Lookalikes copy() {
    Lookalikes copy = new Lookalikes(groupOf.length);
    System.arraycopy(groupOf, 0, copy.groupOf, 0, groupOf.length);
    copy.members = members;
    copy.ends = ends;
    copy.pairs = pairs;
    return copy;
  }

  /** Returns the number of pairs within groups. */
  public long pairs() {
    return pairs;
  }

  /** Returns the nodes in groups, group by group. The array must not be changed. */
  public int[] members() {
    return members;
  }

  public boolean isGrouped(int node) {
    return pairs > 0 && groupOf[node] >= 0;
  }

  public boolean areAlike(int node, int other) {
    return groupOf[node] >= 0 && groupOf[node] == groupOf[other];
  }

  /** Returns how many pairs a query with these distances would tell apart. */
  public long splitBy(char[] row) {
    long kept = 0;
    for (int group = 0, start = 0; group < ends.size(); start = ends.getInt(group++)) {
      int end = ends.getInt(group);
      for (int at = start; at < end; at++) {
        kept += tally[row[members[at]]]++;
      }
      for (int at = start; at < end; at++) {
        tally[row[members[at]]] = 0;
      }
    }
    return pairs - kept;
  }

  public void refine(char[] row) {
    int[] next = new int[members.length];
    IntArrayList nextEnds = new IntArrayList();
    int used = 0;
    pairs = 0;
    for (int group = 0, start = 0; group < ends.size(); start = ends.getInt(group++)) {
      int end = ends.getInt(group);
      for (int at = start; at < end; at++) {
        pairs += tally[row[members[at]]]++;
      }
      for (int at = start; at < end; at++) {
        int node = members[at];
        // A tally turns into the complement of the next free place once its group has room.
        if (tally[row[node]] > 1) {
          int size = tally[row[node]];
          tally[row[node]] = ~used;
          used += size;
          nextEnds.add(used);
        }
        if (tally[row[node]] < 0) {
          next[~tally[row[node]]--] = node;
        }
        groupOf[node] = -1;
      }
      for (int at = start; at < end; at++) {
        tally[row[members[at]]] = 0;
      }
    }
    members = Arrays.copyOf(next, used);
    ends = nextEnds;
    for (int at = 0, group = 0; at < used; at++) {
      group += at == ends.getInt(group) ? 1 : 0;
      groupOf[members[at]] = group;
    }
  }

  /** Returns all pairs within groups, or about so many of them. */
  IntList sample(int limit, SplittableRandom random) {
    IntList sample = new IntArrayList();
    if (pairs <= limit) {
      for (int at = 0; at < members.length; at++) {
        for (int later = at + 1; later < ends.getInt(groupOf[members[at]]); later++) {
          sample.add(Pairs.of(members[at], members[later]));
        }
      }
      return sample;
    }
    while (sample.size() < limit) {
      int at = random.nextInt(members.length);
      int end = ends.getInt(groupOf[members[at]]);
      if (at + 1 < end) {
        sample.add(Pairs.of(members[at], members[random.nextInt(at + 1, end)]));
      }
    }
    return sample;
  }
}
