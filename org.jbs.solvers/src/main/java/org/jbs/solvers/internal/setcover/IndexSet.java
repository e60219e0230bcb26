package org.jbs.solvers.internal.setcover;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Numbers below a limit, with constant time to add, remove, test and draw one. */
public final class IndexSet {
  private final int[] members;
  private final int[] place;
  private int size;

  public IndexSet(int limit) {
    members = new int[limit];
    place = new int[limit];
    Arrays.fill(place, -1);
  }

  public int size() {
    return size;
  }

  public boolean contains(int number) {
    return place[number] >= 0;
  }

  /** Returns a member by its place, which removals change. */
  public int get(int index) {
    return members[index];
  }

  public int draw(SplittableRandom random) {
    return members[random.nextInt(size)];
  }

  /** Adds a number that is not a member. */
  public void add(int number) {
    place[number] = size;
    members[size++] = number;
  }

  /** Removes a number that is a member. */
  public void remove(int number) {
    int last = members[--size];
    members[place[number]] = last;
    place[last] = place[number];
    place[number] = -1;
  }

  public int[] toArray() {
    return Arrays.copyOf(members, size);
  }
}
